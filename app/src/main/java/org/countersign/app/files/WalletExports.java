package org.countersign.app.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Other wallets' lists of addresses. The address book of polkadot-js is a list of entries with a name and an address.
 * Solar Desktop writes such entries under "wallets", and leaves out the name of one that has none.
 */
final class WalletExports {
    private static final String NAME = "name";
    private static final String ADDRESS = "address";
    private static final String WALLETS = "wallets";

    /** A Solar block producer's name. */
    private static final String USERNAME = "username";

    private WalletExports() {}

    static boolean isOne(JsonNode json) {
        JsonNode entries = entries(json);
        if (!entries.isArray()) {
            return false;
        }
        return json.isArray()
                ? entries.path(0).has(ADDRESS) && entries.path(0).has(NAME)
                : entries.isEmpty() || entries.path(0).has(ADDRESS);
    }

    private static JsonNode entries(JsonNode json) {
        return json.isArray() ? json : json.path(WALLETS);
    }

    /** With a column for each member, so that those are used, refused or listed as a CSV's are. */
    static CsvTable table(JsonNode json, @Nullable Charset codePage) {
        JsonNode entries = entries(json);
        if (entries.size() > CsvTable.MOST_ROWS) {
            throw CsvTable.tooLong();
        }
        Set<String> members = new LinkedHashSet<>(List.of(NAME, ADDRESS));
        entries.forEach(entry -> entry.fieldNames().forEachRemaining(members::add));
        if (members.size() > CsvTable.MOST_COLUMNS) {
            throw InputException.malformed("The entries have far too many different members.");
        }
        members.remove(USERNAME);
        List<CsvTable.Line> lines = new ArrayList<>();
        for (JsonNode entry : entries) {
            List<String> cells = members.stream()
                    .map(member -> member.equals(NAME) ? nameOf(entry) : text(entry.path(member)))
                    .toList();
            lines.add(new CsvTable.Line("Entry", lines.size() + 1, cells));
        }
        return CsvTable.of(List.copyOf(members), lines, codePage);
    }

    private static String nameOf(JsonNode entry) {
        return Stream.of(NAME, USERNAME, ADDRESS)
                .map(member -> text(entry.path(member)))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String text(JsonNode value) {
        return Text.strip(value.isContainerNode() ? Json.compact(value) : value.asText(""));
    }
}
