package org.countersign.app.online.polkadot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.FaultDrill;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolkadotOutcomesTest extends WestendTrip {
    private static final String BLOCKED = "cd".repeat(32);
    private static final String GOOD = SmallRuntime.TRANSFER + "ab".repeat(32) + "02286bee";
    private static final String BAD = SmallRuntime.TRANSFER + BLOCKED + "02286bee";

    @TestFactory
    Stream<DynamicTest> paysEachRecipientOnceWhateverGoesWrong() {
        List<String> recipients = IntStream.rangeClosed(1, 57)
                .mapToObj(index -> address("%02x".formatted(index).repeat(32)))
                .toList();
        return new FaultDrill(
                        folder,
                        "polkadot",
                        NETWORK,
                        recipients,
                        each -> new FakeSubstrate(each, SmallRuntime.WESTEND, NETWORK)
                                .holdingInPool()
                                .archiving(),
                        unpaid -> FaultDrill.rows(unpaid, "0.1"))
                .tests();
    }

    /** The saved state and the sentence with it. */
    private String lookUp(String signed) {
        return standing(elsewhere().broadcast(signed, "--status"));
    }

    private static String standing(Cli.Run run) {
        JsonNode result = run.json();
        return result.path("state").asText() + ": "
                + result.path("statusDetail").asText();
    }

    private Cli.Run send(String signed) {
        return elsewhere().broadcast(signed, "--wait", "0");
    }

    private String everything() {
        return trip.sign(pay("0.985", "--set", "allow-death"));
    }

    private void fund(long amount) {
        node.change(chain -> chain.nextState().credit(FakeSubstrate.KEY, amount));
    }

    private String signCall(String call) throws IOException {
        Path metadata = Files.write(folder.resolve("metadata.scale"), SmallRuntime.WESTEND.metadata());
        node.change(chain -> chain.state(0).blocked.add(BLOCKED));
        Cli.Run signed = new Cli(folder.resolve("offline"))
                .run(
                        ("0x" + call).getBytes(UTF_8),
                        "sign",
                        "-",
                        "--device",
                        "demo",
                        "--chain",
                        "polkadot",
                        "--network",
                        NETWORK,
                        "--metadata",
                        metadata.toString(),
                        "--nonce",
                        "6",
                        "--era",
                        "immortal",
                        "--json");
        return signed.ok().toString();
    }

    @Test
    void followsATransactionFromThePoolToAFinalBlockThoughItsResendIsRefused() {
        String signed = trip.sign(pay("1"));
        node.holdingInPool();
        send(signed).ok();
        assertThat(lookUp(signed)).isEqualTo("sent: It is waiting in the node's pool.");
        node.change(FakeBlocks::makeBlock);
        assertThat(standing(send(signed))).isEqualTo("sent: It is in block 1000001, which is not final yet.");
        node.dropPool();
        assertThat(standing(send(signed))).startsWith("sent: It is in block 1000001");
        node.waits(3);
        assertThat(standing(send(signed))).isEqualTo("confirmed: Confirmed in block 1000001.");
        assertThat(node.timesPaid(RECIPIENT)).isOne();
    }

    @Test
    void doesNotTakeARivalWithItsNonceForItself() {
        String mine = trip.sign(pay("1"));
        String rival = trip.sign(pay("2"));
        node.holdingInPool();
        send(rival).ok();
        assertThat(send(mine).failure(5)).isEqualTo("node-refused");
        node.change(FakeBlocks::makeBlock);
        assertThat(lookUp(mine)).isEqualTo("signed: Another transaction with its nonce is waiting to become final.");
        node.waits(3);
        assertThat(lookUp(mine)).startsWith("replaced: Another transaction used its nonce in block 1000001");
    }

    @Test
    void claimsNothingOfAPoolThatTheNodeDoesNotShow() {
        String signed = trip.sign(pay("1"));
        node.holdingInPool().replies("author_pendingExtrinsics", FakeSubstrate.NOT_OFFERED);
        send(signed).ok();
        assertThat(lookUp(signed)).contains("does not tell which");
    }

    @Test
    void countsTheSameCallWithAHigherTipAsThisPayment() {
        String first = trip.sign(pay("1"));
        String bumped = trip.sign(pay("1", "--tip", "0.001"));
        node.holdingInPool();
        send(first).ok();
        send(bumped).ok();
        node.makeBlocks();
        assertThat(lookUp(first)).startsWith("confirmed: Another transaction with its nonce made the very same call");
        assertThat(node.timesPaid(RECIPIENT)).isOne();
    }

    @Test
    void doesNotAdviseRepeatingAnExpiredPaymentThatWasMadeAgain() {
        String first = trip.sign(pay("1", "--era", "64"));
        String other = trip.sign(pay("2", "--era", "64"));
        node.waits(100);
        send(trip.sign(pay("1"))).ok();
        assertThat(lookUp(first)).startsWith("replaced: It expired. Another").contains("very same call later");
        assertThat(lookUp(other)).startsWith("expired");
    }

    @Test
    void callsItExpiredOnlyOnceItsLastBlockIsFinal() {
        String signed = trip.sign(pay("1", "--era", "64"));
        node.waits(62);
        assertThat(send(signed).failure(5)).isEqualTo("node-refused");
        assertThat(lookUp(signed)).startsWith("signed");
        node.waits(1);
        assertThat(lookUp(signed)).startsWith("expired: It expired at block 1000060");
    }

    @Test
    void findsWhatGotIntoItsVeryLastBlock() {
        String signed = trip.sign(pay("1", "--era", "64"));
        node.waits(59);
        send(signed).ok();
        assertThat(lookUp(signed)).isEqualTo("confirmed: Confirmed in block 1000060.");
    }

    @Test
    void keepsToTheSameTransactionWhenItIsAncientOrBanned() {
        String signed = trip.sign(pay("1"));
        node.change(chain -> chain.rememberedHashes = 2);
        assertThat(send(signed).out()).contains("node-refused", "does not know the block");
        node.change(chain -> chain.rememberedHashes = 4096);
        assertThat(send(signed).out())
                .contains("node-refused", "this same transaction", "30 minutes")
                .doesNotContainIgnoringCase("prepare it");
        node.waits(900);
        send(signed).ok();
        assertThat(node.timesPaid(RECIPIENT)).isOne();
    }

    @Test
    void takesAnAccountThatIsNewerThanTheFinalizedBlockForUnused() {
        node.change(chain -> chain.state(0).accounts.clear());
        fund(5 * WND);
        String signed = trip.sign(pay("1"));
        assertThat(lookUp(signed)).isEqualTo("signed: The node knows no transaction with this nonce.");
        node.holdingInPool();
        send(signed).ok();
        node.change(FakeBlocks::makeBlock);
        assertThat(lookUp(signed)).startsWith("sent: It is in block 1000002");
        node.waits(3);
        assertThat(lookUp(signed)).isEqualTo("confirmed: Confirmed in block 1000002.");
    }

    @Test
    void provesThatANewAccountsFirstTransactionExpired() {
        node.archiving().change(chain -> chain.state(0).accounts.clear());
        fund(5 * WND);
        String signed = trip.sign(pay("1"));
        node.passDeadlines();
        assertThat(lookUp(signed)).startsWith("expired");
    }

    @Test
    void letsAnImmortalTransactionLiveUntilTheRuntimeIsUpgraded() {
        String signed = trip.sign(pay("1", "--era", "immortal"));
        node.waits(100_000);
        assertThat(lookUp(signed)).startsWith("signed").contains("immortal");
        node.change(chain -> chain.upgradedAt = chain.best);
        assertThat(lookUp(signed)).startsWith("signed");
        node.waits(3);
        assertThat(lookUp(signed)).startsWith("expired").contains("upgraded");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 6})
    void findsATransactionThatEmptiedItsAccountAndNeverSendsItTwice(int nonce) {
        node.archiving().holdingInPool().has(new FakeState.Account(nonce, 0, WND, 0, 0));
        String signed = everything();
        send(signed).ok();
        node.change(FakeBlocks::makeBlock);
        assertThat(lookUp(signed)).startsWith("sent: It is in block 1000001");
        node.waits(40);
        assertThat(lookUp(signed)).isEqualTo("confirmed: Confirmed in block 1000001.");
        fund(2 * WND);
        node.waits(1000);
        assertThat(standing(send(signed))).startsWith("confirmed");
        node.makeBlocks();
        assertThat(node.timesPaid(RECIPIENT)).isOne();
        node.passDeadlines();
        assertThat(lookUp(signed)).startsWith("confirmed");
    }

    @Test
    void neverCallsAPaymentDeadBecauseItsAccountWasRemovedLater() {
        node.holds(2 * WND + FakeSubstrate.FEE, 0, 0);
        String paid = trip.sign(pay("1"));
        send(paid).ok();
        send(everything()).ok();
        fund(5 * WND);
        node.waits(5);
        send(trip.sign(pay("0.5"))).ok();
        node.passDeadlines();
        assertThat(lookUp(paid)).startsWith("unknown: This node no longer has the blocks");
        node.archiving();
        assertThat(lookUp(paid)).isEqualTo("confirmed: Confirmed in block 1000001.");
    }

    @Test
    void doesNotJudgeByTheNonceOfAnAccountThatWasRemovedAfterTheFinalizedBlock() {
        node.change(chain -> chain.nextState().accounts.clear());
        fund(5 * WND);
        assertThat(lookUp(trip.sign(pay("1")))).startsWith("signed");
    }

    @Test
    void saysOnlyWhatAPrunedNodeCanProve() {
        String next = trip.sign(pay("1"));
        String later = trip.sign(pay("1", "--nonce", "7"));
        String emptying = trip.sign(pay("1", "--set", "allow-death"));
        node.passDeadlines();
        assertThat(lookUp(next)).startsWith("expired");
        assertThat(List.of(lookUp(later), lookUp(emptying))).allMatch(news -> news.startsWith("unknown"));
        node.archiving();
        assertThat(List.of(lookUp(later), lookUp(emptying))).allMatch(news -> news.startsWith("expired"));
    }

    @Test
    void findsABlockJustShortOfWhatIsPrunedAndOneLongAgoWithFewRequests() {
        String signed = trip.sign(pay("1"));
        send(signed).ok();
        node.waits(240);
        assertThat(lookUp(signed)).startsWith("confirmed");
        node.waits(10_000_000);
        assertThat(lookUp(signed)).startsWith("unknown");
        node.archiving();
        int before = node.methods().size();
        assertThat(lookUp(signed)).startsWith("confirmed");
        assertThat(node.methods().size() - before).isLessThan(70);
    }

    @Test
    void looksUpABareExtrinsicWhoseLifeIsOver() {
        String signed = trip.sign(pay("1", "--era", "64"));
        send(signed).ok();
        node.waits(200);
        assertThat(lookUp(Json.parse(signed).path("signed").asText())).startsWith("confirmed");
    }

    @Test
    void callsABatchThatStoppedHalfwayNeitherPaidNorDead() throws IOException {
        String signed = signCall("28000c" + GOOD + BAD + GOOD);
        for (Cli.Run run :
                List.of(trip.broadcast(signed), trip.broadcast(signed), trip.broadcast(signed, "--status"))) {
            assertThat(run.failure(5)).isEqualTo("partly-failed");
            assertThat(standing(run))
                    .startsWith("unknown")
                    .contains(
                            "Call 2 of the batch failed with \"Token(Blocked)\", and the calls after it were not run.");
        }
        assertThat(node.timesPaid(RECIPIENT)).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"280008", "280208", "2a0000" + FakeSubstrate.KEY + "280208"})
    void callsAWrappedCallFailedWhenNothingInItRan(String wrapper) throws IOException {
        assertThat(standing(trip.broadcast(signCall(wrapper + BAD + GOOD))))
                .startsWith("failed")
                .contains("Token(Blocked)");
        assertThat(node.timesPaid(RECIPIENT)).isZero();
    }

    @Test
    void namesAPalletsErrorInABlock() throws IOException {
        assertThat(standing(trip.broadcast(signCall("590204")))).contains("Staking.NotController");
    }
}
