package org.countersign.app.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.SigningRule;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * What the online computer hands to the offline one. Only the transactions are ever signed; the rest is its
 * preparer's word.
 *
 * @param path where the preparer expects the signer's key
 * @param claims what the preparer learned from a node, by label
 * @param rules who may sign, by the preparer's word, where it takes more than the account's own key
 */
public record RequestFile(
        String chain,
        String network,
        List<String> transactions,
        String signer,
        @Nullable String path,
        @Nullable String scheme,
        Instant preparedAt,
        @Nullable Instant deadline,
        List<Row> claims,
        List<SigningRule> rules) {
    public static final String EXTENSION = "countersign";
    private static final String FORMAT = "countersign-request";
    private static final int VERSION = 1;

    public RequestFile(
            String chain,
            String network,
            List<String> transactions,
            String signer,
            @Nullable String path,
            @Nullable String scheme,
            Instant preparedAt,
            @Nullable Instant deadline,
            List<Row> claims) {
        this(chain, network, transactions, signer, path, scheme, preparedAt, deadline, claims, List.of());
    }

    public static boolean isOne(JsonNode json) {
        return json.path("format").asText().equals(FORMAT);
    }

    public static RequestFile read(JsonNode json) {
        Json.checkVersion(json, VERSION);
        return new RequestFile(
                Json.text(json, "chain"),
                Json.text(json, "network"),
                TransactionList.items(json).stream()
                        .map(item -> Json.text(item, "unsigned"))
                        .toList(),
                Json.text(json, "signer"),
                Json.optionalText(json, "path").orElse(null),
                Json.optionalText(json, "scheme").orElse(null),
                time(Json.text(json, "preparedAt")),
                Json.optionalText(json, "deadline").map(RequestFile::time).orElse(null),
                json.path("claims")
                        .valueStream()
                        .map(claim -> new Row(Json.text(claim, "label"), Json.text(claim, "value")))
                        .toList(),
                SigningRule.in(json));
    }

    private static Instant time(String text) {
        try {
            return Instant.parse(text);
        } catch (DateTimeException e) {
            throw InputException.malformed(Visible.quote(text) + " is not a time such as 2027-01-31T12:00:00Z.");
        }
    }

    public RequestFile withTransactions(List<String> others) {
        return new RequestFile(chain, network, others, signer, path, scheme, preparedAt, deadline, claims, rules);
    }

    public RequestFile withKey(KeySpec key) {
        return new RequestFile(
                chain,
                network,
                transactions,
                signer,
                key.path().toString(),
                key.scheme(),
                preparedAt,
                deadline,
                claims,
                rules);
    }

    public RequestFile withRules(List<SigningRule> others) {
        return new RequestFile(
                chain, network, transactions, signer, path, scheme, preparedAt, deadline, claims, others);
    }

    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("chain", chain)
                .put("network", network)
                .put("signer", signer)
                .put("path", path)
                .put("scheme", scheme)
                .put("preparedAt", preparedAt.truncatedTo(ChronoUnit.SECONDS).toString())
                .put(
                        "deadline",
                        deadline == null
                                ? null
                                : deadline.truncatedTo(ChronoUnit.SECONDS).toString());
        ArrayNode list = json.putArray("claims");
        claims.forEach(claim -> list.addObject().put("label", claim.label()).put("value", claim.value()));
        SigningRule.putIn(json, rules);
        ArrayNode items = json.putArray(TransactionList.ITEMS);
        transactions.forEach(text -> items.addObject().put("unsigned", text));
        return json;
    }

    /** The review with the preparer's words added, each marked as such. */
    public Review annotate(Review review, Instant now) {
        List<Row> fields = new ArrayList<>();
        fields.add(new Row("The preparer's claims", "Not signed, and not provable offline", Row.Kind.HEADING, 0));
        fields.add(claim("Prepared", preparedAt.toString()));
        List<Warning> warnings = new ArrayList<>();
        if (deadline != null && review.deadline() == null) {
            fields.add(claim("Deadline", deadline.toString()));
            if (now.isAfter(deadline)) {
                warnings.add(new Warning(
                        Warning.Severity.CAUTION,
                        "expired",
                        "By its preparer's estimate this expired at " + deadline
                                + ". If it was never signed and sent, ask for a new request."));
            }
        }
        claims.forEach(claim -> fields.add(claim(claim.label(), claim.value())));
        return review.withFields(fields).with(warnings);
    }

    private static Row claim(String label, String value) {
        return new Row("Claimed: " + Visible.line(label), Visible.line(value), Row.Kind.TEXT, 1);
    }
}
