package org.countersign.app.online.polkadot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.Test;

class PolkadotMultisigTest extends SharedTrip {
    private static final long DEPOSIT = FakeMultisig.DEPOSIT_BASE + 2 * FakeMultisig.DEPOSIT_FACTOR;

    @Test
    void twoOfThreePayFromProposalToConfirmationWithOneSignerOffline() throws IOException {
        Cli.Run request = ann.pay("Club", "25");
        assertThat(request.ok().path("signer").asText()).isEqualTo(ann.address);
        assertThat(claim(request, "Deposit")).startsWith("1.2 WND");
        assertThat(claim(request, "Dry run of the multisig's call")).isEqualTo("Succeeded");
        String proposal = ann.sign(request);

        JsonNode recorded = ann.online(proposal, "broadcast", "-").ok();
        assertThat(recorded.path("state").asText()).isEqualTo("approved");
        assertThat(recorded.path("status").asText()).isEqualTo("approved");
        assertThat(recorded.path("advice").asText()).contains("paid nobody", "Do not propose or pay it again");
        assertThat(recorded.at("/progress/paid")).isEmpty();
        assertThat(recorded.at("/progress/proposed/0/to").asText()).isEqualTo(RECIPIENT);
        assertThat(hub.timesPaid(RECIPIENT)).isZero();
        assertThat(hub.account(ann.address).reserved()).isEqualTo(DEPOSIT);

        assertThat(bob.share("Club", 2)).isEqualTo(multisig);
        JsonNode pending = bob.section("Club", "multisig").get(0);
        assertThat(pending.path("label").asText()).endsWith("with 1 of 2 approvals");
        assertThat(pending.path("value").asText())
                .contains(
                        "Send 25 WND to " + RECIPIENT,
                        "Approved by " + ann.address,
                        "Not yet by " + bob.address + " (yours)");
        assertThat(labels(pending)).containsExactly("Approve and execute");

        // Cat has Ann's file and the metadata, and types the rest.
        Path metadata = Files.write(folder.resolve("metadata.scale"), FakeSharedHub.RUNTIME.metadata());
        List<String> block = new ArrayList<>();
        hub.node.change(chain -> block.addAll(List.of("" + chain.finalized(), chain.hash(chain.finalized()))));
        int asked = hub.node.methods().size();
        Cli.Run approval = cat.run(
                proposal,
                "prepare",
                "--approve",
                "-",
                "--offline",
                "--metadata",
                metadata.toString(),
                "--nonce",
                "0",
                "--block-number",
                block.get(0),
                "--block-hash",
                block.get(1),
                "--set",
                "timepoint=" + pending.at("/actions/0/values/timepoint").asText());
        assertThat(approval.ok().path("path").asText()).isEqualTo(cat.path);
        String signed = cat.sign(approval);
        assertThat(Json.parse(signed).at("/review/summary").asText())
                .isEqualTo("As an approval for the multisig " + multisig + ", send 25 WND to " + RECIPIENT + ".");
        assertThat(hub.node.methods()).hasSize(asked);

        JsonNode paid = bob.online(signed, "broadcast", "-").ok();
        assertThat(paid.path("state").asText()).isEqualTo("confirmed");
        assertThat(paid.at("/progress/paid/0/to").asText()).isEqualTo(RECIPIENT);
        assertThat(hub.timesPaid(RECIPIENT)).isEqualTo(1);
        assertThat(hub.account(multisig).free()).isEqualTo(75 * WND);
        assertThat(hub.account(cat.address).free()).isEqualTo(10 * WND - FakeSubstrate.FEE);
        assertThat(hub.account(ann.address).reserved()).isZero();

        assertThat(ann.online(proposal, "broadcast", "-").ok().path("state").asText())
                .isEqualTo("approved");
        assertThat(bob.act(pending.at("/actions/0")).failure(2)).isEqualTo("not-pending");
        assertThat(bob.section("Club", "multisig").at("/0/value").asText()).isEqualTo("No call is pending.");
        assertThat(hub.timesPaid(RECIPIENT)).isEqualTo(1);
    }

