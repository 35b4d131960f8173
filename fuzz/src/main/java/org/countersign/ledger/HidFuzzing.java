package org.countersign.ledger;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Reads bytes as HID packets, and what they spell as the operating system's replies. */
public final class HidFuzzing {
    private static final List<LedgerApp> WANTED =
            List.of(new LedgerApp("Solar", new Version(1, 1, 3), 0x6985, StatusWords.SYSTEM));

    private HidFuzzing() {}

    public static byte[] seed() {
        return HidFraming.split(1, HexFormat.of().parseHex("0105536f6c617205312e322e3001009000"))
                .get(0);
    }

    public static void read(byte[] bytes) {
        HidFraming.Joiner joiner = new HidFraming.Joiner();
        for (int start = 0; start < bytes.length; start += HidFraming.PACKET) {
            Optional<Reply> reply = joiner.add(Arrays.copyOfRange(bytes, start, start + HidFraming.PACKET))
                    .map(Reply::parse);
            if (reply.isPresent()) {
                SystemCommands.stateOf(reply.get(), Model.UNKNOWN, WANTED).ifPresent(DeviceState::explain);
                SystemCommands.needsSetup(reply.get());
                return;
            }
        }
    }
}
