package org.countersign.chains.testing.polkadot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads types and pallets from text. Each is {@code struct PATH { fields }}, {@code enum PATH { variants }} or {@code
 * pallet NAME PATH { calls }}, and is referred to by the last word of its path. A pallet's or variant's name may end in
 * {@code @INDEX}. A line of its own gives {@code store PALLET.ITEM HASHERS KEY => VALUE or DEFAULT}, {@code const
 * PALLET.NAME HEX} or {@code api API.METHOD PARAMETERS => RESULT}.
 */
final class Declarations {
    private static final Pattern DECLARATION = Pattern.compile("(struct|enum|pallet ([\\w@]+)) ([\\w:]+) \\{([^}]*)}");
    private static final Pattern APPLIED = Pattern.compile("([\\w@]+)[<(](.*)[>)]");
    private static final Pattern LINE = Pattern.compile("(?m)^(store|const|api) (\\w+)\\.(\\w+) (.*)$");
    private static final Pattern STORED = Pattern.compile("((?:twox |blake )*)(.*?) ?=> (.*?)(?: or (\\w+))?");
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
                pallets.add(variant(pallets.size(), each.group(2), TypeWriter.field("", id, "")));
            }
        }
        return pallets.toArray(String[]::new);
    }

    /** The V15 entries of the pallets that have storage or constants. One named X takes the enum XError for its errors. */
    List<String> state(String text) {
        Map<String, List<MatchResult>> byPallet = lines(text, "store", "const");
        List<String> pallets = new ArrayList<>();
        byPallet.forEach((pallet, lines) -> {
            String[] items = lines.stream()
                    .filter(line -> line.group(1).equals("store"))
                    .map(this::stored)
                    .toArray(String[]::new);
            String[] constants = lines.stream()
                    .filter(line -> line.group(1).equals("const"))
                    .map(line -> TypeWriter.text(line.group(3)) + TypeWriter.compact(type("u8"))
                            + counted(line.group(4)) + "00")
                    .toArray(String[]::new);
            Matcher index = Pattern.compile("pallet " + pallet + "@(\\d+)").matcher(text);
            pallets.add(TypeWriter.text(pallet) + "01" + TypeWriter.text(pallet) + TypeWriter.list(items) + "0000"
                    + TypeWriter.list(constants)
                    + (named.containsKey(pallet + "Error") ? "01" + TypeWriter.compact(type(pallet + "Error")) : "00")
                    + TypeWriter.little(index.find() ? Integer.parseInt(index.group(1)) : 200 + pallets.size(), 1)
                    + "00");
        });
        return pallets;
    }

    private String stored(MatchResult line) {
        Matcher parts = STORED.matcher(line.group(4));
        assertThat(parts.matches()).as(line.group()).isTrue();
        String key = parts.group(1).isEmpty()
                ? "00"
                : "01" + counted(parts.group(1).replace("twox ", "05").replace("blake ", "02"))
                        + TypeWriter.compact(type(parts.group(2)));
        return TypeWriter.text(line.group(3)) + (parts.group(4) == null ? "00" : "01") + key
                + TypeWriter.compact(type(parts.group(3))) + counted(parts.group(4) == null ? "00" : parts.group(4))
                + "00";
    }

    List<String> apis(String text) {
        return lines(text, "api").values().stream()
                .flatMap(List::stream)
                .map(line -> {
                    String[] sides = line.group(4).split(" => ");
                    return NodeTypes.api(
                            line.group(2),
                            line.group(3),
                            type(sides[1]),
                            split(sides[0]).stream().mapToInt(this::type).toArray());
                })
                .toList();
    }

    private static Map<String, List<MatchResult>> lines(String text, String... kinds) {
        return LINE.matcher(text)
                .results()
                .filter(line -> List.of(kinds).contains(line.group(1)))
                .collect(Collectors.groupingBy(line -> line.group(2), LinkedHashMap::new, Collectors.toList()));
    }

    private static String counted(String hex) {
        return TypeWriter.compact(hex.length() / 2) + hex;
    }

    private static String variant(int place, String name, String... fields) {
        String[] parts = name.split("@");
        return TypeWriter.variant(parts.length > 1 ? Integer.parseInt(parts[1]) : place, parts[0], fields);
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
                            ? variant(variants.size(), withFields.group(1), fields(withFields.group(2)))
                            : variant(variants.size(), variant));
        }
        return TypeWriter.list(variants.toArray(String[]::new));
    }

    private String[] fields(String text) {
        return split(text).stream()
                .map(field -> field.split(": "))
                .map(parts -> TypeWriter.field(
                        parts.length > 1 ? parts[0] : "",
                        type(parts[parts.length - 1]),
                        parts[parts.length - 1].replaceAll("^Compact<(.*)>$", "$1")))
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
            case "Compact" -> out.type("", "06" + TypeWriter.compact(type(inner.get(0))));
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
