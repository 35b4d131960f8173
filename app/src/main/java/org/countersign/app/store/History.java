package org.countersign.app.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.countersign.chains.Signed;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** Everything that was prepared, signed or sent. */
public final class History {
    static final String ENTRY = """
            SELECT history.id, signed_at, chain, network, signer, summary, transaction_id, state, state_detail, state_since,
                state = 'prepared' OR (transaction_id IS NOT NULL AND slot IS NOT NULL), batch,
                counterparty, counterparties, amount_text, asset, quantity
            FROM history
            """;

    /**
     * A line of the list. A message has no transaction id, and neither has what is only prepared.
     *
     * @param standing null for what is never sent to a node, such as a message or a sign-in
     * @param batch shared by transactions that were made together; empty for none
     */
    public record Entry(
            long id,
            Instant signedAt,
            String chain,
            String network,
            String signer,
            String summary,
            @Nullable String transactionId,
            @Nullable Standing standing,
            String batch,
            Gist gist) {
        public Entry(
                long id,
                Instant signedAt,
                String chain,
                String network,
                String signer,
                String summary,
                @Nullable String transactionId) {
            this(id, signedAt, chain, network, signer, summary, transactionId, null, "", Gist.NONE);
        }

        public boolean isPrepared() {
            return standing != null && standing.state() == TransactionState.PREPARED;
        }

        public boolean isUnfinished() {
            return standing != null && standing.state().isOpen();
        }
    }

    /** What an entry holds besides its line; the review is JSON. */
    public record Saved(Signed signed, JsonNode review) {}

    /** A saved transaction that uses the same nonce or sequence as a new one. */
    public record Rival(Instant signedAt, String summary, boolean samePayload) {}

    private final Database database;

    History(Database database) {
        this.database = database;
    }

    public void add(Instant when, String signer, Review review, byte[] payload, Signed signed) {
        new Transactions(database).add(new Transactions.Item(when, signer, review, payload, null, "", 0), signed);
    }

    /** Newest first: the signed entries that hold the text anywhere, or one of the addresses. */
    public List<Entry> search(String text, Collection<String> addresses) {
        return searchAll(text, addresses).stream()
                .filter(entry -> !entry.isPrepared())
                .toList();
    }

    /** The same with those that are only prepared. */
    public List<Entry> searchAll(String text, Collection<String> addresses) {
        ArrayNode terms = JsonNodeFactory.instance.arrayNode().add(text.strip().toLowerCase(Locale.ROOT));
        addresses.forEach(address -> terms.add(address.toLowerCase(Locale.ROOT)));
        return database.query(
                ENTRY
                        + "WHERE EXISTS (SELECT 1 FROM json_each(?) WHERE instr(searchable, value) > 0) ORDER BY history.id DESC",
                History::entry,
                Json.compact(terms));
    }

    static Entry entry(ResultSet row) throws SQLException {
        Standing standing = new Standing(
                TransactionState.of(row.getString(8)), row.getString(9), Instant.ofEpochMilli(row.getLong(10)));
        return new Entry(
                row.getLong(1),
                Instant.ofEpochMilli(row.getLong(2)),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getString(6),
                row.getString(7),
                row.getBoolean(11) ? standing : null,
                row.getString(12),
                new Gist(
                        row.getString(13),
                        row.getInt(14),
                        row.getString(15),
                        row.getString(16),
                        row.getBigDecimal(17)));
    }

    public Saved open(Entry entry) {
        return database.query(
                        "SELECT signed, signature, extension, review, context FROM history WHERE id = ?",
                        row -> new Saved(
                                new Signed(
                                        row.getString(1),
                                        row.getString(2),
                                        entry.transactionId(),
                                        row.getString(3),
                                        row.getString(5)),
                                Json.parse(row.getString(4))),
                        entry.id())
                .get(0);
    }

    public List<String> recipients(String chain) {
        return database.query("SELECT address FROM recipients WHERE chain = ?", row -> row.getString(1), chain);
    }

    /** A different transaction is reported before the same one. One that has expired competes with none. */
    public Optional<Rival> rival(Review review, byte[] payload) {
        return database
                .query(
                        """
                SELECT signed_at, summary, payload_hash = ? AS same FROM history
                WHERE chain = ? AND network = ? AND slot = ? AND state NOT IN ('prepared', 'expired')
                        ORDER BY same, id DESC LIMIT 1""",
                        row -> new Rival(Instant.ofEpochMilli(row.getLong(1)), row.getString(2), row.getBoolean(3)),
                        hash(payload),
                        review.chain(),
                        review.network().id(),
                        review.slot())
                .stream()
                .findFirst();
    }

    static String hash(byte[] payload) {
        return HexFormat.of().formatHex(Hashes.sha256(payload));
    }
}
