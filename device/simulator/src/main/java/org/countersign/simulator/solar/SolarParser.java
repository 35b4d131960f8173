package org.countersign.simulator.solar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.ByteReader;
import org.countersign.chains.review.Row;

/** Turns a payload into screens, checking only what the firmware checks. Empty means that it cannot be parsed. */
final class SolarParser {
    private static final int WHOLE_VOTE = 10_000;

    private final ByteReader in;
    private final boolean old;
    private final List<Row> screens = new ArrayList<>();

    SolarParser(byte[] payload, boolean old) {
        this.in = new ByteReader(payload, ByteOrder.LITTLE_ENDIAN, "The payload");
        this.old = old;
    }

    static boolean isNetwork(int code) {
        return code == 0x3f || code == 0x1e;
    }

    Optional<List<Row>> message() {
        return parsed(() -> {
            int length = within(in.u16(), 1, old ? 1597 : 4094);
            String text = new String(in.bytes(length), ISO_8859_1);
            require(text.replace("\r\n", "\n").matches("[ -~\n]*"));
            in.end();
            show("Review", "Message");
            show("Message", text);
        });
    }

    Optional<List<Row>> transaction() {
        return parsed(() -> {
            require(in.u8() == 0xff && in.u8() == 3 && isNetwork(in.u8()));
            String type = in.u32() + "/" + in.u16();
            in.bytes(Long.BYTES + 33);
            String fee = amount();
            String memo = printable(in.u8());
            switch (type) {
                case "1/6" -> transfer();
                case "2/2" -> vote();
                case "2/0" -> burn();
                case "1/5" -> ipfs();
                default -> require(false);
            }
            show("Fee", fee);
            if (!memo.isEmpty()) {
                show("Memo", memo);
            }
        });
    }

    private void transfer() {
        show("Review", "Transfer");
        int count = within(in.u16(), 1, old ? 40 : 127);
        for (int number = 1; number <= count; number++) {
            String amount = amount();
            show("Address " + number + "/" + count, Base58.encodeChecked(in.bytes(21)));
            show("Amount " + number + "/" + count, amount);
        }
        in.end();
    }

    private void vote() {
        int count = within(in.u8(), 0, 53);
        if (count == 0) {
            show("Review", old ? "Cancel Vote" : "Cancel vote");
            // 1.2.0 overlooks bytes after a cancellation.
            require(!old || in.remaining() == 0);
            return;
        }
        show("Review", "Vote");
        short total = 0;
        for (int number = 1; number <= count; number++) {
            String place = old ? "(" + number + "/" + count + ")" : number + "/" + count;
            show("Vote " + place, printable(within(in.u8(), 1, 20)));
            int share = within(in.u16(), 1, WHOLE_VOTE);
            show("Vote % " + place, BigDecimal.valueOf(share, 2) + "%");
            total = (short) (total + share);
        }
        require(total == WHOLE_VOTE);
        in.end();
    }

    private void burn() {
        show("Review", "Burn");
        show("Amount", amount());
        in.end();
    }

    private void ipfs() {
        byte[] multihash = in.bytes(in.remaining());
        require(multihash.length > 2 && within(multihash[1], 1, 64) == multihash.length - 2);
        show("Review", "IPFS");
        show("Content ID", Base58.encode(multihash));
    }

    private String amount() {
        String digits = new BigDecimal(new BigInteger(Long.toUnsignedString(in.i64())), 8).toPlainString();
        return digits.replaceFirst("0{1,6}$", "") + " SXP";
    }

    private String printable(int length) {
        String text = new String(in.bytes(length), ISO_8859_1);
        require(text.matches("[ -~]*"));
        return text;
    }

    private void show(String label, String value) {
        screens.add(new Row(label, value));
    }

    private Optional<List<Row>> parsed(Runnable parse) {
        try {
            parse.run();
            return Optional.of(screens);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static int within(int value, int least, int most) {
        require(value >= least && value <= most);
        return value;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw InputException.malformed("The firmware would not parse this.");
        }
    }
}
