package org.countersign.app.online.polkadot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.chains.polkadot.codec.XxHash;
import org.countersign.chains.testing.polkadot.ReferenceState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Proxies, votes and stake, in the state of the reference vectors. */
class PolkadotOverviewTest extends SharedTrip {
    private static final String REAL = FakeSharedHub.PROXIED;
    private static final String DELAYED = WestendTrip.address("f0".repeat(32));

    @BeforeEach
    void fill() {
        hub.holdReferenceState();
        hub.fund(REAL, 40);
    }

    @Test
    void aProxyPaysFromTheRealAccountAndPaysTheFeeItself() {
        ann.run("", "accounts", "add-proxied", REAL, "--signer", "Ann", "--name", "Vault")
                .ok();
        assertThat(ann.pay("Vault", "41").failure(2)).isEqualTo("insufficient-funds");
        assertThat(ann.send(ann.pay("Vault", "30")).path("state").asText()).isEqualTo("confirmed");
        assertThat(hub.account(REAL).free()).isEqualTo(10 * WND);
        assertThat(hub.account(ann.address).free()).isEqualTo(10 * WND - FakeSubstrate.FEE);

        String second = ann.sign(ann.pay("Vault", "1"));
        hub.node.change(chain -> chain.nextState().blocked.add(FakeSharedHub.key(RECIPIENT)));
        assertThat(ann.online(second, "broadcast", "-").json().path("state").asText())
                .isEqualTo("failed");
    }

    @Test
    void refusesAProxyThatTheNetworkWouldNotLetAct() {
        bob.run("", "accounts", "add-proxied", REAL, "--signer", "Bob").ok();
        assertThat(bob.pay(REAL, "1").failure(2)).isEqualTo("not-a-proxy");
        assertThat(bob.section(REAL, "proxies").at("/0/label").asText()).isEqualTo("Not a proxy");
        bob.run("", "accounts", "add-proxied", REAL, "--signer", DELAYED).ok();
        assertThat(bob.pay(REAL, "1").failure(2)).isEqualTo("delayed-proxy");
        assertThat(bob.run("", "accounts", "add-proxied", REAL, "--signer", REAL)
                        .failure(2))
                .isEqualTo("bad-proxy");
    }

    @Test
    void aMultisigThatIsAProxyPaysFromTheRealAccount() {
        String key = ReferenceState.storage().keySet().stream()
                .filter(each -> each.endsWith("77".repeat(32)))
                .findFirst()
                .orElseThrow();
        hub.node.stores(key, "0x04" + FakeSharedHub.key(multisig) + "00".repeat(21));
        ann.run("", "accounts", "add-proxied", REAL, "--signer", "Club").ok();
        Cli.Run request = ann.pay(REAL, "30");
        assertThat(ann.send(request).path("state").asText()).isEqualTo("approved");
        assertThat(ann.section(REAL, "multisig").at("/0/value").asText()).contains(multisig);
        assertThat(bob.send(bob.online(request.out(), "prepare", "--approve", "-"))
                        .path("state")
                        .asText())
                .isEqualTo("confirmed");
        assertThat(hub.account(REAL).free()).isEqualTo(10 * WND);
    }

    @Test
    void addsAndRemovesProxies() {
        JsonNode delayed = ann.section("Ann", "proxies").get(1);
        assertThat(delayed.path("label").asText()).isEqualTo("Governance, with a delay of 600 blocks");
        assertThat(summary(ann.act(delayed.at("/actions/0"))))
                .isEqualTo("Remove " + DELAYED + " as a proxy of type Governance.");
        assertThat(choices("add-proxy", "proxy-type"))
                .map(choice -> choice.split(" \\| ")[0])
                .startsWith("Any", "NonTransfer", "Governance");
        Cli.Run added = form("add-proxy", "proxy=" + bob.address, "proxy-type=Staking");
        assertThat(claim(added, "Proxy's deposit")).startsWith("0.0000033 WND");
    }

    @Test
    void offersToFreeOnlyWhatNoVoteHolds() {
        JsonNode votes = ann.section("Ann", "votes");
        assertThat(lines(votes))
                .map(line -> line.replaceAll("20\\d\\d-\\d\\d-\\d\\d", "DAY"))
                .containsExactly(
                        "Track 0: 9 WND is locked. The votes of 4 WND are delegated to " + DELAYED
                                + ". Earlier votes hold 9 WND until about DAY. []",
                        "Referendum 1: Aye with 50 WND and conviction 1. The referendum has ended. [Remove vote]",
                        "Referendum 2: Aye with 40 WND and conviction 6. The referendum has ended. [Remove vote]",
                        "Referendum 4: Nay with 10 WND. The referendum is open. [Remove vote]",
                        "Track 33: 50 WND is locked. 40 WND of it can be unlocked. [Unlock]",
                        "Referendum 0: Abstains with 5 WND. The referendum has ended. [Remove vote]",
                        "Referendum 3: Nay with 30 WND and conviction 3. That side won, so the amount is locked until about DAY. []",
                        "Track 34: 30 WND is locked. []");
        assertThat(summary(ann.act(votes.at("/4/actions/0"))))
                .contains("referendum 1", "referendum 2", "voting locks")
                .doesNotContain("referendum 4");
        assertThat(summary(form("remove-vote", "referendum=4"))).endsWith("track 33.");
        assertThat(form("remove-vote", "referendum=9").failure(2)).isEqualTo("no-vote");
    }

