package org.countersign.chains.polkadot.codec;

import java.math.BigInteger;

/** The time and the proof size that a call may take. */
public record Weight(BigInteger refTime, BigInteger proofSize) {
    public static final Weight ZERO = new Weight(BigInteger.ZERO, BigInteger.ZERO);

    public static Weight of(Value value) {
        return new Weight(value.number("ref_time"), value.number("proof_size"));
    }

    /** The least that covers both. */
    public Weight max(Weight other) {
        return new Weight(refTime.max(other.refTime), proofSize.max(other.proofSize));
    }
}
