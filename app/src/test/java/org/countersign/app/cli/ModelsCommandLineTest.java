package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.LongRequests;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line on the models and versions of the Ledger. */
class ModelsCommandLineTest {
    private static final String TRANSFER = SolarSample.transfer(2);

    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    @Test
    void saysWhichLedgerTheListIsFor() {
        JsonNode standard = cli.json(TRANSFER, "inspect", "-").ok().get("review");
        JsonNode flex =
                cli.json(TRANSFER, "inspect", "-", "--model", "flex").ok().get("review");

        assertThat(standard.get("deviceScreensFor"))
                .hasToString("{\"model\":\"Nano S Plus\",\"app\":\"Solar\",\"version\":\"1.2.0\"}");
        assertThat(standard.at("/deviceScreens/1").fieldNames()).toIterable().containsExactly("label", "value");
        assertThat(flex.at("/deviceScreensFor/model").asText()).isEqualTo("Flex");
        assertThat(flex.at("/deviceScreens/4")).asString().contains("Recipient", "\"page\":2", "\"needsTap\":true");
        assertThat(cli.run(TRANSFER.getBytes(UTF_8), "inspect", "-", "--model", "Nano X", "--app-version", "1.1.3")
                        .out())
                .contains("The Ledger shows (Nano X, Solar app 1.1.3):");
    }

    @ParameterizedTest
    @CsvSource({"--model, trezor", "--model, nano-gen5", "--app-version, newest", "--app-version, 1.0.0"})
    void refusesALedgerThatItDoesNotKnow(String option, String value) {
        Cli.Run run = cli.json(TRANSFER, "inspect", "-", option, value);

        assertThat(run.failure(2)).isEqualTo("usage");
        assertThat(run.out()).contains(option + ": ");
    }

    @Test
    void signsARequestFileInPartsThatTheLedgerCanShow() {
        JsonNode parts = cli.json(LongRequests.polkadotFile(), "sign", "-", "--device", "demo", "--split")
                .ok()
                .get("transactions");

        assertThat(parts.findValues("fields").stream()
                        .flatMap(JsonNode::valueStream)
                        .filter(field -> field.path("label").asText().equals("Nonce"))
                        .map(field -> field.path("value").asText()))
                .containsExactly("7", "8", "9");
        assertThat(parts.findValues("effects").stream()
                        .flatMap(JsonNode::valueStream)
                        .filter(effect -> effect.path("kind").asText().equals("pay")))
                .hasSize(41);
        assertThat(parts.findValuesAsText("code")).doesNotContain("too-many-items");
    }

    @Test
    void neverSplitsWhatWasSignedWhole() {
        Cli.Run whole = cli.json(LongRequests.polkadotFile(), "sign", "-", "--device", "demo");
        assertThat(whole.err()).contains("add --split", "DANGER: The Ledger stops after 128");

        assertThat(cli.json(LongRequests.polkadotFile(), "sign", "-", "--device", "demo", "--split")
                        .ok()
                        .get("transactions"))
                .hasSize(2);
    }
}