    @Test
    void votesOnlyOnAnOpenReferendumAndWithWhatTheAccountHolds() {
        assertThat(choices("vote", "referendum")).containsExactly("Referendum 4 | Open for votes, on track 33 | false");
        assertThat(summary(form("vote", "referendum=4", "side=aye", "amount=9.9")))
                .startsWith("Vote aye on referendum 4 with 9.9 WND");
        assertThat(form("vote", "referendum=4", "side=aye", "amount=11").failure(2))
                .isEqualTo("insufficient-funds");
        assertThat(form("vote", "referendum=1", "side=aye", "amount=1").failure(2))
                .isEqualTo("not-ongoing");
    }

    @Test
    void summarisesStakeWithTheActionsThatApply() {
        assertThat(lines(ann.section("Ann", "staking")))
                .containsExactly(
                        "Bonded: 300 WND [Bond more, Unbond]",
                        "Nominates: " + WestendTrip.address("22".repeat(32)) + " [Change validators]",
                        "Unbonding: 20 WND, until era 2028, about 2026-12-27 []",
                        "Withdrawable: 7 WND [Withdraw]");
        assertThat(lines(ann.section("Ann", "pool")))
                .containsExactly(
                        "Bonded in pool 12: 72 WND [Add stake, Unbond]",
                        "Rewards: 0.25 WND [Claim]",
                        "Unbonding: 5 WND, until era 2002, about 2026-12-21 []",
                        "Withdrawable: 2 WND [Withdraw]");
        assertThat(lines(bob.section("Bob", "staking"))).containsExactly("Bonded: Nothing [Bond, Join a pool]");
    }

    @Test
    void listsPoolsAndValidatorsAndMarksThoseThatWouldRefuse() {
        assertThat(choices("pool-join", "pool"))
                .containsExactly(
                        "Pool 3 | Closed to new members. 0% commission, 2 members, 5000 points | true",
                        "Pool 7 | Being dissolved. 0% commission, 1 member, 5000 points | true",
                        "Pool 12: Harbour | 2.5% commission, 40 members, 5000 points | false",
                        "Pool 300 | Full. 0% commission, 100 members, 5000 points | true");
        assertThat(choices("nominate", "validator"))
                .map(choice -> choice.substring(choice.indexOf('|') + 2))
                .containsExactly(
                        "5% commission | false",
                        "0% commission, nominated by this account | false",
                        "Takes no new nominators. 100% commission | true");
    }

    @Test
    void readsMoreValidatorsThanANodeGivesAtOnce() {
        String prefix = keyOf("staking.validators").substring(0, 66);
        for (int index = 0; index < 1200; index++) {
            String key = FakeSubstrate.u32(index) + "ee".repeat(28);
            hub.node.stores(
                    prefix + HexFormat.of().formatHex(XxHash.twox(HexFormat.of().parseHex(key), 1)) + key, "0x0000");
        }
        assertThat(choices("nominate", "validator"))
                .hasSize(1203)
                .doesNotHaveDuplicates()
                .isSorted();
    }

    @Test
    void saysSoWhenAPartCannotBeRead() {
        hub.node.stores(keyOf("staking.ledger"), "0x01");
        assertThat(ann.section("Ann", "staking").at("/0/label").asText()).isEqualTo("Not known");
        assertThat(ann.section("Ann", "pool")).hasSize(4);
    }

    private static String keyOf(String item) {
        return ReferenceState.cases("storage.json").stream()
                .filter(each -> each.path("name").asText().equals(item))
                .findFirst()
                .orElseThrow()
                .path("key")
                .asText();
    }

    private Cli.Run form(String id, String... settings) {
        return ann.online(
                "",
                Stream.concat(
                                Stream.of("prepare", "--from", "Ann", "--form", id),
                                Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                        .toArray(String[]::new));
    }

    private String summary(Cli.Run prepared) {
        return ann.run(prepared.ok().toString(), "inspect", "-")
                .ok()
                .at("/review/summary")
                .asText();
    }

    private List<String> choices(String form, String field) {
        return ann.online("", "choices", "Ann", "--form", form, "--field", field)
                .ok()
                .path("choices")
                .valueStream()
                .map(choice -> choice.path("label").asText() + " | "
                        + choice.path("note").asText() + " | "
                        + choice.path("refused").asText())
                .toList();
    }

    private static List<String> lines(JsonNode lines) {
        return lines.valueStream()
                .map(line ->
                        line.path("label").asText() + ": " + line.path("value").asText() + " " + labels(line))
                .toList();
    }
}
