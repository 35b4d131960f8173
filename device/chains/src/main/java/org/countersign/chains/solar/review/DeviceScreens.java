package org.countersign.chains.solar.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.countersign.chains.review.Row;
import org.countersign.chains.solar.codec.AppLimits;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/** What the Solar app shows, by model and version. */
public final class DeviceScreens {
    private final boolean touch;
    private final boolean old;

    public DeviceScreens(DeviceState.@Nullable Ready device) {
        touch = device != null
                && Set.of(Model.STAX, Model.FLEX, Model.NANO_GEN5, Model.APEX_M).contains(device.model());
        old = device != null && device.version().isBefore(AppLimits.CURRENT_VERSION);
    }

    public List<Row> message(String text) {
        return List.of(new Row("Review", touch ? "off-chain message" : "Message"), new Row("Message", text));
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
        if (transaction.memo().length > 0) {
            rows.add(new Row("Memo", new String(transaction.memo(), UTF_8)));
        }
        return rows;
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
            notes.add("It shows only a count until you tap it. Tap it, and check every entry before you sign.");
        }
        if (touch && transaction.memo().length > 0) {
            notes.add("It cuts a long memo short until you tap it.");
        }
        return notes;
    }

    private Row title(String onNano, String onTouchScreen) {
        return new Row("Review", touch ? "transaction to " + onTouchScreen : onNano);
    }

    private void addPayments(List<Row> rows, List<Transaction.Payment> payments) {
        int count = payments.size();
        if (touch && count > 1) {
            rows.add(new Row("Payments", count + " Payments"));
        }
        for (int index = 0; index < count; index++) {
            String place = touch ? "" : " " + (index + 1) + "/" + count;
            rows.add(new Row(
                    (touch ? "Recipient" : "Address") + place,
                    payments.get(index).recipient()));
            rows.add(new Row("Amount" + place, amount(payments.get(index).amount())));
        }
    }

    private void addShares(List<Row> rows, List<Transaction.Share> shares) {
        int count = shares.size();
        if (touch && count > 1) {
            rows.add(new Row("Votes", count + " Votes"));
        }
        for (int index = 0; index < count; index++) {
            String fraction = (index + 1) + "/" + count;
            String place = touch ? "" : " " + (old ? "(" + fraction + ")" : fraction);
            rows.add(new Row(
                    (touch ? "Block Producer" : "Vote") + place,
                    shares.get(index).producer()));
            rows.add(new Row(
                    (touch ? "Vote Percent" : "Vote %") + place,
                    shares.get(index).percent() + "%"));
        }
    }

    private static String amount(long units) {
        BigDecimal coins = BigDecimal.valueOf(units, 8).stripTrailingZeros();
        return coins.setScale(Math.max(2, coins.scale()), RoundingMode.UNNECESSARY)
                        .toPlainString() + " SXP";
    }
}
