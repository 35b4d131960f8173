package org.countersign.chains.stellar.compose;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.StellarFields;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.device.TransactionRequest;
import org.countersign.chains.stellar.input.XdrInput;
import org.countersign.chains.stellar.review.LinkDetails;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Wraps a signed transaction in one that bids more for it. The signatures that it has stay valid. */
public record FeeBumpForm(Clock clock) implements Form {
    /** Core replaces a transaction that waits in its queue only for ten times the bid. */
    private static final long REPLACING = 10;
    /** In stroops an operation, which keeps the whole fee far within its 64 bits. */
    private static final long MOST_BID = 1L << 40;

    /** A fee bump holds neither another fee bump nor a version 0 transaction. */
    public static Envelope inner(Envelope stuck) {
        Envelope.FeeBump bump = stuck.bump();
        if (bump != null) {
            return bump.inner();
        }
        return ByteBuffer.wrap(stuck.bytes()).getInt() == Envelope.V0
                ? Envelope.read(
                        new XdrWriter().i32(Envelope.V1).raw(stuck.bytes()).bytes())
                : stuck;
    }

    @Override
    public String id() {
        return StellarFields.FEE_BUMP_FORM;
    }

    @Override
    public List<Field> fields() {
        return List.of(
                Field.required(StellarFields.TRANSACTION, Field.Type.TEXT),
                Field.optional(StellarFields.FEE, Field.Type.AMOUNT));
    }

    @Override
    public List<Request> compose(Values values, Account from, DeviceState.@Nullable Ready device) {
        StellarNetwork network = StellarNetwork.of(from.network());
        Envelope stuck = stuck(values);
        Envelope inner = inner(stuck);
        checkCanRun(values, inner, network);
        long bid = values.has(StellarFields.FEE)
                ? values.amount(
                                StellarFields.FEE,
                                Asset.NATIVE.coin(),
                                BigInteger.valueOf(rate(inner)),
                                BigInteger.valueOf(MOST_BID))
                        .longValueExact()
                : usualBid(stuck);
        long resources = inner.fee() - inner.bid();
        byte[] bytes = Address.parse(from.address())
                .write(new XdrWriter().i32(Envelope.FEE_BUMP))
                .i64(bid * (inner.paidOperations() + 1) + resources)
                .raw(inner.bytes())
                // No extension, and no signatures.
                .i32(0)
                .i32(0)
                .bytes();
        return List.of(new TransactionRequest(Envelope.read(bytes), network, List.of(), LinkDetails.NONE, clock)
                .open()
                .request());
    }

    @Override
    public Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        return Map.of(StellarFields.FEE, Asset.NATIVE.coin().plain(BigInteger.valueOf(usualBid(stuck(values)))));
    }

    private static Envelope stuck(Values values) {
        return values.read(StellarFields.TRANSACTION, text -> XdrInput.envelope(Input.of(text)));
    }

    private void checkCanRun(Values values, Envelope inner, StellarNetwork network) {
        if (inner.signatures().isEmpty()) {
            throw values.refuse(
                    StellarFields.TRANSACTION,
                    "not-signed",
                    "This transaction is not signed, and no signature can be added inside a fee bump.",
                    "Sign it first.");
        }
        Optional<String> fault = Signatures.of(inner, List.of()).fault(network);
        if (fault.isPresent()) {
            throw values.refuse(
                    StellarFields.TRANSACTION,
                    "bad-existing-signature",
                    fault.get(),
                    "Check the network and the transaction.");
        }
        if (inner.transaction()
                .conditions()
                .deadline()
                .filter(clock.instant()::isAfter)
                .isPresent()) {
            throw values.refuse(
                    StellarFields.TRANSACTION,
                    "expired",
                    "By this computer's clock the transaction has expired, and a higher fee does not change that.",
                    "Look it up to see whether it ran in time.");
        }
        long resources = inner.fee() - inner.bid();
        if (resources < 0 || resources > Long.MAX_VALUE / 2) {
            throw InputException.malformed("The transaction's fee for resources is impossible.")
                    .at(StellarFields.TRANSACTION);
        }
    }

    private static long usualBid(Envelope stuck) {
        long replacing = REPLACING * Math.max(rate(stuck), rate(inner(stuck)));
        return Math.min(MOST_BID, Math.max(EnvelopeBuilder.USUAL_BID, replacing));
    }

    /** What it bids for each operation, rounded up. Core refuses a fee bump that bids less than the transaction inside. */
    private static long rate(Envelope envelope) {
        long rate = -Math.floorDiv(-envelope.bid(), Math.max(1, envelope.paidOperations()));
        return Math.min(MOST_BID, Math.max(Transaction.LEAST_FEE, rate));
    }
}
