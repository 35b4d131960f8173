package org.countersign.simulator.constellation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Reply;

/**
 * Reads an upload as the firmware does, apart from the host's own decoder so that each checks the other. It validates
 * nothing: missing bytes read as zeros, and extra ones are ignored.
 */
final class TransferParser {
    private static final int MOST_DECIMAL_DIGITS = 17;
    private static final int MOST_HEX_DIGITS = 35;
    private static final int LONGEST_ITEM = 99;
    private static final int LONGEST_TEXT = 256;
    private static final int DECIMALS = 8;
    private static final int SHOWN_AT_EACH_END = 5;

    private final byte[] upload;
    private final StringBuilder text = new StringBuilder();
    private final List<Row> screens = new ArrayList<>(List.of(new Row("Review Transaction", "")));
    private int position;
    private int status = Reply.OK;

    TransferParser(byte[] upload) {
        this.upload = upload;
        List<String> addresses =
                Stream.generate(this::nextText).limit(nextByte()).toList();
        BigInteger amount = nextNumber();
        String parentHash = nextText();
        BigInteger ordinal = nextNumber();
        BigInteger fee = nextNumber();
        BigInteger salt = nextNumber();

        for (int index = 0; index < addresses.size(); index++) {
            screens.add(new Row(index == 0 ? "From Address" : "To Address", ends(addresses.get(index))));
        }
        String digits = decimal(amount);
        String padded = "0".repeat(Math.max(0, DECIMALS - digits.length())) + digits;
        screens.add(new Row(
                "$DAG",
                new StringBuilder(padded)
                        .insert(padded.length() - DECIMALS, '.')
                        .toString()));
        screens.add(new Row("FEE", decimal(fee)));

        appendCount(addresses.size());
        addresses.forEach(this::append);
        append(hex(amount));
        append(parentHash);
        append(decimal(ordinal));
        append(decimal(fee));
        append(hex(salt));
    }

    /** The first error met, or success. */
    int status() {
        return status;
    }

    /** What the app hashes in the upload's place. */
    byte[] text() {
        return text.toString().getBytes(ISO_8859_1);
    }

    List<Row> screens() {
        return screens;
    }

    private int nextByte() {
        return position < upload.length ? upload[position++] & 0xff : 0;
    }

    private byte[] nextField() {
        byte[] field = new byte[nextByte()];
        for (int index = 0; index < field.length; index++) {
            field[index] = (byte) nextByte();
        }
        return field;
    }

    private String nextText() {
        return new String(nextField(), ISO_8859_1);
    }

    private BigInteger nextNumber() {
        return new BigInteger(1, nextField());
    }

    private String decimal(BigInteger number) {
        return fitted(number.toString(), MOST_DECIMAL_DIGITS);
    }

    private String hex(BigInteger number) {
        return fitted(number.toString(16), MOST_HEX_DIGITS);
    }

    private String fitted(String digits, int room) {
        failIf(digits.length() > room, 0x6d24);
        return digits;
    }

    private void append(String item) {
        appendCount(item.length());
        text.append(item);
        failIf(text.length() > LONGEST_TEXT, 0x6d34);
    }

    private void appendCount(int count) {
        failIf(count > LONGEST_ITEM, 0x6d32);
        text.append(count);
        failIf(text.length() > LONGEST_TEXT, count < 10 ? 0x6d35 : 0x6d36);
    }

    private void failIf(boolean failed, int error) {
        if (failed && status == Reply.OK) {
            status = error;
        }
    }

    private static String ends(String address) {
        int shown = Math.min(SHOWN_AT_EACH_END, address.length());
        return address.substring(0, shown) + "..." + address.substring(address.length() - shown);
    }
}