    @Test
    void onlyTheLastOfThreeApprovalsPays() {
        String all = ann.share("All", 3);
        bob.share("All", 3);
        hub.fund(all, 100);
        Cli.Run request = ann.pay("All", "5");
        ann.send(request);
        JsonNode pending = bob.section("All", "multisig").get(0);
        assertThat(labels(pending)).containsExactly("Approve");
        assertThat(bob.send(bob.act(pending.at("/actions/0"))).path("state").asText())
                .isEqualTo("approved");
        assertThat(bob.act(pending.at("/actions/0")).failure(2)).isEqualTo("already-approved");

        JsonNode onward = ann.section("All", "multisig").get(0);
        assertThat(labels(onward)).containsExactly("Prepare for another signer", "Cancel the call");
        Cli.Run forCat = ann.act(onward.at("/actions/0"));
        assertThat(claim(forCat, "This approval")).isEqualTo("Runs the call");
        assertThat(forCat.err()).doesNotContain("Both could go through");
        assertThat(ann.online(cat.sign(forCat), "broadcast", "-")
                        .ok()
                        .path("state")
                        .asText())
                .isEqualTo("confirmed");
        assertThat(hub.timesPaid(RECIPIENT)).isEqualTo(1);
    }

    @Test
    void aPendingPaymentIsNotMadeAgainUnawares() {
        ann.send(ann.pay("Club", "25"));
        assertThat(ann.pay("Club", "25").failure(2)).isEqualTo("already-proposed");
        Cli.Run reworded = ann.pay("Club", "25", "--memo", "again");
        assertThat(claim(reworded, "Also pending")).startsWith("1 other call");
        assertThat(reworded.err().replaceAll("\\s+", " ")).contains("Both could go through");
    }

    @Test
    void aLateApprovalFailsWithoutInvitingANewPayment() {
        String proposal = ann.sign(ann.pay("Club", "25"));
        ann.online(proposal, "broadcast", "-").ok();
        String late = bob.sign(bob.online(proposal, "prepare", "--approve", "-"));
        ann.online(
                        cat.sign(ann.online(proposal, "prepare", "--approve", "-", "--signer", cat.address)),
                        "broadcast",
                        "-")
                .ok();

        Cli.Run failed = bob.online(late, "broadcast", "-");
        assertThat(failed.failure(5)).isEqualTo("transaction-failed");
        assertThat(failed.json().at("/error/message").asText())
                .contains("UnexpectedTimepoint", "Others may have run the multisig's call");
        assertThat(hub.timesPaid(RECIPIENT)).isEqualTo(1);
    }

    @Test
    void anExecutionWhoseCallFailsIsNotPaid() {
        Cli.Run request = ann.pay("Club", "25");
        ann.send(request);
        String approval = bob.sign(bob.online(request.out(), "prepare", "--approve", "-"));
        hub.node.change(chain -> chain.nextState().blocked.add(FakeSharedHub.key(RECIPIENT)));
        assertThat(bob.online(request.out(), "prepare", "--approve", "-").failure(2))
                .isEqualTo("would-fail");

        Cli.Run sent = bob.online(approval, "broadcast", "-");
        assertThat(sent.failure(5)).isEqualTo("transaction-failed");
        assertThat(sent.json().path("state").asText()).isEqualTo("failed");
        assertThat(sent.json().at("/progress/paid")).isEmpty();
        assertThat(ann.pay("Club", "26").failure(2)).isEqualTo("would-fail");
    }

    @Test
    void callDataIsRefusedUnlessItIsWhatIsPending() {
        ann.send(ann.pay("Club", "25"));
        bob.share("Club", 2);
        JsonNode action = bob.section("Club", "multisig").at("/0/actions/0");
        String other = "call=" + action.at("/values/call").asText().replace("abab", "abac");
        assertThat(bob.act(action, "--set", other).failure(2)).isEqualTo("wrong-call");
        assertThat(bob.act(action, "--set", other, "--set", "call-hash=").failure(2))
                .isEqualTo("not-pending");
        assertThat(bob.act(action, "--set", "timepoint=5-1").failure(2)).isEqualTo("wrong-timepoint");

        hub.node.replies("chain_getBlock", "'result':null");
        JsonNode bare = bob.section("Club", "multisig").get(0);
        assertThat(bare.path("value").asText()).startsWith("The node has only its hash.");
        assertThat(bob.act(bare.at("/actions/0")).failure(2)).isEqualTo("missing-value");
        bob.act(
                        bare.at("/actions/0"),
                        "--set",
                        "call=" + action.at("/values/call").asText())
                .ok();
    }

