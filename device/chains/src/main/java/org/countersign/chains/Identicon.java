package org.countersign.chains;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.codec.Hashes;

/** A picture made from an address, as dots on a disc. It helps to tell accounts apart, and proves nothing. */
public record Identicon(List<Dot> dots) {
    private static final int SIDE = 5;
    private static final double STEP = 0.135;

    /** Lengths are fractions of the disc's width, from its top left corner. The colour is 0xAARRGGBB. */
    public record Dot(double x, double y, double radius, int colour) {}

    /** A mirrored pattern in two colours, for a chain whose wallets have no common picture. */
    static Identicon of(String address) {
        byte[] hash = Hashes.sha256(address.getBytes(UTF_8));
        int hue = Byte.toUnsignedInt(hash[31]) * 360 / 256;
        List<Dot> dots = new ArrayList<>();
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                int shade = Byte.toUnsignedInt(hash[row * 3 + Math.abs(column - 2)]) % 3;
                if (shade > 0) {
                    dots.add(new Dot(
                            0.5 + (column - 2) * STEP,
                            0.5 + (row - 2) * STEP,
                            STEP / 2,
                            shade == 1 ? hsl(hue, 70, 32) : hsl((hue + 50) % 360, 75, 52)));
                }
            }
        }
        return new Identicon(List.copyOf(dots));
    }

    /** An opaque colour as CSS defines it, from degrees and percentages. JavaFX takes the same notation for HSB. */
    public static int hsl(int hue, int saturation, int lightness) {
        double light = lightness / 100.0;
        double reach = Math.min(saturation, 100) / 100.0 * Math.min(light, 1 - light);
        int colour = 0xff;
        for (int offset : new int[] {0, 8, 4}) {
            double sector = (offset + hue / 30.0) % 12;
            double channel = light - reach * Math.max(-1, Math.min(1, Math.min(sector - 3, 9 - sector)));
            colour = (colour << 8) | (int) Math.round(channel * 255);
        }
        return colour;
    }
}
