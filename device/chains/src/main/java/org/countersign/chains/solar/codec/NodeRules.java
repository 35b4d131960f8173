package org.countersign.chains.solar.codec;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.text.Visible;

/** What a node would refuse, although the Ledger would sign most of it. */
public final class NodeRules {
    public static final long LEAST_BURN = 2_000_000;
    static final int MOST_PRODUCERS = 53;
    private static final long FEE_PER_BYTE = 11_299;
    private static final int SIGNATURE = 64;
    private static final int LONGEST_VOTE = 1024;
    private static final int LONGEST_DIGEST = 64;
    private static final int LONGEST_CONTENT_ID = 90;
    private static final Pattern PRODUCER = Pattern.compile("(?!_)(?![0-9]+$)[a-z0-9!@$&_.]{1,20}");

    private NodeRules() {}

    public static long minimumFee(Transaction transaction) {
        if (transaction.type() == TransactionType.BURN) {
            return 0;
        }
        int signedSize = TransactionBytes.write(transaction).length + SIGNATURE;
        return (transaction.type().addonBytes() + (signedSize + 1) / 2) * FEE_PER_BYTE;
    }

    public static void check(Transaction transaction) {
        transaction.sender();
        if (transaction.nonce() == 0) {
            throw new InputException(
                    "bad-nonce", "The nonce is 0, but an account's first is 1.", "Use the account's nonce plus one.");
        }
        Transaction.Body body = transaction.body();
        if (body instanceof Transaction.Transfer transfer) {
            check(transfer, transaction.network());
        } else if (body instanceof Transaction.Vote vote) {
            check(vote);
        } else if (body instanceof Transaction.Ipfs ipfs) {
            contentId(ipfs.contentId());
        } else if (body instanceof Transaction.Burn burn && burn.amount() < LEAST_BURN) {
            throw new InputException(
                    "burn-too-small",
                    "The least that can be burned is " + transaction.coin().format(LEAST_BURN) + ".",
                    "Raise the amount.");
        }
        checkFee(transaction);
    }

    public static Transaction checkFee(Transaction transaction) {
        long minimum = minimumFee(transaction);
        if (transaction.fee() < minimum) {
            Coin coin = transaction.coin();
            throw new InputException(
                    "fee-too-low",
                    "A node would refuse the fee of " + coin.format(transaction.fee()) + ".",
                    "Raise it to at least " + coin.format(minimum) + ".");
        }
        return transaction;
    }

    private static void check(Transaction.Transfer transfer, SolarNetwork network) {
        if (transfer.payments().isEmpty()) {
            throw new InputException("no-recipients", "The transfer has no recipient.", "Add one.");
        }
        for (Transaction.Payment payment : transfer.payments()) {
            Addresses.check(network, payment.recipient());
            if (payment.amount() == 0) {
                throw new InputException(
                        "zero-amount",
                        "The amount for " + payment.recipient() + " is zero, which a node refuses.",
                        "Raise it, or remove that recipient.");
            }
        }
    }

    public static Transaction.Vote check(Transaction.Vote vote) {
        List<Transaction.Share> shares = vote.shares();
        if (shares.size() > MOST_PRODUCERS) {
            throw badVote("The vote names " + shares.size() + " producers.", "Keep it to " + MOST_PRODUCERS + ".");
        }
        Set<String> named = new HashSet<>();
        int total = 0;
        double totalAsANodeAddsIt = 0;
        for (Transaction.Share share : shares) {
            if (!named.add(producer(share.producer()))) {
                throw badVote("The vote names " + share.producer() + " twice.", "Give each producer one share.");
            }
            total += hundredths(share.percent());
            totalAsANodeAddsIt += share.percent().doubleValue() * 100;
        }
        if (!shares.isEmpty() && total != Transaction.WHOLE_VOTE) {
            throw badVote("The shares add up to " + BigDecimal.valueOf(total, 2) + "%.", "Make them add up to 100%.");
        }
        if (totalAsANodeAddsIt != total) {
            throw badVote(
                    "A node adds shares in floating point, and for this split does not get exactly 100%.",
                    "Move 0.01% from one producer to another.");
        }
        if (TransactionBytes.write(vote).length > LONGEST_VOTE) {
            throw badVote(
                    "The vote is longer than the " + LONGEST_VOTE + " bytes that a node can handle.",
                    "Vote for fewer producers.");
        }
        return vote;
    }

    public static String producer(String name) {
        if (!PRODUCER.matcher(name).matches()) {
            throw badVote(
                    Visible.quote(name) + " cannot be a producer's name.",
                    "Names have 1 to 20 of a-z 0-9 ! @ $ & _ . and are neither all digits nor start with _.");
        }
        return name;
    }

    public static int hundredths(BigDecimal percent) {
        if (percent.signum() <= 0
                || percent.compareTo(BigDecimal.valueOf(100)) > 0
                || percent.stripTrailingZeros().scale() > 2) {
            throw badVote(
                    "A share of " + percent.toPlainString() + "% is not possible.",
                    "Use 0.01 to 100, in steps of 0.01.");
        }
        return percent.movePointRight(2).intValueExact();
    }

    public static Transaction.Ipfs contentId(String text) {
        return Base58.decode(text)
                .filter(hash -> hash.length > 2
                        && hash[1] == hash.length - 2
                        && hash[1] <= LONGEST_DIGEST
                        && text.length() <= LONGEST_CONTENT_ID)
                .map(Transaction.Ipfs::new)
                .orElseThrow(() -> new InputException(
                        "bad-content-id",
                        Visible.quote(text) + " is not a Base58 multihash.",
                        "Use the content id's version 0 form, which starts with Qm."));
    }

    private static InputException badVote(String cause, String nextStep) {
        return new InputException("bad-vote", cause, nextStep);
    }
}
