package org.countersign.chains.stellar.compose;

import java.time.Instant;
import java.util.List;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.XdrWriter;

/**
 * Writes the transactions that Countersign composes.
 *
 * @param bid the fee for each operation, in stroops
 */
record EnvelopeBuilder(Address source, long bid, Instant expiry, Memo memo) {
    /** A hundred times the least, since the network may be busy by the time it is sent. Only the going rate is charged. */
    static final long USUAL_BID = 10_000;

    /** Time to carry it to another computer or signer, and back. */
    static final long USUAL_HOURS = 24;

    static XdrWriter operation(int type) {
        return new XdrWriter().i32(0).i32(type);
    }

    static byte[] payment(Address destination, Asset asset, long stroops) {
        return asset.write(destination.write(operation(Operation.PAYMENT)))
                .i64(stroops)
                .bytes();
    }

    /** Written, then read back as any import is. */
    Envelope envelope(long sequence, List<byte[]> operations) {
        XdrWriter out = source.write(new XdrWriter().i32(Envelope.V1))
                .i32((int) (bid * operations.size()))
                .i64(sequence)
                .i32(1)
                .i64(0)
                .i64(expiry.getEpochSecond());
        memo.write(out).i32(operations.size());
        operations.forEach(out::raw);
        // No resources, and no signatures.
        return Envelope.read(out.i32(0).i32(0).bytes());
    }
}
