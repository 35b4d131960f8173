package org.countersign.ledger;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** Plain words for status words. An app's own table wins over the operating system's. */
public final class StatusWords {
    private static final String OPEN_APP = "Open the right app on the Ledger and try again.";
    private static final String RESTART = "Unplug the Ledger, plug it in and try again.";

    /** The words that the operating system may give in any app; each app's table extends it. */
    public static final StatusWords SYSTEM = new StatusWords(Map.of())
            .with("locked", "The Ledger is locked.", "Enter your PIN on it and try again.", 0x5515, 0x6982, 0x5303)
            .with(
                    "rejected",
                    "The request was rejected on the Ledger.",
                    "Start again if that was a slip.",
                    0x5501,
                    0x6985)
            .with(
                    "app-not-installed",
                    "The app is not installed on this Ledger.",
                    "Install it with Ledger Wallet (Ledger Live), then try again.",
                    0x6807,
                    0x5123)
            .with(
                    "bad-command",
                    "The Ledger did not accept the app's name.",
                    "Open the app on the Ledger yourself.",
                    0x670a)
            .with(
                    "busy",
                    "The Ledger is busy.",
                    "Close any menu or control centre on its screen and try again.",
                    0x6901,
                    0x6601)
            .with(
                    "wrong-app",
                    "The app open on the Ledger does not know this request.",
                    OPEN_APP,
                    0x6e00,
                    0x6d00,
                    0x6e01,
                    0x6d02)
            .with("wrong-app", "No app is open on the Ledger.", OPEN_APP, 0x6511, 0x650f)
            .with(
                    "bad-command",
                    "The app found the request malformed.",
                    "Update the app and Countersign, then try again.",
                    0x6e02,
                    0x6e03)
            .with(
                    "path-refused",
                    "The app may not use this derivation path.",
                    "Choose one of the chain's own paths.",
                    0x4215)
            .with(
                    "needs-setup",
                    "The Ledger is not set up yet.",
                    "Finish its setup on the device.",
                    0x5502,
                    0x6d07,
                    0x6611)
            .with("needs-setup", "The Ledger is in recovery mode.", RESTART, 0x662f)
            .with("device-fault", "The Ledger stopped with an internal error.", RESTART, 0x6faa, 0x5223);

    private final Map<Integer, Explanation> words;

    private StatusWords(Map<Integer, Explanation> words) {
        this.words = words;
    }

    /** A copy of this table in which the given status words have this meaning. */
    public StatusWords with(String code, String cause, String nextStep, int... statuses) {
        Map<Integer, Explanation> extended = new HashMap<>(words);
        for (int status : statuses) {
            extended.put(status, new Explanation(code, cause, nextStep));
        }
        return new StatusWords(extended);
    }

    public boolean knows(int status) {
        return words.containsKey(status);
    }

    public Explanation explain(int status) {
        Explanation known = words.getOrDefault(
                status,
                new Explanation("device-error", "The Ledger gave an answer that Countersign does not know.", RESTART));
        String word = HexFormat.of().withUpperCase().toHexDigits((short) status);
        return new Explanation(known.code(), known.cause(), known.nextStep() + " (Status " + word + ")");
    }
}
