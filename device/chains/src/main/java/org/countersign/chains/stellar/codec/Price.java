package org.countersign.chains.stellar.codec;

/** An exact fraction. */
public record Price(int numerator, int denominator) {

    static Price read(XdrReader in) {
        return new Price(in.i32(), in.i32());
    }

    /** The network takes no other. */
    public boolean isPositive() {
        return numerator > 0 && denominator > 0;
    }
}
