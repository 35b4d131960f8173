package org.countersign.chains.text;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.InputException;

/** QR codes that hold bytes and not text, written one to a line so that they can travel as any other input does. */
public final class BinaryCodes {
    /** The code of the refusal that more codes would mend. */
    public static final String INCOMPLETE = "missing-qr-frames";

    private static final String MARK = "qr-bytes:";
    private static final int MOST = 1000;

    private BinaryCodes() {}

    public static String line(byte[] code) {
        return MARK + HexFormat.of().formatHex(code);
    }

    public static boolean areIn(Input input) {
        return input.text().startsWith(MARK);
    }

    public static List<byte[]> read(Input input) {
        List<String> lines = input.text()
                .lines()
                .map(Text::strip)
                .filter(line -> !line.isEmpty())
                .distinct()
                .limit(MOST + 1)
                .toList();
        if (lines.size() > MOST) {
            throw InputException.malformed("There are more than " + MOST + " QR codes.");
        }
        return lines.stream()
                .map(line -> Optional.of(line)
                        .filter(any -> line.startsWith(MARK))
                        .flatMap(any -> Text.hex(line.substring(MARK.length())))
                        .orElseThrow(() -> new InputException(
                                "ambiguous",
                                "These QR codes do not belong together.",
                                "Open only those of one request.")))
                .toList();
    }
}
