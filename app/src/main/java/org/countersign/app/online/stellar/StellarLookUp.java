package org.countersign.app.online.stellar;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Site;
import org.countersign.app.online.Status;
import org.countersign.chains.Signed;
import org.countersign.chains.stellar.Validity;
import org.countersign.chains.text.Text;

/**
 * Finds a transaction in a ledger, or else finds why it can never be in one. That Horizon lacks a transaction proves
 * nothing, since its history may be cut short or filtered.
 */
final class StellarLookUp {
    /** Each record carries its whole envelope and results, and an answer's size is limited. */
    private static final int PAGE = 50;

    private static final int MOST_PAGES = 10;

    private final Site site;
    private final String id;
    private final Validity ours;

    StellarLookUp(Site site, Signed signed) {
        this.site = site;
        id = requireNonNull(signed.id());
        ours = Validity.of(signed.text());
    }

    Status status() {
        HorizonRoot before = new HorizonRoot(site);
        return inLedger().orElseGet(() -> bySequence(before));
    }

    /** Horizon finds a transaction inside a fee bump by either id, but knows no bump whose inner one ran without it. */
    Optional<Status> inLedger() {
        return find(id).or(() -> ours.innerId(site.network()).flatMap(this::find));
    }

    private Optional<Status> find(String hash) {
        Answer answer = site.get(Node.MAIN, "/transactions/" + hash);
        return answer.isNotFound() ? Optional.empty() : Optional.of(recorded(answer.ok()));
    }

    /** From Horizon's record of this transaction, with or without a fee bump around it. */
    Status recorded(JsonNode record) {
        if (!isOurs(record)) {
            throw NodeException.garbled();
        }
        String outer = record.has("fee_bump_transaction") ? hash(record.path("fee_bump_transaction")) : hash(record);
        String where = "in ledger " + Answer.whole(record, "ledger");
        if (!outer.equals(id)) {
            where += record.has("fee_bump_transaction")
                    ? ", inside the fee bump " + outer
                    : " as " + outer + ", without this fee bump";
        }
        return isSuccessful(record)
                ? new Status(Status.Stage.CONFIRMED, "Confirmed " + where + ".")
                : new Status(
                        Status.Stage.FAILED, "It failed " + where + ". Only its fee and sequence number are spent.");
    }

    private boolean isOurs(JsonNode record) {
        Set<String> ids = Set.copyOf(List.of(id, ours.innerId(site.network()).orElse(id)));
        return ids.contains(hash(record))
                || ids.contains(record.at("/inner_transaction/hash").asText());
    }

    /** A sequence number that is still free after the deadline shows that it never ran, however short the history. */
    private Status bySequence(HorizonRoot before) {
        Optional<String> expiry = expiry(before);
        Optional<HorizonAccount> account = HorizonAccount.find(site, ours.source());
        if (account.isEmpty()) {
            // It may have been merged, even by this transaction.
            return inHistory()
                    .orElseGet(() -> new Status(
                            expiry.isPresent() ? Status.Stage.UNTRACKED : Status.Stage.UNSEEN,
                            "It is not in this node's history, and its account does not exist."));
        }
        long last = account.get().number("sequence").longValueExact();
        if (last >= ours.sequence()) {
            return inHistory()
                    .or(this::inLedger)
                    .orElseGet(
                            () -> new Status(
                                    Status.Stage.UNTRACKED,
                                    "Its sequence number has been used, but this node's history does not show by which transaction."));
        }
        long earlier = ours.sequence() - last - 1;
        return expiry.map(when -> Status.expired("It expired " + when + ", with its sequence number unused."))
                .orElseGet(() -> new Status(
                        Status.Stage.UNSEEN,
                        "It is in no ledger, and its sequence number is still free."
                                + (earlier == 0
                                        ? ""
                                        : " The account has " + Text.count(earlier, "earlier number")
                                                + " to use first.")));
    }

    private Optional<String> expiry(HorizonRoot root) {
        return ours.deadline()
                .filter(deadline -> root.closedAt().filter(deadline::isBefore).isPresent())
                .map(deadline -> "on "
                        + DateTimeFormatter.ofPattern("uuuu-MM-dd 'at' HH:mm:ss 'UTC'", Locale.ROOT)
                                .format(deadline.atOffset(ZoneOffset.UTC))
                        + " by the network's clock")
                .or(() -> ours.endLedger()
                        .filter(end -> root.latestLedger().orElse(0L) >= end)
                        .map(end -> "at ledger " + end));
    }

    /** Goes back through the account's transactions to the one that took the sequence number. */
    private Optional<Status> inHistory() {
        String cursor = "";
        for (int page = 0; page < MOST_PAGES; page++) {
            Answer answer = site.get(
                    Node.MAIN,
                    "/accounts/" + ours.source() + "/transactions?order=desc&include_failed=true&limit=" + PAGE
                            + cursor);
            // 410 is for a page from before the node's history.
            if (answer.isNotFound() || answer.status() == 410) {
                break;
            }
            JsonNode records = answer.ok().at("/_embedded/records");
            if (!records.isArray()) {
                throw NodeException.garbled();
            }
            for (JsonNode record : records) {
                if (Answer.text(record, "source_account").equals(ours.source())) {
                    long sequence = Answer.whole(record, "source_account_sequence");
                    if (sequence <= ours.sequence()) {
                        return sequence == ours.sequence() ? Optional.of(takenBy(record)) : skippedBy(record);
                    }
                }
            }
            if (records.size() < PAGE) {
                break;
            }
            cursor = "&cursor=" + Answer.whole(records.path(PAGE - 1), "paging_token");
        }
        return Optional.empty();
    }

    private Status takenBy(JsonNode record) {
        if (isOurs(record)) {
            return recorded(record);
        }
        return hasRun(record, ours::doesTheSameAs)
                ? new Status(
                        Status.Stage.CONFIRMED,
                        "Confirmed in ledger " + Answer.whole(record, "ledger") + " as " + hash(record)
                                + ", which does the same with the same sequence number.")
                : Status.replaced("Its sequence number was used by " + hash(record) + ".");
    }

    private Optional<Status> skippedBy(JsonNode record) {
        return hasRun(record, earlier -> earlier.bumpsPast(ours))
                ? Optional.of(Status.replaced("Its sequence number was skipped by " + hash(record) + "."))
                : Optional.empty();
    }

    private static boolean hasRun(JsonNode record, Predicate<Validity> wanted) {
        return isSuccessful(record)
                && wanted.test(Answer.understood(() -> Validity.of(Answer.text(record, "envelope_xdr"))));
    }

    private static boolean isSuccessful(JsonNode record) {
        if (!record.path("successful").isBoolean()) {
            throw NodeException.garbled();
        }
        return record.path("successful").asBoolean();
    }

    private static String hash(JsonNode record) {
        String hash = Answer.text(record, "hash");
        if (!hash.matches("[0-9a-f]{64}")) {
            throw NodeException.garbled();
        }
        return hash;
    }
}
