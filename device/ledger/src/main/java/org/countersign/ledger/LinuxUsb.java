package org.countersign.ledger;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What Linux's device files say about a Ledger that hidapi cannot list or open. */
final class LinuxUsb {
    private final Path usbDevices;

    LinuxUsb(Path usbDevices) {
        this.usbDevices = usbDevices;
    }

    static DeviceState whyNotOpened(Path node) {
        if (!Files.exists(node)) {
            return new DeviceState.Absent();
        }
        return Files.isReadable(node) && Files.isWritable(node)
                ? new DeviceState.InUse()
                : new DeviceState.NoPermission();
    }

    /** For when no hidraw node is listed: a Ledger on the bus then means that a libusb program has taken it. */
    boolean isClaimedByAnotherProgram() {
        try (Stream<Path> devices = Files.list(usbDevices)) {
            return devices.anyMatch(LinuxUsb::isLedger);
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    private static boolean isLedger(Path device) {
        Path vendor = device.resolve("idVendor");
        try {
            return Files.exists(vendor) && Files.readString(vendor).strip().equals("2c97");
        } catch (IOException e) {
            return false;
        }
    }
}
