package org.countersign.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.files.ReviewJson;
import org.countersign.chains.Signed;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** Writes the history's entries, and keeps one state for each transaction however many entries it has. */
public final class Transactions {
    /** An offline computer never learns an outcome, so without a limit it would doubt each month's rent. */
    public static final Duration UNSENT_MATTERS_FOR = Duration.ofDays(14);

    private static final String ONE = " chain = ? AND network = ? AND transaction_id = ? ";
    private static final String MAY_PAY = " state IN ('prepared', 'signed', 'sent', 'unknown', 'approved') ";

    /**
     * What is saved of a transaction besides its signature.
     *
     * @param review the one that was shown
     * @param request its unsigned text; null for what was signed elsewhere
     */
    public record Item(
            Instant when,
            String signer,
            Review review,
            byte[] payload,
            @Nullable String request,
            String batch,
            int position) {}

    private record Place(long entry, String batch, int position) {}

    private final Database database;

    Transactions(Database database) {
        this.database = database;
    }

    /** Keeps a request for later, unless it is known already. It takes the place of an earlier draft of itself. */
    public void addPrepared(Item item) {
        database.atomically(() -> {
            if (withRequest(item.review().chain(), item.review().network().id(), requireNonNull(item.request()))
                    .isEmpty()) {
                drafts(item).forEach(draft -> remove(draft.entry()));
                insert(
                        item,
                        item.batch(),
                        item.position(),
                        null,
                        new Standing(TransactionState.PREPARED, "", item.when()));
            }
        });
    }

    /** A signature takes the place of its request, in that one's batch. */
    public void add(Item item, Signed signed) {
        Review review = item.review();
        database.atomically(() -> {
            List<Place> drafts = drafts(item);
            drafts.forEach(draft -> remove(draft.entry()));
            Place place = drafts.isEmpty() ? new Place(0, item.batch(), item.position()) : drafts.get(0);
            Standing standing = standing(review.chain(), review.network().id(), signed)
                    .orElse(new Standing(TransactionState.SIGNED, "", item.when()));
            insert(item, place.batch(), place.position(), signed, standing);
            review.recipients()
                    .forEach(address ->
                            database.update("INSERT OR IGNORE INTO recipients VALUES (?, ?)", review.chain(), address));
        });
    }

    /** Whether this transaction is saved with this signature. A co-signer's copy has the same id, but another one. */
    public boolean holds(String chain, String network, Signed signed) {
        return !database.query(
                        "SELECT 1 FROM history WHERE" + ONE + "AND signature = ?",
                        row -> true,
                        chain,
                        network,
                        signed.id(),
                        signed.signature())
                .isEmpty();
    }

    /** Every signed copy of a transaction, oldest first. */
    public List<Signed> copies(String chain, String network, String id) {
        return database.query(
                "SELECT signed, signature, extension, context FROM history WHERE" + ONE + "ORDER BY id",
                row -> new Signed(row.getString(1), row.getString(2), id, row.getString(3), row.getString(4)),
                chain,
                network,
                id);
    }

    /** Gives the copy with this signature the further signatures that have come to it. */
    public void extendCopy(String chain, String network, Signed combined) {
        database.update(
                "UPDATE history SET signed = ?, context = ? WHERE" + ONE + "AND signature = ?",
                combined.text(),
                combined.context(),
                chain,
                network,
                combined.id(),
                combined.signature());
    }

    public Optional<Standing> standing(String chain, String network, Signed signed) {
        return database
                .query(History.ENTRY + "WHERE" + ONE + "LIMIT 1", History::entry, chain, network, signed.id())
                .stream()
                .flatMap(entry -> Stream.ofNullable(entry.standing()))
                .findFirst();
    }

    /**
     * Changes a state, from whatever is saved at that moment: another thread or process may be following it too.
     * What is confirmed stays so. Returns the state as it then is, or nothing for a transaction that is not saved.
     */
    public Optional<Standing> update(String chain, String network, Signed signed, UnaryOperator<Standing> change) {
        database.atomically(() -> standing(chain, network, signed)
                .filter(before -> !before.state().hasSucceeded())
                .map(change)
                .ifPresent(next -> {
                    database.update(
                            "UPDATE history SET state = ?, state_detail = ?, state_since = ? WHERE" + ONE,
                            next.state().id(),
                            next.detail(),
                            next.since().toEpochMilli(),
                            chain,
                            network,
                            signed.id());
                    settleRivals(chain, network, signed, next.since());
                }));
        return standing(chain, network, signed);
    }

