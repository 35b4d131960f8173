package org.countersign.chains.solar.review;

import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.countersign.chains.Coin;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.solar.codec.AppLimits;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.chains.text.Visible;

/** Puts a Solar transaction into words. */
public final class TransactionReview {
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
        addRows(transaction.body());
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

        if (!ignoredFields.isEmpty()) {
            String names =
                    ignoredFields.stream().limit(MOST_NAMED).map(Visible::quote).collect(Collectors.joining(", "));
            review.warn(
                    Severity.CAUTION,
                    "ignored-fields",
                    "The input has fields that are not part of what is signed: " + names + ".");
        }
        Effects effects = TransactionEffects.of(transaction);
        effects.all().forEach(review::effect);
        return review.signer(effects.signer()).build();
    }

    private void addRows(Transaction.Body body) {
        if (body instanceof Transaction.Transfer transfer) {
            addPayments(transfer.payments());
        } else if (body instanceof Transaction.Vote vote) {
            addShares(vote.shares());
        } else if (body instanceof Transaction.Burn burn) {
            review.text("Burn", coin.format(burn.amount()));
        } else {
            review.code("Content ID", ((Transaction.Ipfs) body).contentId());
        }
    }

    private void addPayments(List<Transaction.Payment> payments) {
        for (int index = 0; index < payments.size(); index++) {
            Transaction.Payment payment = payments.get(index);
            String number = payments.size() == 1 ? "" : " " + (index + 1);
            review.recipient("To" + number, payment.recipient()).text("Amount" + number, coin.format(payment.amount()));
        }
        if (payments.size() > AppLimits.OLD.recipients()) {
            review.warn(
                    Severity.NOTE, "needs-newer-app", "More than 40 recipients need version 1.2.0 of the Solar app.");
        }
    }

    private void addShares(List<Transaction.Share> shares) {
        if (shares.isEmpty()) {
            review.text("Vote", "Cancelled: this account will vote for nobody");
        }
        for (Transaction.Share share : shares) {
            review.text(
                    "Vote for",
                    share.producer() + ": "
                            + share.percent().stripTrailingZeros().toPlainString() + "%");
        }
    }
}
