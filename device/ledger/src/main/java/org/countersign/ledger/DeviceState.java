package org.countersign.ledger;

import java.util.List;

/** What the Ledger is doing, measured against the app that is wanted. */
public sealed interface DeviceState {
    /** The Linux rule that gives the logged-in user access to Ledgers. */
    String UDEV_RULE = "SUBSYSTEM==\"hidraw\", ATTRS{idVendor}==\"2c97\", TAG+=\"uaccess\"";

    /** Installs that rule. The file's name must sort before 73- for uaccess to take effect. */
    String UDEV_FIX = "echo '" + UDEV_RULE + "' | sudo tee /etc/udev/rules.d/20-countersign.rules"
            + " && sudo udevadm control --reload-rules && sudo udevadm trigger";

    /** The state in plain words; its code names the state in JSON. */
    Explanation explain();

    record Absent() implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation(
                    "no-device", "No Ledger was found.", "Plug it in with a data cable and enter your PIN.");
        }
    }

    /** This computer cannot use USB devices at all. */
    record Unavailable(String reason) implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation(
                    "usb-unavailable",
                    "USB support could not be loaded (" + reason + ").",
                    "On Linux it needs libudev, glibc 2.33 or later, and a temporary folder that allows execution.");
        }
    }

    record Several(List<Port> ports) implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation(
                    "several-devices", "Several Ledgers are plugged in.", "Choose one, or unplug the others.");
        }
    }

    record NoPermission() implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation(
                    "no-permission",
                    "A Ledger is plugged in, but you are not allowed to use it.",
                    "Run this once in a terminal, then plug it in again: " + UDEV_FIX);
        }
    }

    record InUse() implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation(
                    "in-use",
                    "Another program is using the Ledger.",
                    "Finish what another Countersign has asked of it, or close Ledger Wallet (Ledger Live) and any wallet tabs.");
        }
    }

    record Locked() implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation("locked", "The Ledger is locked.", "Enter your PIN on it.");
        }
    }

    /** Silent, or showing a screen of its operating system. */
    record Busy() implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation(
                    "busy",
                    "The Ledger is not answering.",
                    "Unlock it, answer what is on its screen, or close its control centre.");
        }
    }

    /** Not set up, in its bootloader, or halfway through an update. */
    record NeedsSetup() implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation(
                    "needs-setup",
                    "The Ledger is not set up, or is in its bootloader or halfway through an update.",
                    "Restart it. If that does not help, finish the setup or update in Ledger Wallet (Ledger Live).");
        }
    }

    record Dashboard(Model model, String wanted) implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation("dashboard", "No app is open on the Ledger.", "Open the " + wanted + " app on it.");
        }
    }

    record OtherApp(Model model, String app, Version version, String wanted) implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation(
                    "other-app",
                    "The " + app + " app is open on the Ledger.",
                    "Quit it and open the " + wanted + " app.");
        }
    }

    record AppTooOld(Model model, String app, Version version, Version oldest) implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation(
                    "app-too-old",
                    "The " + app + " app on the Ledger is version " + version + ", which is too old.",
                    "Update it to " + oldest + " or later under My Ledger in Ledger Wallet (Ledger Live).");
        }
    }

    record Ready(Model model, String app, Version version) implements DeviceState {
        @Override
        public Explanation explain() {
            return new Explanation("ready", "The " + app + " app is open.", "The Ledger is ready.");
        }
    }
}
