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
import org.hid4java.HidDevice;
import org.hid4java.HidException;
import org.hid4java.HidServices;
import org.hid4java.HidServicesSpecification;
import org.hid4java.ScanMode;
import org.jspecify.annotations.Nullable;

/** Ledgers on USB, through hid4java. */
final class UsbConnector implements Connector {
    private static final int VENDOR = 0x2c97;
    private static final int APDU_USAGE_PAGE = 0xffa0;
    private static final Duration UDEV_DELAY = Duration.ofMillis(1500);

    private final LinuxUsb linux = new LinuxUsb(Path.of("/sys/bus/usb/devices"));
    private final Map<String, HidDevice> listed = new LinkedHashMap<>();
    private final Set<String> denied = new HashSet<>();
    private @Nullable HidServices services;
    private @Nullable DeviceState loadFailure;

    /** hid4java gives the usage page as a signed short. Linux's libusb backend gives none at all. */
    static boolean carriesCommands(int usagePage, int interfaceNumber) {
        return (usagePage & 0xffff) == APDU_USAGE_PAGE || (usagePage == 0 && interfaceNumber == 0);
    }

    @Override
    public List<Port> list() {
        listed.clear();
        for (HidDevice device : services().getAttachedHidDevices()) {
            if (device.getVendorId() == VENDOR && carriesCommands(device.getUsagePage(), device.getInterfaceNumber())) {
                listed.putIfAbsent(device.getPath(), device);
            }
        }
        denied.retainAll(listed.keySet());
        if (listed.isEmpty() && Platform.isLinux() && linux.isClaimedByAnotherProgram()) {
            throw new DeviceException(new DeviceState.InUse());
        }
        return listed.values().stream()
                .map(device -> new Port(device.getPath(), Model.ofProductId(device.getProductId())))
                .toList();
    }

    @Override
    public Transport open(Port port) {
        HidDevice device = listed.get(port.id());
        if (device == null) {
            throw DeviceException.unplugged();
        }
        // udev applies its rules a moment after the node appears, so the first refusal is not final.
        Deadline deadline = Deadline.in(denied.contains(port.id()) ? Duration.ZERO : UDEV_DELAY);
        while (!device.open()) {
            DeviceState state =
                    Platform.isLinux() ? LinuxUsb.whyNotOpened(Path.of(port.id())) : new DeviceState.InUse();
            if (!(state instanceof DeviceState.NoPermission) || deadline.passed()) {
                denied.add(port.id());
                throw new DeviceException(state);
            }
            Deadline.pause(Duration.ofMillis(100));
        }
        return new HidTransport(new DevicePackets(device));
    }

    @Override
    public boolean isExclusive() {
        return Platform.isMac();
    }

    private HidServices services() {
        if (loadFailure != null) {
            throw new DeviceException(loadFailure);
        }
        if (services == null) {
            // hid4java's own threads would call hidapi from outside the device thread, which crashes on macOS.
            HidServicesSpecification specification = new HidServicesSpecification();
            specification.setAutoStart(false);
            specification.setAutoShutdown(false);
            specification.setScanMode(ScanMode.NO_SCAN);
            try {
                services = new HidServices(specification);
            } catch (HidException | LinkageError e) {
                loadFailure = new DeviceState.Unavailable(
                        String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
                throw new DeviceException(loadFailure);
            }
        }
        return services;
    }

    @Override
    public void close() {
        if (services != null) {
            services.shutdown();
        }
    }

    private record DevicePackets(HidDevice device) implements HidTransport.Packets {
        @Override
        public void write(byte[] packet) {
            if (device.write(packet, HidFraming.PACKET, (byte) 0) < 0) {
                throw DeviceException.unplugged();
            }
        }

        @Override
        public Optional<byte[]> read(int millis) {
            byte[] packet = new byte[HidFraming.PACKET];
            int count = device.read(packet, millis);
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
            device.close();
        }
    }
}