    @Test
    void onlyTheProposerCancelsAndGetsTheDepositBack() {
        ann.send(ann.pay("Club", "25"));
        JsonNode cancel = ann.section("Club", "multisig").at("/0/actions/1");
        assertThat(ann.act(cancel, "--set", "signer=" + bob.address).failure(2)).isEqualTo("not-proposer");
        assertThat(ann.send(ann.act(cancel)).path("state").asText()).isEqualTo("confirmed");
        assertThat(hub.account(ann.address).reserved()).isZero();
        assertThat(hub.timesPaid(RECIPIENT)).isZero();
    }

    @Test
    void fundsAreCheckedOnTheAccountThatPays() {
        ann.pay("Club", "99").ok();
        Cli.Run tooMuch = ann.pay("Club", "101");
        assertThat(tooMuch.failure(2)).isEqualTo("insufficient-funds");
        assertThat(tooMuch.out()).contains("This needs 101 WND");
        hub.fund(ann.address, 1);
        Cli.Run noDeposit = ann.pay("Club", "5");
        assertThat(noDeposit.failure(2)).isEqualTo("insufficient-funds");
        assertThat(noDeposit.out()).contains("The signer " + ann.address + " needs 1.215 WND");

        Cli.Run request = ann.pay("Club", "50", "--signer", bob.address);
        bob.send(request);
        hub.node.change(chain -> chain.nextState().credit(FakeSharedHub.key(multisig), -60 * WND));
        assertThat(ann.online(request.out(), "prepare", "--approve", "-").failure(2))
                .isEqualTo("insufficient-funds");
    }

    @Test
    void aThresholdOfOnePaysAtOnceWithNoDeposit() {
        hub.fund(ann.share("Any", 1), 100);
        Cli.Run request = ann.pay("Any", "5");
        assertThat(claim(request, "Deposit")).isEmpty();
        assertThat(ann.send(request).path("state").asText()).isEqualTo("confirmed");
        assertThat(hub.timesPaid(RECIPIENT)).isEqualTo(1);
    }

    @Test
    void theAddressCommandIgnoresOrderAndRefusesWhatIsNoMultisig() {
        assertThat(ann.run("", "multisig-address", "--threshold", "2", bob.address, "Ann", cat.address)
                        .ok()
                        .path("address")
                        .asText())
                .isEqualTo(multisig);
        String sameKey = WestendTrip.CHAIN.keys().canonical(WestendTrip.CHAIN.network("kusama"), ann.address);
        for (List<String> bad : List.of(
                List.of("2", ann.address, sameKey),
                List.of("0", ann.address, bob.address),
                List.of("3", ann.address, bob.address),
                List.of("1", ann.address))) {
            String[] arguments = Stream.concat(Stream.of("multisig-address", "--threshold"), bad.stream())
                    .toArray(String[]::new);
            assertThat(ann.run("", arguments).failure(2)).isEqualTo("bad-multisig");
        }
        assertThat(ann.run("", "multisig-address", ann.address, bob.address).failure(2))
                .isEqualTo("missing-value");
        assertThat(ann.cli
                        .json("", "multisig-address", "--threshold", "1", "--chain", "stellar")
                        .failure(2))
                .isEqualTo("unsupported");
    }

    @Test
    void aDescriptionTravelsInExportsAndIsAlwaysCheckedAgainstItsAddress() throws SQLException, IOException {
        JsonNode export = ann.run("", "accounts", "export").ok();
        assertThat(export.path("version").asInt()).isEqualTo(1);
        assertThat(bob.run(export.toString().replace("\"threshold\":2", "\"threshold\":1"), "accounts", "import", "-")
                        .failure(2))
                .isEqualTo("wrong-multisig");
        bob.run(export.toString(), "accounts", "import", "-").ok();
        assertThat(bob.pay("Club", "5", "--signer", "Bob").ok().path("path").asText())
                .isEqualTo(bob.path);

        try (Stream<Path> files = Files.walk(folder.resolve("Ann"));
                Connection store = DriverManager.getConnection("jdbc:sqlite:"
                        + files.filter(file -> file.toString().endsWith(".db"))
                                .findFirst()
                                .orElseThrow());
                Statement edit = store.createStatement()) {
            edit.executeUpdate(
                    "UPDATE accounts SET control = replace(control, '" + cat.address + "', '" + RECIPIENT + "')");
        }
        assertThat(ann.pay("Club", "5").failure(2)).isEqualTo("wrong-multisig");
        assertThat(ann.run("", "accounts").ok().findValues("multisig")).isEmpty();
        assertThat(ann.cli.run(new byte[0], "accounts").out())
                .contains("DANGER")
                .doesNotContain("needs 2 of");
    }
}
