package org.countersign.chains.solar.review;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.countersign.chains.Coin;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.solar.codec.AppLimits;
import org.countersign.chains.solar.codec.NodeRules;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.chains.text.Visible;

/** Puts a Solar transaction into words. */
public final class TransactionReview {
    /** Twice the highest fee that the network's own advice gives. */
    private static final long HIGH_FEE = 100_000_000;

    private static final int MOST_NAMED = 5;

    private final Transaction transaction;
    private final Coin coin;
    private final ReviewBuilder review;

    public TransactionReview(Transaction transaction) {
        this.transaction = transaction;
        this.coin = transaction.coin();
        this.review =
                new ReviewBuilder(SolarNetwork.CHAIN_ID, transaction.network().network());
    }

    public Review build(DeviceScreens screens, List<String> ignoredFields) {
        String sender = transaction.sender();
        review.address("From", sender);
        String summary = describe(transaction.body());
        review.text("Fee", coin.format(transaction.fee()));
        if (transaction.body() instanceof Transaction.Transfer transfer) {
            review.text("Total with fee", coin.format(transfer.total().add(BigInteger.valueOf(transaction.fee()))));
        }
        if (transaction.memo().length > 0) {
            review.written("Memo", transaction.memo());
        }
        review.text("Nonce", Long.toString(transaction.nonce()))
                .text("Network", transaction.network().network().label())
                .code("Sender's key", HexFormat.of().formatHex(transaction.senderKey()))
                .slot(sender, Long.toString(transaction.nonce()))
                .screens(screens.transaction(transaction));
        screens.notes(transaction).forEach(review::deviceNote);
        warnOfFee();
        if (!ignoredFields.isEmpty()) {
            String names =
                    ignoredFields.stream().limit(MOST_NAMED).map(Visible::quote).collect(Collectors.joining(", "));
            review.warn(
                    Severity.CAUTION,
                    "ignored-fields",
                    "The input has fields that are not part of what is signed: " + names + ".");
        }
        return review.build(summary);
    }

    private String describe(Transaction.Body body) {
        if (body instanceof Transaction.Transfer transfer) {
            return describeTransfer(transfer);
        }
        if (body instanceof Transaction.Vote vote) {
            return describeVote(vote.shares());
        }
        if (body instanceof Transaction.Burn burn) {
            String amount = coin.format(burn.amount());
            review.text("Burn", amount)
                    .warn(
                            Severity.DANGER,
                            "burn",
                            "This destroys " + amount + ". Nobody receives it, and it cannot be undone.");
            return "Burn " + amount + ".";
        }
        String contentId = ((Transaction.Ipfs) body).contentId();
        review.code("Content ID", contentId);
        return "Register the IPFS content " + contentId + ".";
    }

    private String describeTransfer(Transaction.Transfer transfer) {
        List<Transaction.Payment> payments = transfer.payments();
        Set<String> recipients = new HashSet<>();
        for (int index = 0; index < payments.size(); index++) {
            Transaction.Payment payment = payments.get(index);
            String number = payments.size() == 1 ? "" : " " + (index + 1);
            review.recipient("To" + number, payment.recipient()).text("Amount" + number, coin.format(payment.amount()));
            if (!recipients.add(payment.recipient())) {
                review.warn(Severity.CAUTION, "repeated-recipient", payment.recipient() + " is paid more than once.");
            }
        }
        if (recipients.contains(transaction.sender())) {
            review.warn(Severity.NOTE, "pays-self", "The sender is among the recipients.");
        }
        if (payments.size() > AppLimits.OLD.recipients()) {
            review.warn(
                    Severity.NOTE, "needs-newer-app", "More than 40 recipients need version 1.2.0 of the Solar app.");
        }
        String whom = recipients.size() == 1 ? payments.get(0).recipient() : recipients.size() + " recipients";
        return "Send " + coin.format(transfer.total()) + " to " + whom + ".";
    }

    private String describeVote(List<Transaction.Share> shares) {
        if (shares.isEmpty()) {
            review.text("Vote", "Cancelled: this account will vote for nobody");
            return "Cancel this account's vote.";
        }
        for (Transaction.Share share : shares) {
            review.text(
                    "Vote for",
                    share.producer() + ": "
                            + share.percent().stripTrailingZeros().toPlainString() + "%");
        }
        review.warn(
                Severity.NOTE, "replaces-vote", "This replaces the account's whole present vote. It locks no funds.");
        return "Vote for " + (shares.size() == 1 ? shares.get(0).producer() : shares.size() + " block producers") + ".";
    }

    private void warnOfFee() {
        long minimum = NodeRules.minimumFee(transaction);
        if (transaction.fee() > Math.max(HIGH_FEE, 10 * minimum)) {
            Severity severity = transaction.fee() >= 10 * HIGH_FEE ? Severity.DANGER : Severity.CAUTION;
            review.warn(
                    severity,
                    "high-fee",
                    "The fee is " + coin.format(transaction.fee()) + ", where " + coin.format(minimum) + " would do.");
        }
    }
}
