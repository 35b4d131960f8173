package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.countersign.app.online.stellar.FakeHorizon;
import org.countersign.app.testing.Brought;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.testing.Trip;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Json;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file of several transactions that is no request file loses none of them on the way. */
class SeveralTransactionsTest {
    /** The next of the account on {@link FakeHorizon}. */
    private static final long SEQUENCE = 9_007_199_254_740_994L;

    private Path folder;
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        cli = new Cli(folder);
    }

    private String sign(String input, String network) {
        Cli.Run run = cli.run(input.getBytes(UTF_8), "sign", "-", "--device", "demo", "--network", network);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.out();
    }

    @Test
    void signsVerifiesAndBroadcastsEveryOne() {
        String signed = sign(Brought.envelope(0, SEQUENCE) + "\n" + Brought.envelope(1, SEQUENCE + 1), "testnet");
        List<String> envelopes = Json.parse(signed).findValuesAsText("signed");
        String list = String.join("\n", envelopes);

        assertThat(envelopes).hasSize(2).doesNotHaveDuplicates();
        assertThat(cli.run(list.getBytes(UTF_8), "verify", "-").out())
                .containsSubsequence("Transaction 1 of 2: Valid", "5 XLM", "Transaction 2 of 2: Valid", "6 XLM");
        assertThat(cli.json("# From Ana\n" + signed, "verify", "-").ok().path("transactions"))
                .hasSize(2);
        try (FakeNode server = new FakeNode()) {
            new FakeHorizon(server).fund(cli.json(signed, "inspect", "-").ok().findValuesAsText("to"));
            JsonNode sent = new Trip(folder, "stellar", "testnet", server.url())
                    .broadcast(list)
                    .ok();
            assertThat(sent.path("transactions").findValuesAsText("status")).containsExactly("confirmed", "confirmed");
        }
    }

    @Test
    void refusesSignaturesForDifferentNetworks() {
        String mixed = sign(Brought.envelopes().get(0), "public")
                + sign(Brought.envelopes().get(1), "testnet");

        assertThat(cli.json(mixed, "verify", "-").failure(2)).isEqualTo("mixed-networks");
    }

    @Test
    void showsSignedAndUnsignedOnesTogetherButSignsNoneOfThem() {
        String mixed = sign(SolarSample.transfer(1), "mainnet") + SolarSample.transfer(2);

        assertThat(cli.json(mixed, "inspect", "-").ok().path("transactions")).hasSize(2);
        assertThat(cli.json(mixed, "sign", "-", "--device", "demo").out())
                .contains("Transaction 1 of 2 is already signed");
    }

    @Test
    void refusesWhatWasPastedTwice() {
        Cli.Run run = cli.json((Brought.envelopes().get(0) + "\n").repeat(2), "inspect", "-", "--network", "pubnet");

        assertThat(run.failure(2)).isEqualTo("repeated-transaction");
        assertThat(run.out()).contains("Transaction 2 of 2: It is the same as transaction 1");
    }

    @Test
    void warnsOfTwoWithOneSequenceNumber() {
        String twice = Brought.envelope(0, SEQUENCE) + "\n" + Brought.envelope(1, SEQUENCE);
        JsonNode signed = cli.json(twice, "sign", "-", "--device", "demo", "--network", "pubnet")
                .ok();

        assertThat(signed.at("/transactions/0").findValuesAsText("code")).doesNotContain("same-slot");
        assertThat(signed.at("/transactions/1").findValuesAsText("code")).contains("same-slot");
        assertThat(cli.json(Json.compact(signed), "verify", "-", "--network", "mainnet")
                        .ok()
                        .path("transactions"))
                .hasSize(2);
    }

    @Test
    void refusesSeveralCallsThatWouldShareOneNonce() {
        String calls = "0x" + SmallRuntime.transfers(1) + "\n0x" + SmallRuntime.transfers(2);

        assertThat(cli.json(calls, "inspect", "-").out()).contains("Open each of them alone");
    }
}
