package org.countersign.chains.form;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Decimals;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** What was entered, by field id. Each reader ties its refusal to the field, so that the window can show it there. */
public final class Values {
    public static final Values NONE = of(Map.of());
    private static final Pattern CELL = Pattern.compile("([^.]+)\\.([0-9]{1,6})\\.[^.]+");

    private final Map<String, String> texts;
    private final Map<String, List<byte[]>> files;
    private final String prefix;

    private Values(Map<String, String> texts, Map<String, List<byte[]>> files, String prefix) {
        this.texts = texts;
        this.files = files;
        this.prefix = prefix;
    }

    /** Refuses a secret in any field. */
    public static Values of(Map<String, String> texts) {
        texts.forEach((id, text) -> InputException.at(id, () -> Secrets.refuse(text)));
        return new Values(Map.copyOf(texts), Map.of(), "");
    }

    public Values with(String id, String text) {
        Map<String, String> more = new HashMap<>(texts);
        more.put(prefix + id, InputException.at(prefix + id, () -> Secrets.refuse(text)));
        return new Values(more, files, prefix);
    }

    public Values withFiles(String id, List<byte[]> contents) {
        Map<String, List<byte[]>> more = new HashMap<>(files);
        more.put(id, List.copyOf(contents));
        return new Values(texts, more, prefix);
    }

    /** Exactly as typed, for memos; empty when left out. */
    public String exact(String id) {
        return texts.getOrDefault(prefix + id, "");
    }

    public Optional<String> optional(String id) {
        return Optional.of(Text.strip(exact(id))).filter(text -> !text.isEmpty());
    }

    public boolean has(String id) {
        return optional(id).isPresent();
    }

    public boolean flag(String id) {
        return Boolean.parseBoolean(exact(id));
    }

    public String text(String id) {
        return optional(id).orElseThrow(() -> missing(id));
    }

    /** A required field, through a reader that may refuse it. */
    public <T> T read(String id, Function<String, T> reader) {
        return InputException.at(prefix + id, () -> reader.apply(text(id)));
    }

    public String choice(String id, List<String> choices) {
        return read(
                id,
                text -> choices.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "bad-choice",
                                Visible.quote(text) + " is not one of the choices.",
                                "Use " + String.join(", ", choices) + ".")));
    }

    /** Base units, from {@code least} to {@code most}. */
    public BigInteger amount(String id, Coin coin, BigInteger least, BigInteger most) {
        return read(id, text -> within(coin.parse(text), least, most, coin::format));
    }

    public long amount(String id, Coin coin, long least) {
        return amount(id, coin, BigInteger.valueOf(least), BigInteger.valueOf(Long.MAX_VALUE))
                .longValueExact();
    }

    public BigInteger number(String id, BigInteger least, BigInteger most) {
        return read(id, text -> within(Decimals.whole(text), least, most, BigInteger::toString));
    }

    public long number(String id, long least, long most) {
        return number(id, BigInteger.valueOf(least), BigInteger.valueOf(most)).longValueExact();
    }

    public List<byte[]> files(String id) {
        return files.getOrDefault(id, List.of());
    }

    public Optional<byte[]> file(String id) {
        return files(id).stream().findFirst();
    }

    /** The rows of a table that have anything in them; at least one. */
    public List<Values> rows(String id) {
        List<Values> rows = rowsIfAny(id);
        if (rows.isEmpty()) {
            throw new InputException("missing-value", "At least one row is needed.", "Fill one in.").at(id);
        }
        return rows;
    }

    /** The same for a table that may be left empty. */
    public List<Values> rowsIfAny(String id) {
        return texts.entrySet().stream()
                .filter(entry -> !Text.strip(entry.getValue()).isEmpty())
                .map(entry -> CELL.matcher(entry.getKey()))
                .filter(cell -> cell.matches() && cell.group(1).equals(id))
                .map(cell -> Integer.parseInt(cell.group(2)))
                .distinct()
                .sorted()
                .map(row -> new Values(texts, files, Field.cell(id, row, "")))
                .toList();
    }

    /** A field's whole key, which for a row of a table is that of its cell. */
    public String key(String id) {
        return prefix + id;
    }

    /** A refusal to be shown beside one of these fields. */
    public InputException refuse(String id, String code, String cause, String nextStep) {
        return new InputException(code, cause, nextStep).at(prefix + id);
    }

    private InputException missing(String id) {
        return refuse(id, "missing-value", "This is needed.", "Fill it in.");
    }

    private static BigInteger within(
            BigInteger value, BigInteger least, BigInteger most, Function<BigInteger, String> format) {
        if (value.compareTo(least) < 0) {
            throw new InputException("out-of-range", "That is too small.", "The least is " + format.apply(least) + ".");
        }
        if (value.compareTo(most) > 0) {
            throw new InputException("out-of-range", "That is too large.", "The most is " + format.apply(most) + ".");
        }
        return value;
    }
}
