package org.countersign.app.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.countersign.chains.Signed;
import org.countersign.chains.SigningRule;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * What the offline computer hands back. The output of {@code sign --json} is read as one too.
 *
 * @param demo whether the demo device or an emulator signed
 * @param rules who may sign, by the word of whoever made the file
 */
public record SignedFile(String chain, String network, boolean demo, List<Item> transactions, List<SigningRule> rules) {
    private static final String FORMAT = "countersign-signed";
    private static final int VERSION = 1;

    /** The text that a node takes, and {@link Signed#context}. */
    public record Item(String signed, @Nullable String context) {}

    public SignedFile(String chain, String network, boolean demo, List<Item> transactions) {
        this(chain, network, demo, transactions, List.of());
    }

    public SignedFile withRules(List<SigningRule> others) {
        return new SignedFile(chain, network, demo, transactions, others);
    }

    public static SignedFile of(String chain, String network, boolean demo, List<Signed> results) {
        return new SignedFile(
                chain,
                network,
                demo,
                results.stream()
                        .map(signed -> new Item(signed.text(), signed.context()))
                        .toList());
    }

    public static boolean isOne(JsonNode json) {
        return json.path("format").asText().equals(FORMAT);
    }

    public static SignedFile read(JsonNode json) {
        Json.checkVersion(json, VERSION);
        List<JsonNode> items = json.has("signed") ? List.of(json) : TransactionList.items(json);
        return new SignedFile(
                Json.text(json, "chain"),
                Json.text(json, "network"),
                json.path("demo").asBoolean(),
                items.stream()
                        .map(item -> new Item(
                                Json.text(item, "signed"),
                                Json.optionalText(item, Signed.CONTEXT).orElse(null)))
                        .toList(),
                SigningRule.in(json));
    }

    /** A single transaction stands at the top level; several stand in a list. */
    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("chain", chain)
                .put("network", network)
                .put("demo", demo);
        for (Item item : transactions) {
            ObjectNode place = transactions.size() == 1
                    ? json
                    : json.withArrayProperty(TransactionList.ITEMS).addObject();
            place.put("signed", item.signed());
            if (item.context() != null) {
                place.put(Signed.CONTEXT, item.context());
            }
        }
        return SigningRule.putIn(json, rules);
    }

    /** Where {@link #json} put the transaction with this index. */
    public static ObjectNode itemIn(ObjectNode json, int index) {
        return json.has(TransactionList.ITEMS)
                ? (ObjectNode) json.path(TransactionList.ITEMS).path(index)
                : json;
    }
}
