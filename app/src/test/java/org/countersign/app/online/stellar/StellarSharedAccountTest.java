package org.countersign.app.online.stellar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.online.stellar.FakeHorizon.ISSUER;
import static org.countersign.app.online.stellar.FakeHorizon.RECIPIENT;
import static org.countersign.app.online.stellar.FakeHorizon.SENDER;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FakeNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StellarSharedAccountTest {
    private final FakeNode server = new FakeNode();
    private final FakeHorizon horizon = new FakeHorizon(server);

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        server.close();
    }

    private Cli.Run online(String computer, String input, String command) {
        return new Cli(folder.resolve(computer))
                .json(input, (command + " --chain stellar --network testnet --node " + server.url()).split(" "));
    }

    private Cli.Run prepare(String arguments) {
        return online("treasurer", "", "prepare --from " + SENDER + " " + arguments);
    }

    private String propose() {
        return prepare("--to " + RECIPIENT + " --amount 5").ok().toString();
    }

    private JsonNode sign(String computer, int key, String file) {
        int asked = server.requests().size();
        JsonNode signed = new Cli(folder.resolve(computer))
                .json(file, "sign", "-", "--device", "demo", "--path", "m/44'/148'/" + key + "'")
                .ok();
        assertThat(server.requests()).hasSize(asked);
        return signed;
    }

    private Cli.Run broadcast(JsonNode signed) {
        return online("treasurer", signed.toString(), "broadcast - --wait 0");
    }

    private static String weights(JsonNode result) {
        return result.at("/quorum/accounts/0/weight") + " of " + result.at("/quorum/accounts/0/needed") + " by "
                + result.at("/quorum/source").asText();
    }

    @Test
    void twoOfThreeGoesFromProposalToConfirmationAcrossThreeComputers() {
        horizon.shareTwoOfThree();
        String request = propose();
        JsonNode bobs = sign("bob", 1, request);
        JsonNode vaults = sign("offline", 2, request);
        assertThat(weights(vaults)).isEqualTo("1 of 2 by claim");

        Cli.Run early = online("bob", bobs.toString(), "broadcast - --wait 0");
        assertThat(early.failure(5)).isEqualTo("node-refused");
        assertThat(weights(early.json())).isEqualTo("1 of 2 by node");
        assertThat(horizon.accepted()).isEmpty();

        Cli treasurer = new Cli(folder.resolve("treasurer"));
        assertThat(weights(treasurer.json(bobs.toString(), "verify", "-").ok())).isEqualTo("1 of 2 by claim");
        JsonNode both = treasurer.json(vaults.toString(), "verify", "-").ok();
        assertThat(weights(both)).isEqualTo("2 of 2 by claim");
        assertThat(treasurer
                        .json(both.path("combined").toString(), "verify", "-")
                        .ok()
                        .path("signers")
                        .asText())
                .contains(RECIPIENT, ISSUER);
        assertThat(broadcast(vaults).ok().path("state").asText()).isEqualTo("confirmed");
        assertThat(horizon.timesPaid(RECIPIENT)).isEqualTo(1);
    }

    @Test
    void aFileThatIsPassedOnKeepsItsRulesAndASurplusSignatureIsLeftOut() {
        horizon.shareTwoOfThree();
        JsonNode all = sign(
                "cat", 2, sign("bob", 1, sign("ann", 0, propose()).toString()).toString());
        assertThat(weights(all)).isEqualTo("3 of 2 by claim");
        assertThat(broadcast(all).ok().path("state").asText()).isEqualTo("confirmed");
        assertThat(horizon.accepted()).containsExactly(all.path("id").asText());
    }

    @Test
    void aClaimHoldsNothingBack() {
        horizon.shareTwoOfThree();
        JsonNode once = sign("ann", 0, propose());
        assertThat(once.at("/quorum/enough").asBoolean(true)).isFalse();
        horizon.account(SENDER, "", "");
        assertThat(broadcast(once).ok().path("state").asText()).isEqualTo("confirmed");
    }

    @Test
    void anOrdinaryAccountsFilesSayNothingOfSigners() {
        String request = propose();
        assertThat(request + sign("ann", 0, request)).doesNotContain("signingRules", "quorum");
    }

    @Test
    void theNodesSignersDecideWhetherAChangeLocksEveryoneOut() {
        horizon.shareTwoOfThree();
        String removal = "--form signers --set signers.0.signer=" + ISSUER + " --set signers.0.weight=0";
        assertThat(prepare(removal).ok().path("signingRules")).hasSize(1);
        assertThat(prepare(removal + " --set high-threshold=3 --set present-signers=" + SENDER + "=9")
                        .failure(2))
                .isEqualTo("locks-out");
        assertThat(prepare(removal + " --offline --set sequence=5").failure(2)).isEqualTo("missing-value");
    }

    @Test
    void aFeeBumpTakesAStuckPaymentThroughOnce() {
        horizon.shareTwoOfThree();
        JsonNode once = sign("ann", 0, propose());
        String bump = "prepare --from " + RECIPIENT + " --form fee-bump --set transaction=";
        assertThat(online("bob", "", bump + once.path("signed").asText()).failure(2))
                .isEqualTo("too-few-signatures");

        JsonNode stuck = sign("cat", 2, sign("bob", 1, once.toString()).toString());
        bump += stuck.path("signed").asText();
        assertThat(broadcast(sign("bob", 1, online("bob", "", bump).ok().toString()))
                        .ok()
                        .path("state")
                        .asText())
                .isEqualTo("confirmed");
        assertThat(broadcast(stuck).ok().path("state").asText()).isEqualTo("confirmed");
        assertThat(horizon.timesPaid(RECIPIENT)).isEqualTo(1);
        assertThat(online("bob", "", bump).failure(2)).isEqualTo("sequence-used");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "native | 5 | {'unconditional':true} | ",
                "native | 5 | FUTURE | ",
                "native | 5 | PAST | no longer",
                "native | 5 | {'not':FUTURE} | from 2100-01-01T00:00:00Z",
                "native | 5 | {'and':[{'not':PAST},FUTURE]} | ",
                "native | 5 | {'and':[PAST,FUTURE]} | no longer",
                "native | 5 | {'or':[PAST,FUTURE]} | ",
                "TEA | 70 | FUTURE | ",
                "TEA | 71 | FUTURE | no room",
                "JAM | 5 | FUTURE | takes a trustline"
            })
    void offersAClaimOnlyWhereItWouldSucceed(String asset, String amount, String predicate, String obstacle) {
        String id = "00000000" + "ab".repeat(32);
        String record = "{'id':'" + id + "','asset':'" + (asset.equals("native") ? asset : asset + ":" + ISSUER)
                + "','amount':'" + amount
                + ".0000000','claimants':[{'destination':'" + RECIPIENT
                + "','predicate':{'unconditional':true}},{'destination':'" + SENDER + "','predicate':"
                + predicate
                        .replace("FUTURE", "{'abs_before':'2100-01-01T00:00:00Z','abs_before_epoch':'4102444800'}")
                        .replace("PAST", "{'abs_before':'2000-01-01T00:00:00Z','abs_before_epoch':'946684800'}")
                + "}]}";
        server.on("GET /claimable_balances\\?claimant=" + SENDER + ".*", "{'_embedded':{'records':[" + record + "]}}")
                .on("GET /claimable_balances/" + id, record);

        JsonNode line = online("treasurer", "", "overview " + SENDER).ok().at("/sections/1/lines/0");
        assertThat(online("treasurer", "", "choices " + SENDER + " --form claim")
                        .ok()
                        .at("/choices/0/refused")
                        .asBoolean())
                .isEqualTo(obstacle != null);
        if (obstacle == null) {
            String[] arguments = Stream.concat(
                            line.at("/actions/0/arguments").valueStream().map(JsonNode::asText),
                            Stream.of("--node", server.url()))
                    .toArray(String[]::new);
            assertThat(new Cli(folder).json("", arguments).ok().path("claims").toString())
                    .contains("The balance holds", amount + " ");
        } else {
            assertThat(line.path("value").asText()).contains(obstacle);
            assertThat(line.path("actions")).isEmpty();
            assertThat(prepare("--form claim --set balance-id=" + id).failure(2))
                    .isEqualTo("cannot-claim");
        }
    }
}
