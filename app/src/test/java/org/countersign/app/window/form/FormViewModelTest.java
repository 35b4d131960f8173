package org.countersign.app.window.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.countersign.app.core.ChainWords;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Origin;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Shelf;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormViewModelTest {
    private static final String TO = "payments.0.to";
    private static final Contact EXCHANGE = new Contact("solar", "Exchange", "SExchange", "4711", "");
    private static final Contact ANA = new Contact("solar", "Ana", "SAna", "", "");

    private final Chain solar =
            Chains.standard(Shelf.inMemory(), Clock.systemUTC()).byId("solar");
    private final FormViewModel model = newForm();

    private FormViewModel newForm() {
        Form transfer = solar.forms(solar.network("mainnet")).get(0);
        FormViewModel form =
                new FormViewModel(transfer.fields(), ChainWords.of(solar).in(transfer), new Texts());
        form.useAddressBook(() -> List.of(EXCHANGE, ANA));
        return form;
    }

    private static List<Map<String, String>> rows(int count) {
        return IntStream.range(0, count)
                .mapToObj(row -> Map.of(Field.TO, "S" + row, Field.AMOUNT, "1." + row))
                .toList();
    }

    private static InputException refusalAt(String key) {
        return new InputException("bad-amount", "That is wrong.", "Fix it.").at(key);
    }

    @Test
    void namesAPastedContactAndFillsInItsMemo() {
        FormProbe.type(model, TO, " SExchange ");

        assertThat(FormProbe.remark(model, TO)).isEqualTo("Exchange");
        assertThat(model.typed()).containsEntry(Field.MEMO, "4711");
    }

    @Test
    void takesAContactsMemoAwayWithTheContact() {
        model.pick(FormProbe.entry(model, TO), EXCHANGE);
        FormProbe.type(model, TO, ANA.address());

        assertThat(model.typed()).doesNotContainKey(Field.MEMO);
    }

    @Test
    void neverReplacesAMemoThatTheUserTyped() {
        FormProbe.type(model, Field.MEMO, "mine");
        model.pick(FormProbe.entry(model, TO), EXCHANGE);
        FormProbe.type(model, TO, "SOther");

        assertThat(model.typed()).containsEntry(Field.MEMO, "mine");
    }

    @Test
    void suggestsContactsByAnyPartOfTheirName() {
        assertThat(model.suggestions(" CHANGE")).containsExactly(EXCHANGE);
        assertThat(model.suggestions("")).containsExactly(EXCHANGE, ANA);
    }

    @Test
    void showsARefusalBesideItsCellUntilThatIsEdited() {
        assertThat(model.place(refusalAt("payments.0.amount"))).isEmpty();
        assertThat(FormProbe.error(model, "payments.0.amount")).isEqualTo("That is wrong. Fix it.");

        FormProbe.type(model, "payments.0.amount", "2");
        assertThat(FormProbe.error(model, "payments.0.amount")).isEmpty();
    }

    @Test
    void leavesARefusalOfNoFieldToBeShownElsewhere() {
        assertThat(model.place(refusalAt("unheard-of"))).isEqualTo("That is wrong. Fix it.");
    }

    @Test
    void keepsEveryRowOfALongListAndNamesTheOneThatIsRefused() {
        model.setRows(Field.PAYMENTS, rows(40));
        model.place(refusalAt("payments.29.amount"));

        assertThat(model.snapshot().get().rows(Field.PAYMENTS)).hasSize(40);
        assertThat(FormProbe.error(model, Field.PAYMENTS)).startsWith("Row 30: That is wrong.");
    }

    @Test
    void alwaysLeavesARowToTypeInto() {
        model.setRows(Field.PAYMENTS, rows(1));
        Entry table = FormProbe.entry(model, Field.PAYMENTS);
        model.removeRow(table, table.rows.get(0));

        assertThat(table.rows).hasSize(1);
        assertThat(model.typed()).isEmpty();
    }

    @Test
    void restoresAllThatWasTyped() {
        model.setRows(Field.PAYMENTS, rows(3));
        FormProbe.type(model, Field.MEMO, "rent");
        FormViewModel next = newForm();

        next.restore(model.typed());

        assertThat(next.typed()).hasSize(7).isEqualTo(model.typed());
    }

    @Test
    void keepsLaterTypingOutOfASnapshot() {
        FormProbe.type(model, Field.MEMO, "before");
        Supplier<Values> snapshot = model.snapshot();
        FormProbe.type(model, Field.MEMO, "after");

        assertThat(snapshot.get().exact(Field.MEMO)).isEqualTo("before");
    }

    @Test
    void keepsAContactsMemoToItsOwnRowAmongSeveral() {
        FormProbe.type(model, TO, EXCHANGE.address());
        Entry table = FormProbe.entry(model, Field.PAYMENTS);
        model.addRow(table);
        FormProbe.type(model, "payments.1.to", ANA.address());

        assertThat(model.typed())
                .containsOnlyKeys(TO, "payments.0.memo", "payments.1.to")
                .containsEntry("payments.0.memo", "4711");
        assertThat(table.detailed.get()).isTrue();

        FormProbe.type(model, TO, "SOther");
        assertThat(model.typed()).containsOnlyKeys(TO, "payments.1.to");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40})
    void givesAContactInAListItsMemoUnlessTheRowHasOne(int others) {
        List<Map<String, String>> rows =
                new ArrayList<>(List.of(Map.of(Field.TO, "SExchange"), Map.of(Field.TO, "SExchange", Field.MEMO, "9")));
        rows.addAll(rows(others));
        model.setRows(Field.PAYMENTS, rows);

        assertThat(model.typed())
                .containsEntry("payments.0.memo", "4711")
                .containsEntry("payments.1.memo", "9")
                .doesNotContainKeys(Field.MEMO, "payments.2.memo");
    }

    @Test
    void marksAnImportedName() {
        model.useAddressBook(() -> List.of(ANA.from(Origin.IMPORTED, true)));
        FormProbe.type(model, TO, ANA.address());
        assertThat(FormProbe.remark(model, TO)).isEqualTo("Ana (imported)");
    }
}
