package org.countersign.app.store;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.files.ReviewJson;
import org.countersign.chains.Signed;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** Everything that was signed. */
public final class History {
    /** A line of the list. A message has no transaction id. */
    public record Entry(
            long id,
            Instant signedAt,
            String chain,
            String network,
            String signer,
            String summary,
            @Nullable String transactionId) {}

    /** What an entry holds besides its line; the review is JSON. */
    public record Saved(Signed signed, JsonNode review) {}

    /** A saved transaction that uses the same nonce or sequence as a new one. */
    public record Rival(Instant signedAt, String summary, boolean samePayload) {}

    private final Database database;

    History(Database database) {
        this.database = database;
    }

    public void add(Instant when, String signer, Review review, byte[] payload, Signed signed) {
        String searchable = Stream.concat(
                        Stream.of(
                                review.summary(),
                                review.network().label(),
                                signer,
                                requireNonNullElse(signed.id(), ""),
                                LocalDate.ofInstant(when, ZoneId.systemDefault())
                                        .toString()),
                        Stream.concat(
                                review.effects().all().stream().map(Effect::text),
                                review.fields().stream().map(Row::value)))
                .collect(Collectors.joining("\n"))
                .toLowerCase(Locale.ROOT);
        database.atomically(() -> {
            database.update(
                    """
                    INSERT INTO history (signed_at, chain, network, signer, summary, transaction_id, slot, payload_hash,
                      searchable, signature, extension, signed, context, review) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    when.toEpochMilli(),
                    review.chain(),
                    review.network().id(),
                    signer,
                    review.summary(),
                    signed.id(),
                    review.slot(),
                    hash(payload),
                    searchable,
                    signed.signature(),
                    signed.extension(),
                    signed.text(),
                    signed.context(),
                    Json.compact(ReviewJson.write(review)));
            review.recipients()
                    .forEach(address ->
                            database.update("INSERT OR IGNORE INTO recipients VALUES (?, ?)", review.chain(), address));
        });
    }

    /** Newest first: the entries that hold the text anywhere, or one of the addresses. */
    public List<Entry> search(String text, Collection<String> addresses) {
        ArrayNode terms = JsonNodeFactory.instance.arrayNode().add(text.strip().toLowerCase(Locale.ROOT));
        addresses.forEach(address -> terms.add(address.toLowerCase(Locale.ROOT)));
        return database.query(
                """
                SELECT id, signed_at, chain, network, signer, summary, transaction_id FROM history
                WHERE EXISTS (SELECT 1 FROM json_each(?) WHERE instr(searchable, value) > 0) ORDER BY history.id DESC""",
                row -> new Entry(
                        row.getLong(1),
                        Instant.ofEpochMilli(row.getLong(2)),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7)),
                Json.compact(terms));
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

    /** A different transaction is reported before the same one. */
    public Optional<Rival> rival(Review review, byte[] payload) {
        return database
                .query(
                        """
                SELECT signed_at, summary, payload_hash = ? AS same FROM history
                WHERE chain = ? AND network = ? AND slot = ? ORDER BY same, id DESC LIMIT 1""",
                        row -> new Rival(Instant.ofEpochMilli(row.getLong(1)), row.getString(2), row.getBoolean(3)),
                        hash(payload),
                        review.chain(),
                        review.network().id(),
                        review.slot())
                .stream()
                .findFirst();
    }

    private static String hash(byte[] payload) {
        return HexFormat.of().formatHex(Hashes.sha256(payload));
    }
}
