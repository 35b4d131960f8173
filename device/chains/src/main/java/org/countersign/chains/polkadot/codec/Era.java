package org.countersign.chains.polkadot.codec;

import org.countersign.chains.InputException;

/**
 * How long a transaction lives: for {@code period} blocks, from one whose number leaves {@code phase} when divided by
 * the period. A period of 0 is for ever.
 */
public record Era(int period, int phase) {
    public static final Era IMMORTAL = new Era(0, 0);
    public static final int SHORTEST = 4;
    /** Longer periods round the phase, so that the era would not start at the block whose hash was given. */
    public static final int LONGEST_EXACT = 4096;

    public static Era from(long blockNumber, int period) {
        return new Era(period, (int) (blockNumber % period));
    }

    public static Era read(byte[] bytes) {
        ScaleReader in = new ScaleReader(bytes, "The era");
        int first = in.u8();
        int encoded = first == 0 ? 0 : first | (in.u8() << 8);
        in.end();
        if (encoded == 0) {
            return IMMORTAL;
        }
        int period = 2 << (encoded & 0xf);
        int phase = (encoded >> 4) * step(period);
        if (period < SHORTEST || phase >= period) {
            throw InputException.malformed(
                    "The era has period " + period + " and phase " + phase + ", which no block can match.");
        }
        return new Era(period, phase);
    }

    public boolean isImmortal() {
        return period == 0;
    }

    public byte[] bytes() {
        if (isImmortal()) {
            return new byte[1];
        }
        return new ScaleWriter()
                .u16((Integer.numberOfTrailingZeros(period) - 1) | ((phase / step(period)) << 4))
                .toBytes();
    }

    private static int step(int period) {
        return Math.max(1, period / LONGEST_EXACT);
    }
}
