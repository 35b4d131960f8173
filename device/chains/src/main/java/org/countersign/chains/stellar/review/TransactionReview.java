package org.countersign.chains.stellar.review;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.OperationBody;
import org.countersign.chains.stellar.codec.Resources;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.effects.EntryText;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Everything that an envelope does. */
public record TransactionReview(ReviewWriter out, Envelope envelope, Signatures signatures, Instant now) {
    private static final long XLM = 10_000_000;

    /** Ten thousand times the least bid. */
    private static final long HIGH_BID = XLM / 10;

    private static final long HIGH_FEE = 5 * XLM;
    private static final long RUINOUS_FEE = 50 * XLM;
    private static final int MOST_CLAUSES = 3;

    /** Adds every field and warning, and returns the summary. */
    public String explain(@Nullable Address signer) {
        Transaction transaction = envelope.transaction();
        Envelope.FeeBump bump = envelope.bump();
        out.text("Network", out.network().label());
        if (bump != null) {
            out.group("Fee bump", "Pays the fee of the transaction below", () -> explainBump(bump));
        }
        out.address("Source", transaction.source());
        explainMemo(transaction.memo());
        String clause = explainOperations(transaction);
        out.amount(bump == null ? "Maximum fee" : "Inner fee (replaced)", transaction.fee(), Asset.NATIVE)
                .text("Sequence number", transaction.sequence())
                .deviceNote(
                        "Unless you turn them on in its settings, the Ledger leaves out the sequence number and the expiry.")
                .review()
                .slot(transaction.source().base().toString(), Long.toString(transaction.sequence()));
        judgeFee(
                bump == null ? transaction.fee() : bump.fee(),
                transaction.operations().size() + (bump == null ? 0 : 1));
        ConditionRows.explain(out, transaction.conditions(), now);
        if (transaction.resources() != null) {
            explainResources(transaction.resources());
        }
        SignatureRows.explain(out, signatures.outer());
        if (signer != null) {
            explainSigner(signer);
        }
        out.code("Transaction id", envelope.id(out.network()));
        String place = " on the " + out.network().label() + ".";
        return bump == null
                ? Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + place
                : "Pay a fee of up to " + out.name(bump.fee(), Asset.NATIVE) + " so that " + transaction.source()
                        + " can " + clause + place;
    }

    private void explainBump(Envelope.FeeBump bump) {
        out.address("Fee paid by", bump.source())
                .amount("Maximum fee", bump.fee(), Asset.NATIVE)
                .code("Inner transaction id", bump.inner().id(out.network()))
                .group(
                        "Inner transaction has",
                        Text.count(signatures.inner().size(), "signature"),
                        () -> SignatureRows.explain(out, signatures.inner()));
        if (signatures.inner().isEmpty()) {
            out.caution(
                    "inner-unsigned",
                    "The inner transaction has no signature, and adding one later makes the fee bump's signatures void.");
        }
    }

    private void explainMemo(Memo memo) {
        String label = "Memo (" + memo.type().choice() + ")";
        switch (memo.type()) {
            case NONE -> out.text("Memo", "None");
            case TEXT -> out.written(label, memo.value());
            case ID -> out.code(label, memo.number());
            case HASH, RETURN -> out.code(label, memo.value().hex());
        }
    }

    private void explainResources(Resources resources) {
        out.deviceNote("The Ledger does not show a contract's resources or the entries that it touches.")
                .group("Resources", "What it may touch and use", () -> {
                    out.amount("Resource fee (within the fee)", resources.fee(), Asset.NATIVE)
                            .text("Instructions", resources.instructions())
                            .text("Bytes read", resources.readBytes())
                            .text("Bytes written", resources.writtenBytes());
                    resources.read().forEach(key -> out.code("Reads", EntryText.of(key)));
                    resources.written().forEach(key -> out.code("Writes", EntryText.of(key)));
                    out.textIfPresent("Restores (written entries, from 0)", resources.restored());
                });
    }

    private void explainSigner(Address signer) {
        out.address("Signing key", signer);
        if (!envelope.accounts().contains(signer)
                && !envelope.transaction().conditions().signers().contains(signer)) {
            out.caution(
                    "co-signing",
                    signer + " is not an account that this acts for. Its signature counts only if it is a signer of "
                            + envelope.accounts().stream()
                                    .map(Address::toString)
                                    .collect(Collectors.joining(" or "))
                            + ", and one that is not needed makes the transaction fail.");
        }
    }

    private void judgeFee(long fee, int operations) {
        Resources resources = envelope.transaction().resources();
        long bid = fee - (resources == null ? 0 : resources.fee());
        String words =
                "The fee can be as much as " + out.name(fee, Asset.NATIVE) + ", where a fraction of one XLM is usual.";
        if (fee >= RUINOUS_FEE) {
            out.danger("high-fee", words);
        } else if (fee >= HIGH_FEE || bid > HIGH_BID * operations) {
            out.caution("high-fee", words);
        } else if (bid < Transaction.LEAST_FEE * operations) {
            out.willFail("its fee is under 0.00001 XLM for each operation");
        }
    }

    private String explainOperations(Transaction transaction) {
        List<Operation> operations = transaction.operations();
        List<String> clauses = new ArrayList<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Operation operation : operations) {
            String label = operations.size() == 1
                    ? "Operation"
                    : "Operation " + (clauses.size() + 1) + " of " + operations.size();
            OperationRows rows = new OperationRows(out, label, operation, transaction.source());
            operation.body().accept(rows);
            Address account = operation.account(transaction.source());
            clauses.add((account.base().equals(transaction.source().base()) ? "" : "have " + account + " ")
                    + rows.clause());
            counts.merge(rows.title().toLowerCase(Locale.ROOT), 1, Integer::sum);
        }
        List<OperationBody.Payment> payments = operations.stream()
                .map(Operation::body)
                .filter(OperationBody.Payment.class::isInstance)
                .map(OperationBody.Payment.class::cast)
                .toList();
        Map<Asset, BigInteger> totals = new LinkedHashMap<>();
        payments.forEach(
                payment -> totals.merge(payment.asset(), BigInteger.valueOf(payment.amount()), BigInteger::add));
        List<String> sums = totals.entrySet().stream()
                .map(total -> total.getKey().coin().plain(total.getValue()) + " " + out.name(total.getKey()))
                .toList();
        if (payments.size() > 1) {
            sums.forEach(sum -> out.text("Total of payments", sum));
        }
        if (!clauses.isEmpty() && clauses.size() <= MOST_CLAUSES) {
            return String.join(", then ", clauses);
        }
        if (payments.size() == operations.size()
                && sums.size() == 1
                && transaction.accounts().size() == 1) {
            return "send " + sums.get(0) + " in " + payments.size() + " payments";
        }
        StringJoiner tally = new StringJoiner(", ", " (", ")").setEmptyValue("");
        counts.forEach((title, count) -> tally.add(count + " \u00d7 " + title));
        return "carry out " + operations.size() + " operations" + tally;
    }
}
