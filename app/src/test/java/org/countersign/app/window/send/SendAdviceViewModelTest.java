package org.countersign.app.window.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.countersign.app.core.ChainWords;
import org.countersign.app.online.Choice;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.online.stellar.FakeHorizon;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.form.FormProbe;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SendAdviceViewModelTest {
    private static final String TO = "payments.0.to";
    private static final String AMOUNT = "payments.0.amount";

    @RegisterExtension
    final TestSession session = new TestSession();

    private final ObjectProperty<Draft> draft = new SimpleObjectProperty<>();
    private final SendAdviceViewModel model =
            new SendAdviceViewModel(draft, session.mode, session.background, session.texts, () -> {});
    private FormViewModel fields;

    private void draftOn(String chain) {
        KnownAccount from = session.addAccount(chain, "testnet", 0, "Savings");
        Form form = from.chain().forms(from.account().network()).get(0);
        ChainWords words = ChainWords.of(from.chain()).in(form);
        fields = new FormViewModel(form.fields(), words, session.texts);
        draft.set(new Draft(from, form, fields, words));
    }

    private void type(String to, String amount) {
        FormProbe.type(fields, TO, to);
        FormProbe.type(fields, AMOUNT, amount);
        model.settle();
        session.settle();
    }

    private String max() {
        fields.assistance.max.get().run();
        session.settle();
        return fields.snapshot().get().text(AMOUNT);
    }

    @Test
    void marksEveryWrongCellWithNoNodeAndLeavesEmptyOnesAlone() {
        draftOn("solar");
        type("", "");
        assertThat(fields.assistance.firstError.get()).isEmpty();

        type(FakeSolar.RECIPIENT.replace('9', '8'), "0.123456789");
        assertThat(FormProbe.error(fields, TO)).contains("typo");
        assertThat(FormProbe.error(fields, AMOUNT)).contains("8");
        assertThat(fields.assistance.firstError.get()).contains("typo");

        type(FakeSolar.RECIPIENT, "1");
        assertThat(fields.assistance.firstError.get()).isEmpty();
        assertThat(fields.assistance.max.get()).isNull();
    }

    @Test
    void maxLeavesTheFeeAndOneUnitMoreIsAnError() {
        new FakeSolar(session.goOnline());
        draftOn("solar");
        type(FakeSolar.RECIPIENT, "1");
        assertThat(fields.assistance.spendable.get()).startsWith("100 tSXP can be spent");
        BigDecimal fee = new BigDecimal(model.fee.get().replaceAll("[^0-9.]", ""));

        BigDecimal most = new BigDecimal(max());
        assertThat(fee).isPositive();
        assertThat(most.add(fee)).isEqualByComparingTo("100");
        type(FakeSolar.RECIPIENT, most.toPlainString());
        assertThat(FormProbe.error(fields, AMOUNT)).isEmpty();
        type(FakeSolar.RECIPIENT, most.add(new BigDecimal("0.00000001")).toPlainString());
        assertThat(FormProbe.error(fields, AMOUNT)).contains("can spend 100 tSXP");
    }

    @Test
    void saysThatAStellarPaymentCreatesItsAccountAndListsWhatIsHeld() {
        new FakeHorizon(session.goOnline());
        draftOn("stellar");
        type(FakeHorizon.RECIPIENT, "2");
        assertThat(model.creation.get()).isEmpty();
        assertThat(fields.assistance.choices.get(Field.ASSET))
                .extracting(Choice::value)
                .hasSize(2)
                .contains("XLM");

        type(FakeHorizon.UNFUNDED, "2");
        assertThat(model.creation.get()).contains("will create an account");
    }

    @Test
    void dropsAnAnswerThatComesAfterTheNextEdit() {
        new FakeSolar(session.goOnline());
        draftOn("solar");
        type(FakeSolar.RECIPIENT, "1");
        FormProbe.type(fields, AMOUNT, "500");
        model.settle();
        session.worker.runAll();
        session.ui.runAll();
        session.network.runAll();

        FormProbe.type(fields, AMOUNT, "5");
        session.settle();

        assertThat(model.fee.get()).isEmpty();
        assertThat(FormProbe.error(fields, AMOUNT)).isEmpty();
    }

    @Test
    void saysThatTheBalanceIsNotKnownAndForgetsItWhenOffline() {
        FakeNode node = session.goOnline();
        draftOn("solar");
        type(FakeSolar.RECIPIENT, "1");
        assertThat(fields.assistance.spendable.get()).startsWith("The balance is not known");

        new FakeSolar(node);
        type(FakeSolar.RECIPIENT, "2");
        assertThat(fields.assistance.max.get()).isNotNull();
        session.mode.set(false);
        assertThat(fields.assistance.spendable.get()).isEmpty();
        assertThat(fields.assistance.max.get()).isNull();
    }
}
