package org.countersign.chains.polkadot.input;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Refusals;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.text.BinaryCodes;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;

/**
 * The QR codes in which polkadot-js shows a request to Polkadot Vault. Each is a frame: a zero, the number of frames, its
 * own index, and a part of the request.
 */
public final class VaultFrames {
    static final int SUBSTRATE = 0x53;

    private static final int HEADER = 5;
    /** Well above what the Ledger holds. */
    private static final int MOST_FRAMES = 64;

    private VaultFrames() {}

    public static boolean areIn(Input input) {
        if (!BinaryCodes.areIn(input)) {
            return input.text().length() <= PolkadotFormats.LONGEST_TEXT
                    && unmarked(input).isPresent();
        }
        String first = input.text().substring(input.text().indexOf(':') + 1);
        return first.startsWith("00") || first.startsWith("53") || first.startsWith("80");
    }

    /** A whole request that a scanner saved as bytes or hex, in its one frame or without. It names its network twice. */
    private static Optional<byte[]> unmarked(Input input) {
        byte[] bytes = input.isHex("53") || input.isHex("000001000053")
                ? Text.hex(input.text()).orElse(new byte[0])
                : input.bytes();
        int start = bytes.length > HEADER && bytes[0] == 0 ? HEADER : 0;
        if (bytes.length < start + 3 * Digests.SIZE || bytes[start] != SUBSTRATE || (bytes[start + 1] & 0xff) > 3) {
            return Optional.empty();
        }
        String digits = HexFormat.of().formatHex(bytes);
        int genesis = digits.length() - 2 * Digests.SIZE;
        return Optional.of(bytes).filter(any -> digits.substring(0, genesis).contains(digits.substring(genesis)));
    }

    /** The request, from frames in any order. */
    public static byte[] joined(Input input) {
        List<byte[]> frames = BinaryCodes.areIn(input)
                ? BinaryCodes.read(input)
                : unmarked(input).stream().toList();
        if (frames.size() == 1 && frames.get(0).length > 0 && frames.get(0)[0] == SUBSTRATE) {
            return frames.get(0);
        }
        int count = countIn(frames.get(0));
        Map<Integer, byte[]> parts = new TreeMap<>();
        for (byte[] frame : frames) {
            if (countIn(frame) != count
                    || parts.put(number(frame, 3), Arrays.copyOfRange(frame, HEADER, frame.length)) != null) {
                throw new InputException(
                        "ambiguous",
                        "These QR codes are frames of different requests.",
                        "Start again, with the frames of one request.");
            }
        }
        if (parts.size() < count) {
            throw missing(count, parts.keySet());
        }
        ScaleWriter request = new ScaleWriter();
        parts.values().forEach(request::bytes);
        return request.toBytes();
    }

    private static int countIn(byte[] frame) {
        if (frame.length > 0 && frame[0] < 0) {
            throw new InputException(
                    "unsupported",
                    "This is a frame of Polkadot Vault's fountain code, which Countersign does not read.",
                    "Make the request in polkadot-js, or ask for its call data.");
        }
        if (frame.length <= HEADER || frame[0] != 0 || number(frame, 3) >= number(frame, 1)) {
            throw InputException.malformed("This QR code is not a frame of a request for Polkadot Vault.");
        }
        int count = number(frame, 1);
        if (count > MOST_FRAMES) {
            throw Refusals.tooLarge("This request has " + count + " frames, far more than the Ledger holds.");
        }
        return count;
    }

    private static int number(byte[] frame, int at) {
        return Short.toUnsignedInt(ByteBuffer.wrap(frame).getShort(at));
    }

    private static InputException missing(int count, Set<Integer> present) {
        String lacking = IntStream.range(0, count)
                .filter(index -> !present.contains(index))
                .mapToObj(index -> Integer.toString(index + 1))
                .collect(Collectors.joining(", "));
        return new InputException(
                BinaryCodes.INCOMPLETE,
                "This request is an animated QR code of " + count + " frames, and still lacks "
                        + (count - present.size() == 1 ? "frame " : "frames ") + lacking + ".",
                "Take a picture of each frame as it appears, and name all the pictures in one command.");
    }
}
