package org.countersign.ledger;

import com.sun.jna.Platform;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hid4java.jna.HidApi;
import org.hid4java.jna.HidDeviceInfoStructure;
import org.hid4java.jna.HidDeviceStructure;
import org.jspecify.annotations.Nullable;

/**
 * Ledgers on USB, through hid4java's lower layer. Its upper layer starts threads of its own, which crashes hidapi on
 * macOS, and lists every HID device at each look, which costs an idle window too much.
 */
final class UsbConnector implements Connector {
    private static final int VENDOR = 0x2c97;
    private static final int APDU_USAGE_PAGE = 0xffa0;
    /** How long Linux may take to give a new device its permissions. */
    private static final Duration UDEV_DELAY = Duration.ofMillis(1500);

    private final LinuxUsb linux = new LinuxUsb(Path.of("/sys/bus/usb/devices"));
    private final Set<String> refused = new HashSet<>();
    private boolean loaded;
    private @Nullable DeviceState loadFailure;

    /** hid4java gives the usage page as a signed short. Linux's libusb backend gives none at all. */
    static boolean carriesCommands(int usagePage, int interfaceNumber) {
        return (usagePage & 0xffff) == APDU_USAGE_PAGE || (usagePage == 0 && interfaceNumber == 0);
    }

    @Override
    public List<Port> list() {
        load();
        Map<String, Port> ports = new LinkedHashMap<>();
        HidDeviceInfoStructure first = HidApi.enumerateDevices(VENDOR, 0);
        for (HidDeviceInfoStructure device = first; device != null; device = device.next()) {
            if (carriesCommands(device.usage_page, device.interface_number)) {
                ports.putIfAbsent(device.path, new Port(device.path, Model.ofProductId(device.product_id & 0xffff)));
            }
        }
        if (first != null) {
            HidApi.freeEnumeration(first);
        }
        refused.retainAll(ports.keySet());
        if (ports.isEmpty() && Platform.isLinux() && linux.isClaimedByAnotherProgram()) {
            throw new DeviceException(new DeviceState.InUse());
        }
        return List.copyOf(ports.values());
    }

    @Override
    public Transport open(Port port) {
        Deadline deadline = Deadline.in(refused.contains(port.id()) ? Duration.ZERO : UDEV_DELAY);
        HidDeviceStructure device = HidApi.open(port.id());
        while (device == null) {
            DeviceState state =
                    Platform.isLinux() ? LinuxUsb.whyNotOpened(Path.of(port.id())) : new DeviceState.InUse();
            if (!(state instanceof DeviceState.NoPermission) || deadline.passed()) {
                refused.add(port.id());
                throw new DeviceException(state);
            }
            Deadline.pause(Duration.ofMillis(50));
            device = HidApi.open(port.id());
        }
        return new HidTransport(new DevicePackets(device));
    }

    @Override
    public boolean isExclusive() {
        return Platform.isMac();
    }

    private void load() {
        if (!loaded && loadFailure == null) {
            try {
                HidApi.init();
                loaded = true;
            } catch (RuntimeException | LinkageError e) {
                loadFailure = new DeviceState.Unavailable(
                        String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            }
        }
        if (loadFailure != null) {
            throw new DeviceException(loadFailure);
        }
    }

    @Override
    public void close() {
        if (loaded) {
            HidApi.exit();
        }
    }

    private record DevicePackets(HidDeviceStructure device) implements HidTransport.Packets {
        @Override
        public void write(byte[] packet) {
            // hid4java puts the report id in front itself.
            if (HidApi.write(device, packet, HidFraming.PACKET, (byte) 0) < 0) {
                throw DeviceException.unplugged();
            }
        }

        @Override
        public Optional<byte[]> read(int millis) {
            byte[] packet = new byte[HidFraming.PACKET];
            int count = HidApi.read(device, packet, millis);
            if (count < 0) {
                throw DeviceException.unplugged();
            }
            if (count > 0 && count < packet.length) {
                throw DeviceException.garbled();
            }
            return count == 0 ? Optional.empty() : Optional.of(packet);
        }

        @Override
        public void close() {
            HidApi.close(device);
        }
    }
}
