package org.countersign.chains.stellar;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Everything that an envelope does. */
record TransactionReview(Sheet sheet, Envelope envelope, Signatures signatures, Instant now) {
    private static final long XLM = 10_000_000;

    /** Ten thousand times the least bid. */
    private static final long HIGH_BID = XLM / 10;

    private static final long HIGH_FEE = 5 * XLM;
    private static final long RUINOUS_FEE = 50 * XLM;
    private static final int MOST_CLAUSES = 3;

    /** Adds every field and warning, and returns the summary. */
    String explain(@Nullable Address signer) {
        Transaction transaction = envelope.transaction();
        Envelope.FeeBump bump = envelope.bump();
        sheet.text("Network", sheet.network().label());
        if (bump != null) {
            sheet.group("Fee bump", "Pays the fee of the transaction below", () -> explain(bump));
        }
        sheet.address("Source", transaction.source());
        transaction.memo().explain(sheet);
        String clause = explainOperations(transaction);
        sheet.amount(bump == null ? "Maximum fee" : "Inner fee (replaced)", transaction.fee(), Asset.NATIVE)
                .text("Sequence number", transaction.sequence())
                .deviceNote(
                        "Unless you turn them on in its settings, the Ledger leaves out the sequence number and the expiry.")
                .review()
                .slot(transaction.source().base().toString(), Long.toString(transaction.sequence()));
        judgeFee(
                bump == null ? transaction.fee() : bump.fee(),
                transaction.operations().size() + (bump == null ? 0 : 1));
        transaction.conditions().explain(sheet, now);
        if (transaction.resources() != null) {
            transaction.resources().explain(sheet);
        }
        signatures.outer().forEach(finding -> finding.explain(sheet));
        if (signer != null) {
            explainSigner(signer);
        }
        sheet.code("Transaction id", envelope.id(sheet.network()));
        String place = " on the " + sheet.network().label() + ".";
        return bump == null
                ? Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + place
                : "Pay a fee of up to " + sheet.name(bump.fee(), Asset.NATIVE) + " so that " + transaction.source()
                        + " can " + clause + place;
    }

    private void explain(Envelope.FeeBump bump) {
        sheet.address("Fee paid by", bump.source())
                .amount("Maximum fee", bump.fee(), Asset.NATIVE)
                .code("Inner transaction id", bump.inner().id(sheet.network()))
                .group(
                        "Inner transaction has",
                        Text.count(signatures.inner().size(), "signature"),
                        () -> signatures.inner().forEach(finding -> finding.explain(sheet)));
        if (signatures.inner().isEmpty()) {
            sheet.caution(
                    "inner-unsigned",
                    "The inner transaction has no signature, and adding one later makes the fee bump's signatures void.");
        }
    }

    private void explainSigner(Address signer) {
        sheet.address("Signing key", signer);
        if (!envelope.accounts().contains(signer)
                && !envelope.transaction().conditions().signers().contains(signer)) {
            sheet.caution(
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
        String words = "The fee can be as much as " + sheet.name(fee, Asset.NATIVE)
                + ", where a fraction of one XLM is usual.";
        if (fee >= RUINOUS_FEE) {
            sheet.danger("high-fee", words);
        } else if (fee >= HIGH_FEE || bid > HIGH_BID * operations) {
            sheet.caution("high-fee", words);
        } else if (bid < Transaction.LEAST_FEE * operations) {
            sheet.willFail("its fee is under 0.00001 XLM for each operation");
        }
    }

    private String explainOperations(Transaction transaction) {
        List<Operation> operations = transaction.operations();
        List<String> clauses = new ArrayList<>();
        for (Operation operation : operations) {
            String label = operations.size() == 1
                    ? "Operation"
                    : "Operation " + (clauses.size() + 1) + " of " + operations.size();
            sheet.group(label, operation.body().title(), () -> clauses.add(explain(operation, transaction.source())));
        }
        List<Payments.Payment> payments = operations.stream()
                .map(Operation::body)
                .filter(Payments.Payment.class::isInstance)
                .map(Payments.Payment.class::cast)
                .toList();
        Map<Asset, BigInteger> totals = new LinkedHashMap<>();
        payments.forEach(
                payment -> totals.merge(payment.asset(), BigInteger.valueOf(payment.amount()), BigInteger::add));
        List<String> sums = totals.entrySet().stream()
                .map(total -> total.getKey().coin().plain(total.getValue()) + " " + sheet.name(total.getKey()))
                .toList();
        if (payments.size() > 1) {
            sums.forEach(sum -> sheet.text("Total of payments", sum));
        }
        if (!clauses.isEmpty() && clauses.size() <= MOST_CLAUSES) {
            return String.join(", then ", clauses);
        }
        if (payments.size() == operations.size()
                && sums.size() == 1
                && transaction.accounts().size() == 1) {
            return "send " + sums.get(0) + " in " + payments.size() + " payments";
        }
        return "carry out " + operations.size() + " operations" + tally(operations);
    }

    private String explain(Operation operation, Address source) {
        Address account = operation.account(source);
        if (operation.source() != null) {
            sheet.address("Acts for", account);
        }
        String clause = operation.body().explain(sheet, account);
        return account.base().equals(source.base()) ? clause : "have " + account + " " + clause;
    }

    private static String tally(List<Operation> operations) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        operations.forEach(
                operation -> counts.merge(operation.body().title().toLowerCase(Locale.ROOT), 1, Integer::sum));
        StringJoiner text = new StringJoiner(", ", " (", ")").setEmptyValue("");
        counts.forEach((title, count) -> text.add(count + " \u00d7 " + title));
        return text.toString();
    }
}
