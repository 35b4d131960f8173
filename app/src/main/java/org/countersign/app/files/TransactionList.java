package org.countersign.app.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;

/** What request files and signed files have in common: a list of transactions, in the order of sending. */
final class TransactionList {
    static final String ITEMS = "transactions";
    private static final int MOST = 1000;

    private TransactionList() {}

    static List<JsonNode> items(JsonNode file) {
        JsonNode items = Json.required(file, ITEMS);
        if (!items.isArray() || items.isEmpty() || items.size() > MOST) {
            throw InputException.malformed("\"" + ITEMS + "\" must be a list of 1 to " + MOST + " transactions.");
        }
        return items.valueStream().toList();
    }
}
