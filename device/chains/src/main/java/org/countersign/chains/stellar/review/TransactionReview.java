package org.countersign.chains.stellar.review;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Total;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.Resources;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.effects.EntryText;
import org.countersign.chains.stellar.effects.TransactionEffects;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Everything that an envelope does. */
public record TransactionReview(ReviewWriter out, Envelope envelope, Signatures signatures, Instant now) {
    /** Adds every field, effect and warning, and returns the words that go around the headline. */
    public UnaryOperator<String> explain(@Nullable Address signer) {
        Transaction transaction = envelope.transaction();
        Envelope.FeeBump bump = envelope.bump();
        Effects effects = TransactionEffects.of(envelope, out.network(), signer, now);
        boolean signsIn = !effects.of(Kind.SIGN_IN).isEmpty();
        out.effects(effects).text("Network", out.network().label());
        if (bump != null) {
            out.group("Fee bump", "Pays the fee of the transaction below", () -> explainBump(bump));
        }
        out.address("Source", transaction.source());
        explainMemo(transaction.memo());
        explainOperations(transaction);
        explainTotals(effects);
        out.amount(bump == null ? "Maximum fee" : "Inner fee (replaced)", transaction.fee(), Asset.NATIVE)
                .text("Sequence number", transaction.sequence())
                .deviceNote(
                        "Unless you turn them on in its settings, the Ledger leaves out the sequence number and the expiry.",
                        "The Ledger leaves out extra signers, and the sequence number unless you turn that on in its settings.");
        if (!signsIn) {
            explainValidity(transaction);
        }
        ConditionRows.explain(out, transaction.conditions(), now, signsIn);
        if (transaction.resources() != null) {
            explainResources(transaction.resources());
        }
        SignatureRows.explain(out, signatures.outer());
        if (signer != null) {
            explainSigner(signer);
        }
        out.code("Transaction id", envelope.id(out.network()));
        return headline -> frame(headline, effects) + " on the " + out.network().label();
    }

    private String frame(String headline, Effects effects) {
        Envelope.FeeBump bump = envelope.bump();
        if (bump == null) {
            return headline;
        }
        return effects.signer().name().equals(bump.source().base().toString())
                ? "pay a fee of up to " + Asset.NATIVE.coin().format(bump.fee()) + " to " + headline
                : headline + ", with the fee paid by " + bump.source() + ",";
    }

    private void explainOperations(Transaction transaction) {
        List<Operation> operations = transaction.operations();
        for (int index = 0; index < operations.size(); index++) {
            Operation operation = operations.get(index);
            String label =
                    operations.size() == 1 ? "Operation" : "Operation " + (index + 1) + " of " + operations.size();
            operation.body().accept(new OperationRows(out, label, operation, operation.account(transaction.source())));
        }
    }

    /** All that leaves each account that pays more than once. */
    private void explainTotals(Effects effects) {
        Map<Party, Long> payments =
                effects.transfers().stream().collect(Collectors.groupingBy(effects::payerOf, Collectors.counting()));
        for (Total total : effects.totals()) {
            Party payer = total.account();
            if (total.direction() == Total.Direction.OUT && payments.getOrDefault(payer, 0L) > 1) {
                out.text(
                        "Total of payments",
                        total.amount().text() + (payer.equals(effects.signer()) ? "" : " from " + payer.text()));
            }
        }
    }

    /** What can never run uses up no sequence number, and so has no slot. */
    private void explainValidity(Transaction transaction) {
        if (transaction.sequence() > 0) {
            out.review().slot(transaction.source().base().toString(), Long.toString(transaction.sequence()));
        } else {
            out.willFail("its sequence number is not above zero");
        }
        if (envelope.bid() < Transaction.LEAST_FEE * envelope.paidOperations()) {
            out.willFail("its fee is under 0.00001 XLM for each operation");
        }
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
}
