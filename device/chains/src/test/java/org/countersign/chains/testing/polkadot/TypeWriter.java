package org.countersign.chains.testing.polkadot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Writes a runtime's list of types as hex. */
class TypeWriter {
    final List<String> types = new ArrayList<>();

    static String compact(int value) {
        if (value < 64) {
            return little(value << 2, 1);
        }
        return value < 1 << 14 ? little(value << 2 | 1, 2) : little(value << 2 | 2, 4);
    }

    static String little(int value, int bytes) {
        return HexFormat.of().toHexDigits(Integer.reverseBytes(value)).substring(0, 2 * bytes);
    }

    static String text(String text) {
        return compact(text.length()) + HexFormat.of().formatHex(text.getBytes(US_ASCII));
    }

    static String optional(String text) {
        return text.isEmpty() ? "00" : "01" + text(text);
    }

    static String list(String... items) {
        return compact(items.length) + String.join("", items);
    }

    static String field(String name, int type, String typeName) {
        return optional(name) + compact(type) + optional(typeName) + list();
    }

    static String variant(int index, String name, String... fields) {
        return text(name) + list(fields) + little(index, 1) + list(text("Documentation, which no digest covers."));
    }

    int option(int some) {
        return choice("Option", variant(0, "None"), variant(1, "Some", field("", some, "")));
    }

    int struct(String path, String... fields) {
        return type(path, "00" + list(fields));
    }

    int choice(String path, String... variants) {
        return type(path, "01" + list(variants));
    }

    int sequence(int element) {
        return type("", "02" + compact(element));
    }

    int array(int length, int element) {
        return type("", "03" + little(length, 4) + compact(element));
    }

    int type(String path, String definition) {
        types.add("");
        define(types.size() - 1, path, definition);
        return types.size() - 1;
    }

    void define(int id, String path, String definition) {
        String[] words = Stream.of(path.split("::"))
                .filter(word -> !word.isEmpty())
                .map(TypeWriter::text)
                .toArray(String[]::new);
        types.set(id, compact(id) + list(words) + list() + definition + list());
    }
}
