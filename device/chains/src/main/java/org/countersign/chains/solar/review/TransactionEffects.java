package org.countersign.chains.solar.review;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.solar.codec.NodeRules;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** What a Solar transaction does to its sender. */
final class TransactionEffects {
    /** Twice the highest fee that the network's own advice gives. */
    private static final long HIGH_FEE = 100_000_000;

    private final Transaction transaction;
    private final Party sender;

    private TransactionEffects(Transaction transaction) {
        this.transaction = transaction;
        this.sender = Party.account(transaction.sender());
    }

    static Effects of(Transaction transaction) {
        return new TransactionEffects(transaction).all();
    }

    private Effects all() {
        List<Effect> all = new ArrayList<>(ofBody(transaction.body()));
        if (transaction.memo().length > 0) {
            String memo = Text.utf8(transaction.memo())
                    .map(text -> "the public memo " + Visible.quote(text))
                    .orElse("a public memo that is not text");
            all.add(other("attach " + memo).outsideHeadline());
        }
        all.add(fee());
        return new Effects(sender, all);
    }

    private List<Effect> ofBody(Transaction.Body body) {
        if (body instanceof Transaction.Transfer transfer) {
            return transfer.payments().stream()
                    .map(payment ->
                            Effect.payment(sender, Party.account(payment.recipient()), amount(payment.amount())))
                    .toList();
        }
        if (body instanceof Transaction.Vote vote) {
            return List.of(vote.shares().isEmpty() ? other("cancel this account's vote") : vote(vote.shares()));
        }
        if (body instanceof Transaction.Burn burn) {
            return List.of(burn(amount(burn.amount())));
        }
        return List.of(other("register the IPFS content " + ((Transaction.Ipfs) body).contentId()));
    }

    /** Neither a lock nor a grant: the coins stay free, and a producer gets no power over them. */
    private Effect vote(List<Transaction.Share> shares) {
        String each = shares.stream()
                .map(share -> Visible.line(share.producer()) + " ("
                        + share.percent().stripTrailingZeros().toPlainString() + "%)")
                .collect(Collectors.joining(", "));
        return other("vote for " + (shares.size() == 1 ? shares.get(0).producer() : shares.size() + " block producers"))
                .inFull("Vote for " + each + ".")
                .warn(
                        Severity.NOTE,
                        "replaces-vote",
                        "This replaces the account's whole present vote. It locks no funds.");
    }

    private Effect burn(Amount amount) {
        return Effect.of(Effect.Kind.PAY, "burn " + amount.text())
                .from(sender)
                .to(Party.other("nobody"))
                .amount(amount)
                .warn(
                        Severity.DANGER,
                        "burn",
                        "This destroys " + amount.text() + ". Nobody receives it, and it cannot be undone.");
    }

    private Effect fee() {
        long fee = transaction.fee();
        long minimum = NodeRules.minimumFee(transaction);
        Effect effect = Effect.fee(sender, amount(fee));
        if (fee <= Math.max(HIGH_FEE, 10 * minimum)) {
            return effect;
        }
        return effect.warn(
                fee >= 10 * HIGH_FEE ? Severity.DANGER : Severity.CAUTION,
                "high-fee",
                "The fee is " + amount(fee).text() + ", where "
                        + amount(minimum).text() + " would do.");
    }

    private Effect other(String clause) {
        return Effect.of(Effect.Kind.OTHER, clause).from(sender);
    }

    private Amount amount(long units) {
        return Amount.exactly(units, Denomination.coin(transaction.coin()));
    }
}
