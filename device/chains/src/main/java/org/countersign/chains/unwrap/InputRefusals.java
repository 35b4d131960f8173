package org.countersign.chains.unwrap;

import java.util.List;
import java.util.Optional;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.text.BinaryCodes;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Why input cannot be used, where no one chain can say. */
public final class InputRefusals {
    private static final String PASTE_ALONE = "Copy the transaction itself out of it, and open that alone.";
    private static final int HASH = 32;

    private InputRefusals() {}

    static InputException tooInvolved() {
        return new InputException(
                "too-large",
                "The text around the transaction is too long or too deeply nested to search.",
                PASTE_ALONE);
    }

    static InputException tooMany() {
        return new InputException(
                "too-large",
                "This holds more than " + Unwrapper.MOST_TRANSACTIONS + " transactions.",
                "Split it into smaller files.");
    }

    static InputException twoCandidates(String one, String other) {
        return new InputException(
                "ambiguous",
                "This holds one transaction under " + Visible.quote(one) + " and another under " + Visible.quote(other)
                        + ", and Countersign will not choose between them.",
                "Copy the one that you mean out of it, and open that alone.");
    }

    /** Passing over it could lose a damaged transaction unnoticed. */
    static InputException stray(String what) {
        return new InputException(
                "malformed",
                what + " is not a transaction, but stands among transactions.",
                "If it was meant to be one, get a new copy. If not, remove it.");
    }

    public static InputException messageRequest() {
        return new InputException(
                "not-a-transaction",
                "This asks for a message to be signed, not a transaction.",
                "Copy the message out of it, and sign that under Messages or with sign-message.");
    }

    static InputException severalIncomplete() {
        return new InputException(
                "ambiguous",
                "One of these is only a call or a request for payment, and needs a nonce or sequence number of its own.",
                "Open each of them alone.");
    }

    static InputException unknownNetwork(Claim claim, Chain chain) {
        return new InputException(
                "unknown-network",
                "The text that came with this gives " + Visible.quote(claim.name()) + " as "
                        + Visible.quote(claim.value()) + ", which is not a " + chain.name()
                        + " network that Countersign knows.",
                "If you are sure which network it is for, open the transaction alone and choose the network.");
    }

    /** @param what "chain" or "network" */
    public static InputException mixed(String what, String one, String other) {
        return new InputException(
                "mixed-" + what + "s",
                "This is partly for " + one + " and partly for " + other + ", but one file can be for only one " + what
                        + ".",
                "Put the transactions of each " + what + " in a file of their own, or ask its maker which is meant.");
    }

    /** For input that no chain claims. Choosing a chain is advised only where that could help. */
    public static Optional<InputException> unrecognised(List<Chain> chains, Input input) {
        Optional<InputException> named = chains.stream()
                .flatMap(chain -> chain.formats().unusable(input).stream())
                .findFirst()
                .or(() -> bareHash(input));
        if (named.isPresent() || input.isHex("")) {
            return named;
        }
        if (Links.startsAt(input.text(), 0)) {
            return Optional.of(new InputException(
                    "unknown-chain",
                    "This link does not hold a transaction, and Countersign never fetches what a link points to.",
                    "Open it in a browser, and copy the transaction from the page."));
        }
        if (BinaryCodes.areIn(input)) {
            return Optional.of(new InputException(
                    "unknown-chain",
                    "This QR code holds data in a format that Countersign does not read.",
                    "Ask for the transaction as text."));
        }
        return Optional.of(new InputException(
                "unknown-chain",
                "Countersign finds no transaction or signed message in this " + (input.isJson() ? "JSON." : "input."),
                "Check that you copied the right thing, from its very beginning."));
    }

    /** It is never quoted, since a secret key has the same length. */
    public static Optional<InputException> bareHash(Input input) {
        String text = input.text();
        boolean isHash = text.length() <= 4 * HASH
                && Text.hex(text)
                        .or(() -> text.endsWith("=") ? input.base64() : Optional.empty())
                        .filter(bytes -> bytes.length == HASH)
                        .isPresent();
        return isHash
                ? Optional.of(
                        new InputException(
                                "bare-hash",
                                "This is 32 bytes long, like the hash of a payload or a transaction's id. A hash does not show what it stands for, so Countersign does not sign one.",
                                "Ask for the whole transaction. Some tools print only the hash of a long payload, but can also give its JSON or call data."))
                : Optional.empty();
    }
}
