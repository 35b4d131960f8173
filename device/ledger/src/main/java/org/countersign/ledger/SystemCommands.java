package org.countersign.ledger;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The commands of the Ledger's operating system, and what their replies say about its state. */
final class SystemCommands {
    static final Apdu APP_AND_VERSION = new Apdu(0xb0, 0x01, 0, 0);
    static final Apdu QUIT_APP = new Apdu(0xb0, 0xa7, 0, 0);
    /** Only for the dashboard: some apps use this class themselves. */
    static final Apdu DEVICE_INFO = new Apdu(0xe0, 0x01, 0, 0);

    private static final Set<String> DASHBOARDS = Set.of("BOLOS", "OLOS");
    private static final String UNNAMED_IN_EMULATOR = "app 1.33.7";

    private SystemCommands() {}

    static Apdu openApp(String name) {
        return new Apdu(0xe0, 0xd8, 0, 0, name.getBytes(US_ASCII));
    }

    /** Empty when this is no answer to app-and-version, but a late one to an earlier command. */
    static Optional<DeviceState> stateOf(Reply reply, Model model, List<LedgerApp> wanted) {
        return switch (reply.status()) {
            case Reply.OK -> running(reply.data(), model, wanted);
            case 0x5515, 0x6982, 0x5303 -> Optional.of(new DeviceState.Locked());
            case 0x6901, 0x6601 -> Optional.of(new DeviceState.Busy());
            case 0x6e00, 0x6e01, 0x6d00, 0x6d02, 0x6511, 0x650f ->
                Optional.of(new DeviceState.Dashboard(model, wanted.get(0).name()));
            case 0x5502, 0x6d07, 0x6611, 0x662f, 0x6faa, 0x5223 -> Optional.of(new DeviceState.NeedsSetup());
            default -> Optional.empty();
        };
    }

    /** Whether a device-info reply comes from the bootloader or an unfinished update. */
    static boolean needsSetup(Reply info) {
        if (!info.isOk()) {
            return StatusWords.SYSTEM.explain(info.status()).code().equals("needs-setup");
        }
        ByteBuffer data = ByteBuffer.wrap(info.data());
        if (data.remaining() < Integer.BYTES) {
            return false;
        }
        boolean bootloader = (data.getInt() & 0xf0000000) != 0x30000000;
        return bootloader
                || text(data).filter(version -> version.contains("-osu")).isPresent();
    }

    private static Optional<DeviceState> running(byte[] reply, Model model, List<LedgerApp> wanted) {
        ByteBuffer data = ByteBuffer.wrap(reply);
        if (!data.hasRemaining() || data.get() != 1) {
            return Optional.empty();
        }
        return text(data).flatMap(name -> text(data).map(version -> compare(name, version, model, wanted)));
    }

    private static DeviceState compare(String name, String versionText, Model model, List<LedgerApp> wanted) {
        LedgerApp preferred = wanted.get(0);
        if (DASHBOARDS.contains(name)) {
            return new DeviceState.Dashboard(model, preferred.name());
        }
        if (UNNAMED_IN_EMULATOR.equals(name + " " + versionText) && model == Model.UNKNOWN) {
            return new DeviceState.Ready(model, preferred.name(), preferred.oldest());
        }
        Version version = Version.parse(versionText);
        for (LedgerApp app : wanted) {
            if (app.name().equals(name)) {
                return version.isBefore(app.oldest())
                        ? new DeviceState.AppTooOld(model, name, version, app.oldest())
                        : new DeviceState.Ready(model, name, version);
            }
        }
        return new DeviceState.OtherApp(model, name, version, preferred.name());
    }

    /** A length byte and that much printable ASCII, less trailing NULs. */
    private static Optional<String> text(ByteBuffer data) {
        int length = data.hasRemaining() ? data.get() & 0xff : 0;
        if (length == 0 || length > data.remaining()) {
            return Optional.empty();
        }
        byte[] bytes = new byte[length];
        data.get(bytes);
        return Optional.of(new String(bytes, ISO_8859_1).replaceFirst("\0+$", ""))
                .filter(text -> text.matches("[ -~]+"));
    }
}
