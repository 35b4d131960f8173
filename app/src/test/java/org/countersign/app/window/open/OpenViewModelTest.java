package org.countersign.app.window.open;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.util.Subscription;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.testing.RecordingNavigator;
import org.countersign.app.window.testing.SolarRequests;
import org.countersign.app.window.testing.TestSession;
import org.countersign.simulator.testing.solar.SolarSample;
import org.countersign.simulator.testing.stellar.StellarSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OpenViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final OpenViewModel model = new OpenViewModel(
            session.chains,
            new Sorter(session.workspace, session.records, session.mode, session.navigator, session.texts),
            session.background,
            session.texts);
    private final Subscription presence = model.enter();

    private void paste(String text) {
        model.text.set(text);
        model.proceed(false);
        session.settle();
    }

    @Test
    void reviewsWhatCanBeSignedAndVerifiesWhatIsSigned() {
        paste(SolarSample.transfer(1));
        assertThat(session.navigator.last(RecordingNavigator.ToReview.class).queue())
                .hasSize(1);
        paste(SolarRequests.signed(session, 7).signed().get(0).signed().text());
        assertThat(session.navigator
                        .last(RecordingNavigator.ToSigned.class)
                        .batch()
                        .origin())
                .isEqualTo(SignedBatch.Origin.VALID);
    }

    @Test
    void asksForTheNetworkAndForgetsTheAnswerForTheNextInput() {
        paste(StellarSample.payments(1));
        assertThat(model.asking.get()).isTrue();
        model.network.set(model.chain.get().network("testnet"));
        model.proceed(false);
        session.settle();
        assertThat(session.navigator.visits()).hasSize(1);
        paste(StellarSample.payments(2));
        assertThat(session.navigator.visits()).hasSize(1);
        assertThat(model.network.get()).isNull();
    }

    @Test
    void saysWhatIsWrongWithAListOfRecipients() {
        session.addAccount("solar", "testnet", 0, "Savings");
        paste(FakeSolar.RECIPIENT + ",1\n" + FakeSolar.RECIPIENT + ",0\n");
        assertThat(model.error.get()).contains("The amount is zero");
        paste(FakeSolar.RECIPIENT + ",1\n" + FakeSolar.RECIPIENT.replace('D', 'E') + ",2\n");
        assertThat(model.error.get()).contains("2").doesNotContain("Choose the chain");
        assertThat(session.navigator.visits()).isEmpty();
    }

    @Test
    void goesNowhereOnceThePageHasBeenLeft() {
        model.text.set(SolarSample.transfer(1));
        model.proceed(false);
        presence.unsubscribe();
        session.settle();
        assertThat(session.navigator.visits()).isEmpty();
        assertThat(model.working.get()).isFalse();
    }

    @Test
    void wipesAPastedRecoveryPhrase() {
        paste("abandon ".repeat(11) + "about");
        assertThat(model.text.get()).isEmpty();
        assertThat(model.error.get()).isNotEmpty().doesNotContain("abandon");
    }

    @Test
    void stopsSayingThatItIsReadingOnceAFileHasBeenReadOrRefused() {
        for (String content : List.of(SolarSample.transfer(1), "{\"typeGroup\": 1}")) {
            model.open(() -> content.getBytes(UTF_8), null, null);
            assertThat(model.source.get()).contains("Reading");
            session.settle();
            assertThat(model.source.get()).doesNotContain("Reading");
        }
        assertThat(model.error.get()).isNotEmpty();
    }
}
