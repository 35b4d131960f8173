package org.countersign.simulator.solar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.ByteReader;
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.review.Row;

/** Turns a payload into screens, checking only what the firmware checks. Empty means that it cannot be parsed. */
final class SolarParser {
    private static final int WHOLE_VOTE = 10_000;
    private static final int MEMO_ON_FLEX = 18;

    private final ByteReader in;
    private final boolean old;
    private final boolean touch;
    private final List<Row> screens = new ArrayList<>();
    private final List<Row> tapped = new ArrayList<>();

    SolarParser(byte[] payload, boolean old, boolean touch) {
        this.touch = touch;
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
            title("Message", "off-chain message");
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
            if (touch && memo.length() > MEMO_ON_FLEX) {
                show("Memo", memo.substring(0, MEMO_ON_FLEX) + "...");
                tapped.add(new Row("Memo", "", Row.Kind.HEADING, 1, TouchScreen.FIRST_PAGE));
                tapped.add(new Row("", memo, Row.Kind.TEXT, 1, TouchScreen.FIRST_PAGE));
            } else if (!memo.isEmpty()) {
                show("Memo", memo);
            }
        });
    }

    private void transfer() {
        title("Transfer", "transaction to send SXP");
        int count = within(in.u16(), 1, old ? 40 : 127);
        for (int number = 1; number <= count; number++) {
            String amount = amount();
            String address = Base58.encodeChecked(in.bytes(21));
            if (touch) {
                entry("Payment", number, count, new Row("Recipient", address), new Row("Amount", amount));
            } else {
                show("Address " + number + "/" + count, address);
                show("Amount " + number + "/" + count, amount);
            }
        }
        in.end();
    }

    private void vote() {
        int count = within(in.u8(), 0, 53);
        if (count == 0) {
            title(old ? "Cancel Vote" : "Cancel vote", "transaction to cancel voting for block producers");
            // 1.2.0 overlooks bytes after a cancellation.
            require(!old || in.remaining() == 0);
            return;
        }
        title("Vote", "transaction to vote for block producers");
        short total = 0;
        for (int number = 1; number <= count; number++) {
            String place = old ? "(" + number + "/" + count + ")" : number + "/" + count;
            String producer = printable(within(in.u8(), 1, 20));
            int share = within(in.u16(), 1, WHOLE_VOTE);
            String percent = BigDecimal.valueOf(share, 2) + "%";
            if (touch) {
                entry("Vote", number, count, new Row("Block Producer", producer), new Row("Vote Percent", percent));
            } else {
                show("Vote " + place, producer);
                show("Vote % " + place, percent);
            }
            total = (short) (total + share);
        }
        require(total == WHOLE_VOTE);
        in.end();
    }

    private void burn() {
        title("Burn", "transaction to burn SXP");
        show(touch ? "Amount (to burn)" : "Amount", amount());
        in.end();
    }

    private void ipfs() {
        byte[] multihash = in.bytes(in.remaining());
        require(multihash.length > 2 && within(multihash[1], 1, 64) == multihash.length - 2);
        title("IPFS", "transaction to register an IPFS hash");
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
        screens.add(new Row(label, value).onPage(touch ? TouchScreen.FIRST_PAGE : 0));
    }

    private void title(String onNano, String onTouchScreen) {
        screens.add(touch ? new Row("Review", onTouchScreen).onPage(1) : new Row("Review", onNano));
    }

    /** A touch screen shows a lone entry at once, and of several only their count. */
    private void entry(String noun, int number, int count, Row... rows) {
        if (count == 1) {
            Arrays.stream(rows).forEach(row -> show(row.label(), row.value()));
            return;
        }
        if (number == 1) {
            show(noun + "s", count + " " + noun + "s");
        }
        tapped.add(new Row(noun, number + " of " + count, Row.Kind.HEADING, 1, TouchScreen.FIRST_PAGE));
        Arrays.stream(rows)
                .forEach(
                        row -> tapped.add(new Row(row.label(), row.value(), Row.Kind.TEXT, 1, TouchScreen.FIRST_PAGE)));
    }

    private Optional<List<Row>> parsed(Runnable parse) {
        try {
            parse.run();
            screens.addAll(tapped);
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
