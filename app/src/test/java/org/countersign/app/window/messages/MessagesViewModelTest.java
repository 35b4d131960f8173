package org.countersign.app.window.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.testing.RecordingNavigator.ToMessageReview;
import org.countersign.app.window.testing.RecordingNavigator.ToSigned;
import org.countersign.app.window.testing.TestSession;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MessagesViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    private final MessagesViewModel model = new MessagesViewModel(
            session.workspace,
            session.device,
            session.background,
            session.navigator,
            session.texts,
            session.records.accounts());

    private KnownAccount enterWithAccount() {
        KnownAccount signer = session.addAccount("solar", "mainnet", 0, "Savings");
        model.enter();
        return signer;
    }

    private SignedBatch verify(String text, String key, String signature) {
        model.signedMessage.set(text);
        model.publicKey.set(key);
        model.signature.set(signature);
        model.verify();
        session.settle();
        return session.navigator.last(ToSigned.class).batch();
    }

    @Test
    void offersOnlyAccountsThatCanSign() {
        session.watchAccount("solar", "testnet", FakeSolar.RECIPIENT, "Club");
        model.enter();
        assertThat(model.account.get()).isNull();

        KnownAccount signer = enterWithAccount();

        assertThat(model.accounts).containsExactly(signer);
        assertThat(session.device.need().get().account()).isEqualTo(signer);
    }

    @Test
    void reviewsTheMessageAsItWasWhenTheButtonWasPressed() {
        KnownAccount signer = enterWithAccount();
        model.message.set(" I own this. ");
        model.reviewTyped();
        model.message.set("Something else");
        session.settle();

        ToMessageReview review = session.navigator.last(ToMessageReview.class);
        assertThat(review.message().request().unsigned()).isEqualTo(" I own this. ");
        assertThat(review.signer()).isEqualTo(signer.account());
    }

    @Test
    void keepsAFilesLineEnds() {
        enterWithAccount();
        model.review(() -> "one\r\ntwo\n".getBytes(UTF_8));
        session.settle();

        assertThat(session.navigator
                        .last(ToMessageReview.class)
                        .message()
                        .request()
                        .unsigned())
                .isEqualTo("one\r\ntwo\n");
    }

    @Test
    void refusesARecoveryPhraseWithoutRepeatingIt() {
        enterWithAccount();
        model.message.set("abandon ".repeat(11) + "about");
        model.reviewTyped();
        session.settle();

        assertThat(model.signError.get()).isNotEmpty().doesNotContain("abandon");
        assertThat(session.navigator.visits()).isEmpty();

        model.message.set("Hello");
        assertThat(model.signError.get()).isEmpty();
    }

    @Test
    void verifiesASignatureForItsOwnMessageOnly() {
        JsonNode vector = Vectors.cases("solar/messages.json").get(0);
        String text = Vectors.text(vector, "text");
        String key = Vectors.text(vector, "publicKey");
        String signature = Base64.getEncoder().encodeToString(Vectors.bytes(vector, "signature"));

        assertThat(verify(text, key, signature).origin()).isEqualTo(SignedBatch.Origin.VALID);
        assertThat(verify(text + "!", key, signature).origin()).isEqualTo(SignedBatch.Origin.NOT_VALID);
    }

    @Test
    void saysWhichOfKeyAndSignatureCannotBeRead() {
        model.publicKey.set("02ab");
        model.signature.set("?");
        model.verify();
        session.settle();

        assertThat(model.verifyError.get()).startsWith("The signature must be hex or Base64.");
        assertThat(session.navigator.visits()).isEmpty();
    }
}