    /**
     * Of the transactions that share a nonce, one that does the same as the confirmed one is that transaction with
     * another fee or signature. It counts as confirmed whatever a node says of its id, or it would be paid again.
     */
    private void settleRivals(String chain, String network, Signed signed, Instant now) {
        database.update("""
                UPDATE history SET state = winner.state, state_since = ?,
                    state_detail = iif(winner.state = 'approved', 'Recorded as ', 'Confirmed as ') || winner.transaction_id || ', which does the same with the same nonce.'
                FROM history AS winner
                WHERE winner.chain = ? AND winner.network = ? AND winner.state IN ('confirmed', 'approved')
                    AND winner.slot = (SELECT slot FROM history WHERE transaction_id = ? AND chain = winner.chain)
                    AND history.chain = winner.chain AND history.network = winner.network AND history.slot = winner.slot
                    AND (history.effects_hash = winner.effects_hash OR history.payload_hash = winner.payload_hash)
                    AND history.state IN ('signed', 'sent', 'unknown', 'replaced')
                    AND (history.state = 'replaced' OR winner.transaction_id = ?)""", now.toEpochMilli(), chain, network, signed.id(), signed.id());
    }

    /** A batch's entries in order; of a place that was signed twice, the later. */
    public List<History.Entry> batch(String id) {
        return database.query(
                History.ENTRY
                        + "WHERE id IN (SELECT max(id) FROM history WHERE batch = ? AND batch <> '' GROUP BY position) ORDER BY position",
                History::entry,
                id);
    }

    /** The entries that were made from this very request, newest first. */
    public List<History.Entry> withRequest(String chain, String network, String request) {
        return database.query(
                History.ENTRY + "WHERE chain = ? AND network = ? AND request_hash = ? ORDER BY id DESC",
                History::entry,
                chain,
                network,
                hash(request));
    }

    /** The entries that a later one stands for: the same transaction, or the same confirmed effects with the same nonce. */
    public Set<Long> duplicates() {
        return Set.copyOf(database.query("""
                SELECT earlier.id FROM history AS earlier WHERE EXISTS (
                    SELECT 1 FROM history AS later WHERE later.chain = earlier.chain AND later.network = earlier.network
                        AND later.slot = earlier.slot AND later.id > earlier.id
                        AND (later.transaction_id = earlier.transaction_id
                            OR (later.state = 'confirmed' AND earlier.state = 'confirmed'
                                AND later.effects_hash = earlier.effects_hash)))""", row -> row.getLong(1)));
    }

    /** Whether these very bytes were prepared here, and wait for a signature. */
    public boolean awaitsSignature(String chain, String network, byte[] payload) {
        return !database.query(
                        "SELECT 1 FROM history WHERE state = 'prepared' AND chain = ? AND network = ? AND payload_hash = ?",
                        row -> true,
                        chain,
                        network,
                        History.hash(payload))
                .isEmpty();
    }

    /** The unsigned text of an entry that is only prepared. */
    public Optional<String> request(History.Entry entry) {
        return database
                .query(
                        "SELECT request FROM history WHERE id = ? AND request IS NOT NULL",
                        row -> row.getString(1),
                        entry.id())
                .stream()
                .findFirst();
    }

    /** Forgets a batch's requests that were never signed here. */
    public void discardPrepared(String batch) {
        database.atomically(
                () -> batch(batch).stream().filter(History.Entry::isPrepared).forEach(entry -> remove(entry.id())));
    }

    /** One entry for each signed transaction that is under way, or that was signed after this time and is not yet sent. */
    public List<History.Entry> toFollow(Instant signedAfter) {
        return database.query(History.ENTRY + """
                        WHERE id IN (
                            SELECT max(id) FROM history WHERE slot IS NOT NULL AND transaction_id IS NOT NULL
                                AND (state IN ('sent', 'unknown') OR (state = 'signed' AND signed_at > ?))
                            GROUP BY chain, network, transaction_id)
                        ORDER BY id""", History::entry, signedAfter.toEpochMilli());
    }

