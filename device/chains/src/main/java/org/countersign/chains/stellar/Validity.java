package org.countersign.chains.stellar;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.Network;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.OperationBody;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.input.XdrInput;
import org.countersign.chains.text.Input;

/** What decides whether a transaction can still run. For a fee bump, that is the inner transaction's. */
public final class Validity {
    private final Envelope envelope;
    private final Transaction transaction;

    private Validity(Envelope envelope) {
        this.envelope = envelope;
        transaction = envelope.transaction();
    }

    public static Validity of(String envelope) {
        return new Validity(XdrInput.envelope(Input.of(envelope)));
    }

    /** The account whose sequence number it takes. */
    public String source() {
        return transaction.source().base().toString();
    }

    public long sequence() {
        return transaction.sequence();
    }

    /** The most that its payer can be charged, in stroops. For a fee bump, that is the outer fee. */
    public long fee() {
        return envelope.fee();
    }

    /** The id of the transaction inside a fee bump. */
    public Optional<String> innerId(Network network) {
        return Optional.ofNullable(envelope.bump()).map(bump -> bump.inner().id(StellarNetwork.of(network)));
    }

    public Optional<Instant> deadline() {
        return transaction.conditions().deadline();
    }

    /** The first ledger that is too late for it. */
    public Optional<Long> endLedger() {
        return Optional.of(transaction.conditions().ledgers().most()).filter(ledger -> ledger > 0);
    }

    /** Whether the two differ only in their fees, conditions and signatures. */
    public boolean doesTheSameAs(Validity other) {
        return transaction.memo().equals(other.transaction.memo()) && steps().equals(other.steps());
    }

    /** Whether it moves the other's account on to the other's sequence number, or beyond. */
    public boolean bumpsPast(Validity other) {
        return steps().stream()
                .anyMatch(
                        step -> step.getKey().equals(other.transaction.source().base())
                                && step.getValue() instanceof OperationBody.BumpSequence bump
                                && bump.target() >= other.sequence());
    }

    private List<Map.Entry<Address, OperationBody>> steps() {
        return transaction.operations().stream()
                .map(operation ->
                        Map.entry(operation.account(transaction.source()).base(), operation.body()))
                .toList();
    }
}
