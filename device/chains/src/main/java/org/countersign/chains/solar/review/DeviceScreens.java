package org.countersign.chains.solar.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.display.Unseen;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Row;
import org.countersign.chains.solar.codec.AppLimits;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/** What the Solar app shows, by model and version. */
public final class DeviceScreens {
    private static final int MEMO_ON_STAX = 36;
    private static final int MEMO_ON_FLEX = 18;

    private final DeviceState.@Nullable Ready device;
    private final Model model;
    private final boolean touch;
    private final boolean old;

    public DeviceScreens(DeviceState.@Nullable Ready device) {
        this.device = device;
        model = device == null ? Model.NANO_S_PLUS : device.model();
        touch = model.hasTouchScreen();
        old = device != null && device.version().isBefore(AppLimits.CURRENT_VERSION);
    }

    public List<Row> message(String text) {
        Row message = new Row("Message", text);
        return touch
                ? List.of(
                        new Row("Review", "off-chain message").onPage(1),
                        TouchScreen.of(model).asShown(message).onPage(TouchScreen.FIRST_PAGE))
                : List.of(new Row("Review", "Message"), message);
    }

    /** Adds what the Ledger shows of a message, and what it does not. */
    void describeMessage(ReviewBuilder review, String text) {
        Row message = new Row("Message", text);
        review.screens(message(text));
        if (touch && TouchScreen.of(model).needsMore(message)) {
            review.deviceNote(TouchScreen.TAP_MORE);
        }
        Unseen.danger(
                        device,
                        AppLimits.MODELS,
                        each -> Unseen.endsOf(List.of(message), each, "Shorten the message, or sign it on a Nano."))
                .ifPresent(review::warn);
    }

    public List<Row> transaction(Transaction transaction) {
        List<Row> rows = new ArrayList<>();
        Transaction.Body body = transaction.body();
        if (body instanceof Transaction.Transfer transfer) {
            rows.add(title("Transfer", "send SXP"));
            addPayments(rows, transfer.payments());
        } else if (body instanceof Transaction.Vote vote && vote.shares().isEmpty()) {
            rows.add(title(old ? "Cancel Vote" : "Cancel vote", "cancel voting for block producers"));
        } else if (body instanceof Transaction.Vote vote) {
            rows.add(title("Vote", "vote for block producers"));
            addShares(rows, vote.shares());
        } else if (body instanceof Transaction.Burn burn) {
            rows.add(title("Burn", "burn SXP"));
            rows.add(new Row(touch ? "Amount (to burn)" : "Amount", amount(burn.amount())));
        } else if (body instanceof Transaction.Ipfs ipfs) {
            rows.add(title("IPFS", "register an IPFS hash"));
            rows.add(new Row("Content ID", ipfs.contentId()));
        }
        rows.add(new Row("Fee", amount(transaction.fee())));
        String memo = new String(transaction.memo(), UTF_8);
        if (!memo.isEmpty()) {
            rows.add(new Row("Memo", cutsMemo(transaction) ? memo.substring(0, memoRoom()) + TouchScreen.DOTS : memo));
        }
        if (!touch) {
            return rows;
        }
        // One page holds all that needs no tap, so the fee and the memo come before the entries of a list.
        return Stream.concat(
                        Stream.of(rows.get(0).onPage(1)),
                        rows.stream()
                                .skip(1)
                                .sorted(Comparator.comparingInt(Row::depth))
                                .map(row -> row.onPage(TouchScreen.FIRST_PAGE)))
                .toList();
    }

    private int memoRoom() {
        return model == Model.STAX ? MEMO_ON_STAX : MEMO_ON_FLEX;
    }

    private boolean cutsMemo(Transaction transaction) {
        return touch && transaction.memo().length > memoRoom();
    }

    List<String> notes(Transaction transaction) {
        List<String> notes =
                new ArrayList<>(List.of("The Ledger does not show the sender, the nonce, the network or a total."));
        if (transaction.network() == SolarNetwork.TESTNET) {
            notes.add("It writes SXP on testnet too.");
        }
        boolean listed = (transaction.body() instanceof Transaction.Transfer transfer
                        && transfer.payments().size() > 1)
                || (transaction.body() instanceof Transaction.Vote vote
                        && vote.shares().size() > 1);
        if (touch && listed) {
            notes.add("It shows only a count until you tap it. Tap it, and then each entry, before you sign.");
        }
        if (cutsMemo(transaction)) {
            notes.add("It cuts the memo short until you tap it.");
        }
        return notes;
    }

    private Row title(String onNano, String onTouchScreen) {
        return new Row("Review", touch ? "transaction to " + onTouchScreen : onNano);
    }

    private void addPayments(List<Row> rows, List<Transaction.Payment> payments) {
        List<List<Row>> entries = payments.stream()
                .map(payment -> List.of(
                        new Row(touch ? "Recipient" : "Address", payment.recipient()),
                        new Row("Amount", amount(payment.amount()))))
                .toList();
        addEntries(rows, "Payment", entries, " %d/%d");
    }

    private void addShares(List<Row> rows, List<Transaction.Share> shares) {
        List<List<Row>> entries = shares.stream()
                .map(share -> List.of(
                        new Row(touch ? "Block Producer" : "Vote", share.producer()),
                        new Row(touch ? "Vote Percent" : "Vote %", share.percent() + "%")))
                .toList();
        addEntries(rows, "Vote", entries, old ? " (%d/%d)" : " %d/%d");
    }

    private void addEntries(List<Row> rows, String noun, List<List<Row>> entries, String placeOnNano) {
        int count = entries.size();
        int taps = touch && count > 1 ? 1 : 0;
        if (taps > 0) {
            rows.add(new Row(noun + "s", count + " " + noun + "s"));
        }
        for (int number = 1; number <= count; number++) {
            if (taps > 0) {
                rows.add(new Row(noun, number + " of " + count, Row.Kind.HEADING, taps));
            }
            String place = touch ? "" : String.format(Locale.ROOT, placeOnNano, number, count);
            for (Row row : entries.get(number - 1)) {
                rows.add(new Row(row.label() + place, row.value(), Row.Kind.TEXT, taps));
            }
        }
    }

    private static String amount(long units) {
        BigDecimal coins = BigDecimal.valueOf(units, 8).stripTrailingZeros();
        return coins.setScale(Math.max(2, coins.scale()), RoundingMode.UNNECESSARY)
                        .toPlainString() + " SXP";
    }
}