    /** Open transactions and recorded approvals that make this payment too, and could go through beside the review's. Newest first. */
    public List<History.Entry> alsoPaying(Review review, byte[] payload, Effect payment) {
        return database.query(
                History.ENTRY
                        + "JOIN payments ON entry = history.id WHERE recipient = ? AND amount = ? AND chain = ? AND network = ?"
                        + " AND slot IS NOT NULL AND slot IS NOT ? AND payload_hash <> ? AND" + MAY_PAY
                        + "ORDER BY id DESC",
                History::entry,
                requireNonNull(payment.to()).name(),
                requireNonNull(payment.amount()).text(),
                review.chain(),
                review.network().id(),
                review.slot(),
                History.hash(payload));
    }

    private List<Place> drafts(Item item) {
        Review review = item.review();
        return database.query(
                """
                SELECT id, batch, position FROM history WHERE state = 'prepared' AND chain = ? AND network = ?
                    AND (payload_hash = ? OR (slot = ? AND effects_hash = ?))""",
                row -> new Place(row.getLong(1), row.getString(2), row.getInt(3)),
                review.chain(),
                review.network().id(),
                History.hash(item.payload()),
                review.slot(),
                effectsHash(review));
    }

    private void remove(long entry) {
        database.update("DELETE FROM payments WHERE entry = ?", entry);
        database.update("DELETE FROM history WHERE id = ?", entry);
    }

    private void insert(Item item, String batch, int position, @Nullable Signed signed, Standing standing) {
        Review review = item.review();
        Signed result = requireNonNullElse(signed, new Signed("", "", null, ""));
        Gist gist = Gist.of(review);
        long entry = database.query(
                        """
                        INSERT INTO history (signed_at, chain, network, signer, summary, transaction_id, slot, payload_hash,
                            searchable, signature, extension, signed, context, review, state, state_detail, state_since,
                            batch, position, effects_hash, request_hash, request,
                            counterparty, counterparties, amount_text, asset, quantity)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                        RETURNING id""",
                        row -> row.getLong(1),
                        item.when().toEpochMilli(),
                        review.chain(),
                        review.network().id(),
                        item.signer(),
                        review.summary(),
                        result.id(),
                        review.slot(),
                        History.hash(item.payload()),
                        searchable(item, result),
                        result.signature(),
                        result.extension(),
                        result.text(),
                        result.context(),
                        Json.compact(ReviewJson.write(review)),
                        standing.state().id(),
                        standing.detail(),
                        standing.since().toEpochMilli(),
                        batch,
                        position,
                        effectsHash(review),
                        item.request() == null ? null : hash(item.request()),
                        signed == null ? item.request() : null,
                        gist.counterparty(),
                        gist.counterparties(),
                        gist.amount(),
                        gist.asset(),
                        gist.quantity() == null ? null : gist.quantity().toPlainString())
                .get(0);
        review.effects()
                .payments()
                .forEach(payment -> database.update(
                        "INSERT OR IGNORE INTO payments VALUES (?, ?, ?)",
                        entry,
                        requireNonNull(payment.to()).name(),
                        requireNonNull(payment.amount()).text()));
    }

    private static String searchable(Item item, Signed signed) {
        Review review = item.review();
        return Stream.of(
                        Stream.of(
                                review.summary(),
                                review.network().label(),
                                item.signer(),
                                requireNonNullElse(signed.id(), ""),
                                LocalDate.ofInstant(item.when(), ZoneId.systemDefault())
                                        .toString()),
                        review.effects().all().stream().map(Effect::text),
                        review.fields().stream().map(Row::value))
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"))
                .toLowerCase(Locale.ROOT);
    }

    /** The same for two transactions that do the same but for their fees. A payment's words depend on who reads them. */
    private static @Nullable String effectsHash(Review review) {
        String all = review.effects().all().stream()
                .filter(effect -> effect.kind() != Effect.Kind.FEE)
                .map(effect -> effect.kind() == Effect.Kind.PAY && effect.to() != null && effect.amount() != null
                        ? effect.to().text() + " " + effect.amount().text()
                        : effect.text())
                .collect(Collectors.joining("\n"));
        return all.isEmpty() ? null : hash(all);
    }

    private static String hash(String text) {
        return History.hash(text.getBytes(UTF_8));
    }
}
