package org.countersign.chains.testing;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Damaged copies of good input, which reach far deeper into a parser than noise does. */
public final class Mutations {
    private Mutations() {}

    /** One of the samples with a byte changed, dropped or added, or with its end cut off. Never the sample itself. */
    public static Arbitrary<Mutant> of(List<byte[]> samples) {
        return Combinators.combine(
                        Arbitraries.of(samples), Arbitraries.integers().between(0, 5), Arbitraries.longs())
                .as((sample, kind, seed) -> new Mutant(sample, mutate(sample, kind, new Random(seed))));
    }

    public record Mutant(byte[] original, byte[] changed) {
        @Override
        public String toString() {
            return HexFormat.of().formatHex(changed);
        }
    }

    private static byte[] mutate(byte[] sample, int kind, Random random) {
        int at = random.nextInt(sample.length);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(sample, 0, at);
        switch (kind) {
            case 0 -> {
                return out.toByteArray();
            }
            case 1 -> out.writeBytes(new byte[] {(byte) random.nextInt(), sample[at]});
            case 2 -> out.writeBytes(new byte[0]);
            case 3 -> out.write(sample[at] ^ (1 + random.nextInt(255)));
            default -> out.write(sample[at] ^ 1 << random.nextInt(Byte.SIZE));
        }
        out.write(sample, at + 1, sample.length - at - 1);
        return out.toByteArray();
    }
}
