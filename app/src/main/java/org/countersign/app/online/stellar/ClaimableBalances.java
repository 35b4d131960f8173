package org.countersign.app.online.stellar;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Choice;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Overview;
import org.countersign.app.online.Site;
import org.countersign.chains.Coin;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.Outline;
import org.countersign.chains.stellar.StellarFields;

/** The balances that wait for one account, and whether stellar-core would let it claim each of them now. */
final class ClaimableBalances {
    /** Horizon's largest page. Anyone can leave an account any number of balances, so only the newest are listed. */
    private static final int MOST = 200;

    private static final int DECIMALS = 7;

    /** @param obstacle why it cannot be claimed now; empty if it can */
    private record Claimable(String id, String amount, String issuer, String obstacle) {
        String note() {
            return ((issuer.isEmpty() ? "" : "Issued by " + issuer + ". ") + obstacle).strip();
        }
    }

    private final Site site;
    private final HorizonAccount account;
    private final Instant now;

    ClaimableBalances(Site site, HorizonAccount account) {
        this.site = site;
        this.account = account;
        now = new HorizonRoot(site).closedAt().orElseGet(site.clock()::instant);
    }

    Optional<Overview.Section> section() {
        List<Overview.Line> lines = new ArrayList<>();
        for (Claimable balance : list()) {
            boolean ready = balance.obstacle.isEmpty();
            lines.add(new Overview.Line(
                    balance.amount,
                    (balance.note() + (ready ? " It can be claimed now." : "")).strip(),
                    ready
                            ? List.of(new Overview.Action(
                                    "Claim", StellarFields.CLAIM_FORM, Map.of(StellarFields.BALANCE_ID, balance.id)))
                            : List.of()));
        }
        if (lines.size() >= MOST) {
            lines.add(new Overview.Line(
                    "More", "Only the newest " + MOST + " are listed. Any other can be claimed by its id.", List.of()));
        }
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Overview.Section("claimable-balances", "Claimable balances", lines));
    }

    List<Choice> choices() {
        return list().stream()
                .map(balance -> new Choice(balance.id, balance.amount, balance.note(), !balance.obstacle.isEmpty()))
                .toList();
    }

    /** Refuses a claim that would fail. A claim does not state its amount, so that is returned for the review. */
    Row check(Values values) {
        String id = values.read(StellarFields.BALANCE_ID, Outline::balanceId);
        Answer answer = site.get(Node.MAIN, "/claimable_balances/" + id);
        if (answer.isNotFound()) {
            throw values.refuse(
                    StellarFields.BALANCE_ID,
                    "no-balance",
                    "There is no such balance. It may have been claimed already.",
                    "Check the id and the network.");
        }
        Claimable balance = read(answer.ok());
        if (!balance.id.equals(id)) {
            throw NodeException.garbled();
        }
        if (!balance.obstacle.isEmpty()) {
            throw values.refuse(
                    StellarFields.BALANCE_ID,
                    "cannot-claim",
                    balance.obstacle,
                    "Claim it when that has changed, or choose another.");
        }
        return new Row(
                "The balance holds",
                balance.amount + (balance.issuer.isEmpty() ? "" : ", issued by " + balance.issuer));
    }

    private List<Claimable> list() {
        JsonNode records = site.get(
                        Node.MAIN, "/claimable_balances?claimant=" + account.address() + "&order=desc&limit=" + MOST)
                .ok()
                .at("/_embedded/records");
        if (!records.isArray()) {
            throw NodeException.garbled();
        }
        return records.valueStream().map(this::read).toList();
    }

    private Claimable read(JsonNode record) {
        String asset = Answer.text(record, "asset");
        if (!asset.matches("native|[A-Za-z0-9]{1,12}:G[A-Z2-7]{55}")) {
            throw NodeException.garbled();
        }
        int colon = asset.indexOf(':');
        Coin coin = colon < 0 ? site.network().coin() : new Coin(asset.substring(0, colon), DECIMALS);
        String issuer = colon < 0 ? "" : asset.substring(colon + 1);
        BigInteger amount = new HorizonAccount.Line(record).amount("amount");
        String obstacle = record.path("claimants")
                .valueStream()
                .filter(claimant -> claimant.path("destination").asText().equals(account.address()))
                .findFirst()
                .map(claimant ->
                        timeObstacle(claimant.path("predicate")).orElseGet(() -> trustObstacle(coin, issuer, amount)))
                .orElse("This account is not among those that can claim it.");
        return new Claimable(
                Answer.understood(() -> Outline.balanceId(Answer.text(record, "id"))),
                coin.format(amount),
                issuer,
                obstacle);
    }

    private Optional<String> timeObstacle(JsonNode predicate) {
        if (holds(predicate, now.getEpochSecond())) {
            return Optional.empty();
        }
        // A condition can only change at one of the times that it names.
        return Optional.of(predicate.findParents("abs_before").stream()
                .map(ClaimableBalances::limit)
                .filter(time ->
                        time > now.getEpochSecond() && time <= Instant.MAX.getEpochSecond() && holds(predicate, time))
                .min(Comparator.naturalOrder())
                .map(time -> "It can be claimed from " + Instant.ofEpochSecond(time) + ".")
                .orElse("This account can no longer claim it."));
    }

    private String trustObstacle(Coin coin, String issuer, BigInteger amount) {
        if (issuer.isEmpty() || issuer.equals(account.address())) {
            return "";
        }
        HorizonAccount.Line line = account.trustline(coin.ticker(), issuer).orElse(null);
        if (line == null) {
            return "Claiming it takes a trustline, which this account does not have.";
        }
        if (!line.isAuthorized()) {
            return "The issuer does not let this account hold it.";
        }
        return line.room().compareTo(amount) < 0 ? "The account's trustline has no room for it." : "";
    }

    /** Core turns a relative time into an absolute one when the balance is made, so none is left here. */
    private static boolean holds(JsonNode predicate, long time) {
        if (predicate.path("unconditional").asBoolean()) {
            return true;
        }
        if (predicate.has("abs_before")) {
            return time < limit(predicate);
        }
        if (predicate.has("not")) {
            return !holds(predicate.path("not"), time);
        }
        boolean both = predicate.has("and");
        JsonNode parts = predicate.path(both ? "and" : "or");
        if (!parts.isArray() || parts.size() != 2) {
            throw NodeException.garbled();
        }
        boolean first = holds(parts.path(0), time);
        boolean second = holds(parts.path(1), time);
        return both ? first && second : first || second;
    }

    private static long limit(JsonNode predicate) {
        return Answer.whole(predicate, "abs_before_epoch");
    }
}
