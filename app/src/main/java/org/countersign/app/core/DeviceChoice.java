package org.countersign.app.core;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.app.lock.FileDeviceLock;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.Connector;
import org.countersign.ledger.DeviceLock;
import org.countersign.simulator.DemoDevice;

/**
 * The value of {@code --device}.
 *
 * @param number the emulator's port, or which of several Ledgers on USB; 0 for none
 */
public record DeviceChoice(Kind kind, int number) {
    public static final DeviceChoice USB = new DeviceChoice(Kind.USB, 0);
    public static final DeviceChoice DEMO = new DeviceChoice(Kind.DEMO, 0);
    private static final Pattern FORM = Pattern.compile("usb|demo|(usb|speculos):([1-9][0-9]{0,4})");

    public enum Kind {
        USB,
        DEMO,
        SPECULOS
    }

    public static DeviceChoice parse(String text) {
        Matcher form = FORM.matcher(text.toLowerCase(Locale.ROOT));
        if (!form.matches() || (form.group(2) != null && Integer.parseInt(form.group(2)) > 0xffff)) {
            throw new InputException(
                    "usage", Visible.quote(text) + " is not a device.", "Use usb, usb:NUMBER, demo or speculos:PORT.");
        }
        Kind kind = Kind.valueOf(requireNonNullElse(form.group(1), form.group()).toUpperCase(Locale.ROOT));
        return new DeviceChoice(kind, form.group(2) == null ? 0 : Integer.parseInt(form.group(2)));
    }

    /** An emulator's keys are as public as the demo's, so its data stays apart too. */
    public boolean isPractice() {
        return kind != Kind.USB;
    }

    /** One lock serves all Ledgers on USB, since a Ledger's port can change whenever an app opens. */
    public DeviceLock lock() {
        return switch (kind) {
            case USB -> FileDeviceLock.of("usb");
            case DEMO -> DeviceLock.NONE;
            case SPECULOS -> FileDeviceLock.of("speculos-" + number);
        };
    }

    public Connector connect(Supplier<DemoDevice> demo) {
        return switch (kind) {
            case USB -> Connector.usb();
            case DEMO -> demo.get();
            case SPECULOS -> Connector.speculos(number);
        };
    }
}
