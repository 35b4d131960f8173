package org.countersign.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.testing.Cli;
import org.countersign.chains.Request;
import org.countersign.simulator.testing.Sample;
import org.countersign.simulator.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the window does for the other chains, with no code of its own for any. */
class ChainFlowsTest {
    private static final String STELLAR = "GCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2BQ5B";
    private static final String DAG = "DAG79wQBhxT3VLT9Rzw3rZ8bs1D2r78oc2RZFCuZ";

    @RegisterExtension
    final WindowDriver window = new WindowDriver();

    private static String example(String name) throws IOException {
        return Files.readString(Path.of(Cli.example(name)));
    }

    private JsonNode verifyCopy(String... options) {
        window.sees("Signed and verified").press("copy");
        return new Cli(window.folder)
                .json(
                        window.desktop.clipboard,
                        Stream.concat(Stream.of("verify", "-"), Stream.of(options))
                                .toArray(String[]::new))
                .ok();
    }

    private String secondAddress(String chain) {
        return new Cli(window.folder)
                .json("", "address", "--chain", chain, "--device", "demo", "--count", "2")
                .ok()
                .at("/addresses/1/address")
                .asText();
    }

    @Test
    void signsAPastedStellarEnvelopeOfSeveralOperationsOnTheNetworkThatTheUserChose() throws IOException {
        window.press("to-open")
                .type("pasted", example("stellar-new-account.xdr"))
                .press("proceed")
                .choose("network", "testnet")
                .press("proceed");
        window.sees("Operation 1 of", "Operation 2 of", "Testnet")
                .openApp("Stellar")
                .signAndApprove();
        assertThat(verifyCopy().path("address").asText()).isEqualTo(STELLAR);

        // The network is asked for again, and the signature that it now has is offered for checking.
        window.paste(window.desktop.clipboard)
                .choose("network", "public")
                .press("proceed")
                .sees("is for the Stellar testnet");
        window.choose("network", "testnet").press("proceed").press("asSigned").sees("The signature is valid");
    }

    @Test
    void asksForAnAuthorizationsExpiryAndSaysHowToTurnOnBlindSigning() throws IOException {
        window.paste(example("stellar-authorization.xdr"))
                .choose("network", "testnet")
                .press("proceed")
                .type("field-valid-until", "900000")
                .press("proceed");
        window.sees("until ledger 900000").openApp("Stellar").press("sign").sees("turn on Blind Signing");
        window.press("demoBlind").signAndApprove().sees("Signed and verified");
    }

    @Test
    void signsAHashOnlyAsAWarnedChoice() {
        Sample stellar = Samples.all().stream()
                .filter(sample -> sample.chain().id().equals("stellar"))
                .findFirst()
                .orElseThrow();
        Request large = stellar.tooLarge().get();
        window.press("demoBlind")
                .paste(large.unsigned())
                .choose("network", large.network().label())
                .press("proceed")
                .openApp("Stellar");
        window.press("sign").press("useHash").sees("The Ledger will show only the hash");
        assertThat(window.isUsable("sign")).isFalse();

        window.press("acknowledge").signAndApprove();
        assertThat(verifyCopy().path("valid").asBoolean()).isTrue();
    }

    @Test
    void neverGuessesAStellarMemosType() {
        window.press("start-stellar")
                .openApp("Stellar")
                .sees(STELLAR)
                .press("send")
                .type("field-to-0", secondAddress("stellar"))
                .type("field-amount-0", "3");
        window.type("field-memo", "42")
                .type("field-sequence", "1234567890")
                .press("review")
                .sees("type");
        window.await(
                "the focus on the memo's type",
                () -> "field-memo-type"
                        .equals(window.stage.getScene().getFocusOwner().getId()));
        window.choose("field-memo-type", "ID")
                .press("review")
                .sees("Memo ID", "42")
                .signAndApprove()
                .sees("Signed and verified");
    }

    @Test
    void signsAPolkadotBatchWithNoMetadataFile() throws IOException {
        window.paste(example("polkadot-batch.json"))
                .sees("Utility.batch_all", "westmint")
                .openApp("Polkadot")
                .signAndApprove()
                .sees("Signed and verified");
        JsonNode verified = new Cli(window.folder)
                .json(Files.readString(window.saved("save", "batch")), "verify", "-")
                .ok();
        assertThat(verified.path("address").asText()).isEqualTo("5FXeJWGAwR7qfs6nq6yR7qmEhuqBBfRsz6Z6EpgECrhGvszT");
    }

    @Test
    void signsAConstellationTransferAndNeverCallsItsAddressVerified() {
        window.press("start-constellation").openApp("Constellation").sees(DAG, "Cannot be verified on the Ledger");
        window.press("verify")
                .sees("blind signing is off")
                .press("demoBlind")
                .press("verify")
                .sees("random challenge and moves no funds")
                .press("demoApprove");
        window.sees("this is not verification on the device", "Cannot be verified on the Ledger");
        assertThat(window.backend.workspace.store().accounts().all())
                .extracting(SavedAccount::verifiedAt)
                .containsOnlyNulls();

        window.press("send")
                .type("field-to-0", secondAddress("constellation"))
                .type("field-amount-0", "0.5")
                .type("field-parent-ordinal", "0")
                .press("review");
        window.sees("only ten characters", "in base units", "$DAG", ".50000000", "Nothing signed names the network")
                .signAndApprove();
        assertThat(verifyCopy().path("address").asText()).isEqualTo(DAG);
    }
}
