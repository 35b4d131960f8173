package org.countersign.chains.stellar.compose;

import java.time.Instant;
import java.util.List;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.XdrWriter;

/** Lets the tests of every package build envelopes as the forms do. */
public final class Envelopes {
    private Envelopes() {}

    public static Envelope of(Address source, Instant expiry, long sequence, List<byte[]> operations) {
        return new EnvelopeBuilder(source, 100, expiry, Memo.NONE).envelope(sequence, operations);
    }

    public static XdrWriter operation(int type) {
        return EnvelopeBuilder.operation(type);
    }

    public static byte[] payment(Address destination, Asset asset, long stroops) {
        return EnvelopeBuilder.payment(destination, asset, stroops);
    }
}
