package org.countersign.chains;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** A derivation path. A hardened level has its top bit set. */
public record Bip32Path(List<Integer> levels) {
    public static final int HARDENED = 0x80000000;
    private static final int MOST_LEVELS = 10;
    private static final Pattern LEVEL = Pattern.compile("([0-9]{1,10})(['hH\u2018\u2019\u2032\u00b4`]?)");

    public Bip32Path {
        levels = List.copyOf(levels);
    }

    /** Takes {@code '}, {@code h} or a curly apostrophe for hardened, with or without {@code m/}. */
    public static Bip32Path parse(String text) {
        Secrets.refuse(text);
        String[] parts = Text.withoutSpace(text).replaceFirst("^[mM]/", "").split("/", -1);
        List<Integer> levels = new ArrayList<>();
        for (String part : parts) {
            Matcher level = LEVEL.matcher(part);
            if (parts.length > MOST_LEVELS || !level.matches() || Long.parseLong(level.group(1)) > Integer.MAX_VALUE) {
                throw new InputException(
                        "bad-path",
                        Visible.quote(text) + " is not a derivation path.",
                        "Write up to ten numbers below 2147483648, as in m/44'/3333'/0'/0/0.");
            }
            levels.add(Integer.parseInt(level.group(1)) | (level.group(2).isEmpty() ? 0 : HARDENED));
        }
        return new Bip32Path(levels);
    }

    /** Reads {@code count} levels in the buffer's byte order. */
    public static Bip32Path read(ByteBuffer data, int count) {
        return new Bip32Path(
                IntStream.range(0, count).mapToObj(level -> data.getInt()).toList());
    }

    /** Whether the path starts with {@code 44'/coinType'}. */
    public boolean hasCoinType(int coinType) {
        return levels.size() >= 2 && levels.get(0) == (44 | HARDENED) && levels.get(1) == (coinType | HARDENED);
    }

    /** The levels alone, four bytes each. */
    public byte[] bytes(ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * levels.size()).order(order);
        levels.forEach(bytes::putInt);
        return bytes.array();
    }

    /** The count of levels in one byte, then the levels, big-endian. */
    public byte[] counted() {
        return org.bouncycastle.util.Arrays.prepend(bytes(ByteOrder.BIG_ENDIAN), (byte) levels.size());
    }

    @Override
    public String toString() {
        return levels.stream()
                .map(level -> "/" + (level & ~HARDENED) + (level < 0 ? "'" : ""))
                .collect(Collectors.joining("", "m", ""));
    }
}
