package org.countersign.chains.polkadot.device;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.countersign.chains.Identicon;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.polkadot.codec.Ss58;

/** The nineteen dots by which Polkadot's wallets show an account. */
final class PolkadotIdenticon {
    private static final int RING = 18;
    private static final int[] LIGHTNESS = {53, 15, 35, 75};
    private static final int GREY = 0xff444444;
    private static final double DOT_RADIUS = 5 / 64.0;

    /** The three dots in each sixth of the ring: how far from the centre, and how many degrees further round. */
    private static final double[] DISTANCE = {0.375, 0.1875, 0.375 * Math.sqrt(3) / 2};

    private static final int[] TURN = {0, 0, 30};

    /** A pattern is chosen as often as its weight says, and names the byte that colours each dot. */
    private record Pattern(int weight, List<Integer> bytes) {
        Pattern(int weight, Integer... bytes) {
            this(weight, List.of(bytes));
        }
    }

    private static final List<Pattern> PATTERNS = List.of(
            new Pattern(1, 0, 28, 0, 0, 28, 0, 0, 28, 0, 0, 28, 0, 0, 28, 0, 0, 28, 0, 1),
            new Pattern(20, 0, 1, 3, 2, 4, 3, 0, 1, 3, 2, 4, 3, 0, 1, 3, 2, 4, 3, 5),
            new Pattern(16, 1, 2, 3, 1, 2, 4, 5, 5, 4, 1, 2, 3, 1, 2, 4, 5, 5, 4, 0),
            new Pattern(32, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 3),
            new Pattern(32, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5, 6),
            new Pattern(128, 0, 1, 2, 3, 4, 5, 3, 4, 2, 0, 1, 6, 7, 8, 9, 7, 8, 6, 10),
            new Pattern(128, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 8, 6, 7, 5, 3, 4, 2, 11));

    private PolkadotIdenticon() {}

    static Identicon of(byte[] account) {
        byte[] hash = Hashes.with(new Blake2bDigest(512), account);
        byte[] ofZeros = Hashes.with(new Blake2bDigest(512), new byte[Ss58.ACCOUNT]);
        int[] seed = IntStream.range(0, hash.length)
                .map(index -> (hash[index] - ofZeros[index]) & 0xff)
                .toArray();
        Pattern pattern = pattern(seed[30] + seed[31] * 256);
        int saturation = (seed[29] * 70 / 256 + 26) % 80 + 30;
        List<Identicon.Dot> dots = new ArrayList<>();
        for (int dot = 0; dot <= RING; dot++) {
            int source = pattern.bytes().get(dot == RING ? RING : (dot + seed[28] % 6 * 3) % RING);
            int degrees = dot / 3 * 60 + TURN[dot % 3];
            double angle = Math.toRadians(degrees);
            double distance = dot == RING ? 0 : DISTANCE[dot % 3];
            dots.add(new Identicon.Dot(
                    0.5 - distance * Math.sin(angle),
                    0.5 - distance * Math.cos(angle),
                    DOT_RADIUS,
                    colour((seed[source] + source % 28 * 58) % 256, saturation)));
        }
        return new Identicon(List.copyOf(dots));
    }

    private static Pattern pattern(int draw) {
        int left = draw % PATTERNS.stream().mapToInt(Pattern::weight).sum();
        int index = 0;
        while (left >= PATTERNS.get(index).weight()) {
            left -= PATTERNS.get(index++).weight();
        }
        return PATTERNS.get(index);
    }

    private static int colour(int value, int saturation) {
        return switch (value) {
            case 0 -> GREY;
            case 255 -> 0;
            default -> Identicon.hsl(value % 64 * 360 / 64, saturation, LIGHTNESS[value / 64]);
        };
    }
}
