package org.countersign.chains.polkadot.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.countersign.chains.text.Visible;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.StatusWords;

/** The status words and error texts of the Polkadot app, in plain words. */
final class AppErrors {
    static final int REJECTED = 0x6986;

    private static final int INVALID = 0x6984;
    private static final String UPDATE = "Update the Polkadot app and Countersign, then try again.";
    private static final String RETRY = "Close other wallet programs and try again.";
    private static final String SIMPLIFY = "Split it into smaller or simpler transactions.";

    static final StatusWords WORDS = StatusWords.SYSTEM
            .with(
                    "busy",
                    "The Polkadot app is locked, or still shows an earlier request.",
                    "Unlock the Ledger, reject whatever is on its screen and try again.",
                    REJECTED)
            .with(
                    "path-refused",
                    "The app may not use this derivation path or address prefix.",
                    "Use a path under m/44'/354', or the Polkadot Migration app for an older one.",
                    INVALID)
            .with("too-large", "The request is longer than the 16384 bytes that the app holds.", SIMPLIFY, 0x6983)
            .with("interrupted", "The upload was interrupted, probably by another program.", RETRY, 0x6987)
            .with("bad-command", "The app found the command too short.", UPDATE, 0x6700)
            .with("bad-command", "The app does not know this signature scheme or kind of chunk.", UPDATE, 0x6b00)
            .with("locked", "The Ledger is locked, or the app received nothing.", "Unlock it and try again.", 0x6982)
            .with(
                    "device-fault",
                    "The app could not make the signature.",
                    "Quit and reopen it, then try again.",
                    0x6f01)
            .with(
                    "device-fault",
                    "The app failed without saying why.",
                    "Quit and reopen it, then try again.",
                    0x6400,
                    0x6f00);

    private AppErrors() {}

    /** The same failure, explained by the text that the app sends when it cannot parse a request. */
    static DeviceException explain(DeviceException failure) {
        return failure.reply()
                .filter(reply -> reply.status() == INVALID && reply.data().length > 0)
                .map(reply -> explain(new String(reply.data(), US_ASCII)))
                .orElse(failure);
    }

    private static DeviceException explain(String text) {
        return switch (text) {
            case "wrong metadata digest" ->
                unreadable(
                        text,
                        "The proof does not lead to the digest in the transaction, or the metadata check is off.",
                        "Import the runtime's V15 metadata and make the transaction again.");
            case "Unexpected buffer end" ->
                unreadable(
                        text, "The request arrived cut short, or its proof lacks a type that the call needs.", RETRY);
            case "Unexpected unparsed bytes" ->
                unreadable(text, "Bytes were left over after the transaction or its proof.", RETRY);
            case "Unexpected value" ->
                unreadable(text, "It met a string in the call, a bad era, or a message without its wrapper.", UPDATE);
            case "Value out of range" ->
                unreadable(
                        text,
                        "There are more than 255 items to show, or a type that it does not support.",
                        "Turn expert mode off, or split the transaction.");
            case "Initialized empty context" -> unreadable(text, "It received less than was announced.", RETRY);
            case "Unrecognized error code" ->
                unreadable(text, "Most likely the calls are nested too deeply for its memory.", SIMPLIFY);
            default -> unreadable(text, "Countersign does not know that error.", UPDATE);
        };
    }

    private static DeviceException unreadable(String text, String meaning, String nextStep) {
        return new DeviceException(
                "unreadable",
                "The Polkadot app refused the request with " + Visible.quote(text) + ". " + meaning,
                nextStep);
    }
}
