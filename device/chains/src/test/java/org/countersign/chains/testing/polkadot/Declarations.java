package org.countersign.chains.testing.polkadot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads types and pallets from text. Each is {@code struct PATH { fields }}, {@code enum PATH { variants }} or {@code
 * pallet NAME PATH { calls }}, and is referred to by the last word of its path.
 */
final class Declarations {
    private static final Pattern DECLARATION = Pattern.compile("(struct|enum|pallet (\\w+)) ([\\w:]+) \\{([^}]*)}");
    private static final Pattern APPLIED = Pattern.compile("(\\w+)[<(](.*)[>)]");
    private static final List<String> PRIMITIVES = List.of("bool", "char", "str", "u8", "u16", "u32", "u64", "u128");

    private final TypeWriter out;
    private final Map<String, Integer> named;

    Declarations(TypeWriter out, Map<String, Integer> given) {
        this.out = out;
        named = new HashMap<>(given);
    }

    String[] pallets(String text) {
        List<MatchResult> all = DECLARATION
                .matcher(text.replaceAll("#.*", "").replaceAll("\\s+", " "))
                .results()
                .toList();
        all.forEach(each -> named.put(nameOf(each), out.type("", "")));
        List<String> pallets = new ArrayList<>();
        for (MatchResult each : all) {
            int id = named.get(nameOf(each));
            out.define(
                    id,
                    each.group(3),
                    each.group(1).equals("struct")
                            ? "00" + TypeWriter.list(fields(each.group(4)))
                            : "01" + variants(each.group(4)));
            if (each.group(2) != null) {
                pallets.add(TypeWriter.variant(pallets.size(), each.group(2), TypeWriter.field("", id, "")));
            }
        }
        return pallets.toArray(String[]::new);
    }

    private static String nameOf(MatchResult declaration) {
        return declaration.group(2) != null
                ? declaration.group(1)
                : declaration.group(3).replaceAll(".*:", "");
    }

    private String variants(String text) {
        List<String> variants = new ArrayList<>();
        for (String variant : split(text)) {
            Matcher withFields = APPLIED.matcher(variant);
            variants.add(
                    withFields.matches()
                            ? TypeWriter.variant(variants.size(), withFields.group(1), fields(withFields.group(2)))
                            : TypeWriter.variant(variants.size(), variant));
        }
        return TypeWriter.list(variants.toArray(String[]::new));
    }

    private String[] fields(String text) {
        return split(text).stream()
                .map(field -> field.split(": "))
                .map(parts -> TypeWriter.field(
                        parts.length > 1 ? parts[0] : "", type(parts[parts.length - 1]), parts[parts.length - 1]))
                .toArray(String[]::new);
    }

    private int type(String name) {
        if (!named.containsKey(name)) {
            named.put(name, build(name));
        }
        return named.get(name);
    }

    private int build(String name) {
        Matcher generic = APPLIED.matcher(name);
        if (!generic.matches()) {
            int primitive = PRIMITIVES.indexOf(name.endsWith("Balance") ? "u128" : name);
            assertThat(primitive).as(name).isNotNegative();
            return out.type("", "05" + TypeWriter.little(primitive, 1));
        }
        List<String> inner = split(generic.group(2));
        return switch (generic.group(1)) {
            case "Vec" -> out.sequence(type(inner.get(0)));
            case "Option" -> out.option(type(inner.get(0)));
            case "Array" -> out.array(Integer.parseInt(inner.get(1)), type(inner.get(0)));
            case "Tuple" ->
                out.type(
                        "",
                        "04"
                                + TypeWriter.list(inner.stream()
                                        .map(each -> TypeWriter.compact(type(each)))
                                        .toArray(String[]::new)));
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** At the commas that no bracket encloses. */
    private static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char character = at < text.length() ? text.charAt(at) : ',';
            depth += "(<".indexOf(character) >= 0 ? 1 : ")>".indexOf(character) >= 0 ? -1 : 0;
            if (character == ',' && depth == 0) {
                parts.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        return parts.stream().filter(part -> !part.isEmpty()).toList();
    }
}
