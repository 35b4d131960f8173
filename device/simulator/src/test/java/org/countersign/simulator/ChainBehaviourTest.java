package org.countersign.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Devices.done;
import static org.countersign.ledger.testing.Devices.failureCode;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Options;
import org.countersign.chains.PathTemplate;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Values;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Progress;
import org.countersign.simulator.testing.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every chain must do. Nothing here knows which one it runs on. */
@ParameterizedClass
@MethodSource("org.countersign.simulator.testing.Samples#all")
class ChainBehaviourTest {
    private final Sample sample;
    private final Chain chain;
    private final Rig rig;
    private final Options options;

    ChainBehaviourTest(Sample sample) {
        this.sample = sample;
        chain = sample.chain();
        rig = new Rig(chain);
        options = Options.on(rig.account.network());
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void readsAndConfirmsTheFirstAddress() {
        assertThat(rig.account.address()).isEqualTo(sample.address());
        assertThat(done(rig.wallet.confirm(rig.account, step -> {}))).isEqualTo(rig.account);
    }

    @Test
    void findsAnAddressUnderTheLastOfItsPathConventions() {
        List<PathTemplate> templates = chain.keys().paths(rig.account.network()).stream()
                .filter(template -> chain.keys()
                        .appsFor(rig.account.key().at(template.at(2)))
                        .get(0)
                        .name()
                        .equals(rig.app))
                .toList();
        KeySpec key = rig.account.key().at(templates.get(templates.size() - 1).at(2));
        Account lost = done(rig.wallet.read(List.of(key), step -> {})).get(0);

        assertThat(done(rig.wallet.find(key.network(), lost.address(), 3, step -> {})))
                .hasValue(lost);
        assertThat(done(rig.wallet.find(key.network(), lost.address(), 2, step -> {})))
                .isEmpty();
    }

    @Test
    void signsATransactionThatThenVerifies() {
        Request request = sample.transaction().get();
        Signed signed = done(rig.sign(request));
        Verification verification = chain.verify(
                Input.of(signed.text()),
                new Options(
                        options.network(), Values.NONE.with(Signed.CONTEXT, requireNonNullElse(signed.context(), ""))));

        assertThat(verification.valid()).isTrue();
        assertThat(verification.signed().id()).isEqualTo(signed.id());
        assertThat(chain.read(Input.of(request.unsigned()), options).payload()).isEqualTo(request.payload());
    }

    @Test
    void fillsEveryChunkButTheFirstAndTheLast() {
        AtomicInteger chunks = new AtomicInteger(1);
        done(rig.wallet.sign(
                sample.transaction().get(),
                rig.account,
                progress -> chunks.set(progress instanceof Progress.Step step ? step.total() : chunks.get())));
        List<byte[]> sent = rig.cable.commands();
        List<byte[]> upload = sent.subList(sent.size() - chunks.get(), sent.size());

        // The first holds only the path on some chains.
        assertThat(upload.stream().limit(upload.size() - 1L).skip(1))
                .allMatch(chunk -> chunk.length == 5 + Apdu.MAX_DATA);
        assertThat(upload.get(upload.size() - 1).length).isGreaterThan(5);
    }

    @Test
    void signsAMessageThatVerifiesOnlyUnchanged() {
        Signed signed = done(rig.sign(chain.message("I hold this key.".getBytes(UTF_8), options)));
        SignedMessage message = SignedMessage.read(Json.parse(signed.text()));
        assertThat(chain.verifyMessage(message, options).valid()).isTrue();

        byte[] altered = message.message().clone();
        altered[3] ^= 1;
        assertThat(chain.verifyMessage(
                                new SignedMessage(altered, message.publicKey(), message.signature(), message.facts()),
                                options)
                        .valid())
                .isFalse();
    }

    @Test
    void takesARejectionAsAnOutcomeAndSignsAfterwards() {
        rig.demo.setUser(DemoDevice.User.REJECTS);
        assertThat(rig.sign(sample.transaction().get()).outcome().join()).isInstanceOf(Outcome.Rejected.class);

        rig.demo.setUser(DemoDevice.User.APPROVES);
        assertThat(done(rig.sign(sample.transaction().get())).id()).isNotEmpty();
    }

    @Test
    void neverLetsABadSignatureOut() {
        Request request = sample.transaction().get();
        List<byte[]> commands = rig.commandsOf(request);
        rig.cable.once(command -> Arrays.equals(command, commands.get(commands.size() - 1)), (command, device) -> {
            byte[] reply = device.apply(command);
            reply[20] ^= 1;
            return reply;
        });
        assertThat(failureCode(rig.sign(request))).isEqualTo("bad-signature");
    }

    @Test
    void noticesAnotherWalletBeforeAnyPrompt() {
        rig.demo.setPassphrase("another");
        rig.demo.setUser(DemoDevice.User.PERSON);
        assertThat(failureCode(rig.sign(sample.transaction().get()))).isEqualTo("wrong-wallet");
        assertThat(failureCode(rig.wallet.confirm(rig.account, step -> {}))).isEqualTo("wrong-wallet");
    }

    @Test
    void refusesWhatIsTooLargeBeforeUploadingIt() {
        rig.cable.commands().clear();
        InputException refusal =
                Reviews.refusal(() -> done(rig.sign(sample.tooLarge().get())));

        assertThat(refusal.explanation().code()).isIn("too-large", Request.NEEDS_HASH_SIGNING);
        assertThat(rig.cable.commands()).allMatch(command -> command.length < 64);
    }
}
