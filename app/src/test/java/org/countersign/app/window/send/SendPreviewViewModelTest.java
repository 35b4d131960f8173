package org.countersign.app.window.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.countersign.app.core.ChainWords;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.window.form.FormProbe;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SendPreviewViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final KnownAccount savings = session.addAccount("solar", "testnet", 0, "Savings");
    private final ObjectProperty<Draft> draft = new SimpleObjectProperty<>(newDraft());
    private final BooleanProperty online = new SimpleBooleanProperty();
    private final SendPreviewViewModel model =
            new SendPreviewViewModel(draft, session.device, online, session.background, session.texts);

    private Draft newDraft() {
        Form form = savings.chain().forms(savings.account().network()).get(0);
        ChainWords words = ChainWords.of(savings.chain()).in(form);
        return new Draft(savings, form, new FormViewModel(form.fields(), words, session.texts), words);
    }

    private void pay(String... amounts) {
        draft.get()
                .fields()
                .setRows(
                        Field.PAYMENTS,
                        Stream.of(amounts)
                                .map(amount -> Map.of(Field.TO, FakeSolar.RECIPIENT, Field.AMOUNT, amount))
                                .toList());
    }

    private String total() {
        session.settle();
        return model.total.get();
    }

    @Test
    void addsUpThePaymentsAsTheyAreTyped() {
        pay("0.1");
        assertThat(total()).isEqualTo("0.1 tSXP to one recipient");
        pay("0.1", "0.2");
        assertThat(total()).isEqualTo("0.3 tSXP to 2 recipients");
    }

    @Test
    void showsNoTotalWhileAnAmountCannotBeRead() {
        pay("1");
        assertThat(total()).isNotEmpty();
        pay("1", "lots");
        assertThat(total()).isEmpty();
    }

    @Test
    void neverLetsALateTotalReplaceANewerOne() {
        pay("1");
        session.ui.runAll();
        pay("2");
        session.ui.runAll();

        session.worker.runNewest();

        assertThat(total()).isEqualTo("2 tSXP to one recipient");
    }

    @Test
    void followsTheDraftThatIsShown() {
        pay("1");
        assertThat(total()).isNotEmpty();

        draft.set(newDraft());
        assertThat(total()).isEmpty();
        pay("5");
        assertThat(total()).isEqualTo("5 tSXP to one recipient");
    }

    @Test
    void suggestsTheLeastFeeOfflineAndLeavesItToTheNodeOnline() {
        pay("1");
        session.settle();
        assertThat(FormProbe.hint(draft.get().fields(), "fee")).isEqualTo("0.01830438 (suggested)");
        assertThat(FormProbe.hint(draft.get().fields(), "nonce")).isEmpty();

        online.set(true);
        model.refresh();
        session.settle();

        assertThat(FormProbe.hint(draft.get().fields(), "fee")).isEqualTo("From the node");
        assertThat(FormProbe.hint(draft.get().fields(), "nonce")).isEqualTo("From the node");
    }
}
