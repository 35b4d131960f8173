package org.countersign.chains.stellar.input;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.AuthorizationPreimage;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.StrKey;
import org.countersign.chains.stellar.codec.XdrReader;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;

/** Finds the XDR in what people bring, and tells an envelope from an authorization entry. */
public final class XdrInput {
    /** Room for the largest XDR as spaced hex. */
    private static final int LONGEST_TEXT = 4 * XdrReader.MOST_BYTES;

    private static final int SHORTEST = 40;
    private static final int LONGEST_STRKEY = 165;

    private XdrInput() {}

    /** Other chains' hex may start as ours does, so hex is ours for sure only if it reads. */
    public static Chain.Match recognise(Input input) {
        if (Sep7Link.isOne(input) || isBinary(input) || startsAsBase64(input)) {
            return Chain.Match.YES;
        }
        if (!startsAsHex(input)) {
            return Chain.Match.NO;
        }
        return isReadable(input) ? Chain.Match.YES : Chain.Match.MAYBE;
    }

    /** Envelopes and entries start with a word from 0 to 5, and preimages with 9 or 10. */
    static boolean startsAsBase64(Input input) {
        String start = start(input);
        return start.startsWith("AAAA") && start.matches("AAAA(A[AQgw]|BQ)AAA.*|AAAAA[A-P].*|AAAAC[Q-Za-v].*");
    }

    static boolean startsAsHex(Input input) {
        String start = start(input);
        return start.startsWith("0") && start.matches("(0[xX])?0000000[0-359aA].*");
    }

    private static String start(Input input) {
        return Text.withoutSpace(input.text().substring(0, Math.min(input.text().length(), SHORTEST)));
    }

    static boolean isReadable(Input input) {
        try {
            byte[] bytes = bytes(input);
            if (AuthorizationPreimage.isOne(bytes)) {
                AuthorizationPreimage.read(bytes);
                return true;
            }
            return read(bytes, envelope -> true, entry -> true);
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static boolean isBinary(Input input) {
        byte[] bytes = input.bytes();
        return bytes.length >= XdrReader.WORD
                && (Integer.compareUnsigned(ByteBuffer.wrap(bytes).getInt(), Envelope.FEE_BUMP) <= 0
                        // Text in UTF-32 can start with a tab or a line break, and so with the same word.
                        || (AuthorizationPreimage.isOne(bytes)
                                && bytes.length > SHORTEST
                                && bytes[XdrReader.WORD] != 0));
    }

    public static byte[] bytes(Input input) {
        if (isBinary(input)) {
            return input.bytes().clone();
        }
        String text = input.text();
        if (text.length() > LONGEST_TEXT) {
            throw XdrReader.tooLarge();
        }
        if (text.startsWith("0") && input.isHex("")) {
            return input.hex();
        }
        Optional<InputException> named = unusable(input);
        if (named.isPresent()) {
            throw named.get();
        }
        return input.base64().orElseThrow(() -> notBase64(input));
    }

    /** Names text of Stellar's that is no transaction. */
    static Optional<InputException> unusable(Input input) {
        String text = input.text();
        if (text.length() <= LONGEST_STRKEY && StrKey.decode(text).isPresent()) {
            return Optional.of(new InputException(
                    "malformed",
                    "That is an address, not a transaction.",
                    text.startsWith("G") || text.startsWith("M")
                            ? "Paste the transaction, or use the Send form to pay this address."
                            : "Paste the transaction. An ordinary payment cannot reach this kind of address."));
        }
        if (text.length() > LONGEST_TEXT || text.startsWith("AAAA")) {
            return Optional.empty();
        }
        return Text.hex(text)
                .or(input::base64)
                .filter(bytes -> bytes.length > SHORTEST
                        && StellarNetwork.withId(Arrays.copyOf(bytes, Ed25519.KEY))
                                .isPresent())
                .map(bytes -> new InputException(
                        "malformed",
                        "These are the bytes that a Ledger is sent, not a transaction envelope.",
                        "Ask for the envelope, whose Base64 starts with AAAA."));
    }

    private static InputException notBase64(Input input) {
        String text = input.text();
        if (text.contains("\u2026") || text.contains("...")) {
            return InputException.malformed("The text was shortened with dots, so its middle is missing.");
        }
        if (Text.withoutSpace(text).matches("[\\w+/=-]*+")) {
            return InputException.malformed(
                    "The Base64 has a length that Base64 cannot have, so something was lost or added.");
        }
        return startsAsBase64(input)
                ? InputException.malformed("The Base64 holds characters that do not belong in it.")
                : new InputException(
                        "malformed",
                        "Countersign finds no Stellar transaction in this " + (input.isJson() ? "JSON." : "text."),
                        "Ask for its XDR in Base64, which starts with AAAA, or for a web+stellar: link.");
    }

    /** An envelope in any form that it is passed on in, the JSON of {@code sign} included. */
    public static Envelope envelope(Input input) {
        if (input.isJson()) {
            return Envelope.read(bytes(Input.of(Json.text(input.json(), "signed"))));
        }
        return Sep7Link.isOne(input) ? Sep7Link.parse(input).envelope() : Envelope.read(bytes(input));
    }

    /** The tags 0 and 2 start both kinds. The likelier is tried first, and its refusal is the one that is told. */
    public static <T> T read(byte[] bytes, Function<Envelope, T> ifEnvelope, Function<AuthorizationEntry, T> ifEntry) {
        if (!looksLikeEntry(bytes)) {
            return ifEnvelope.apply(Envelope.read(bytes));
        }
        AuthorizationEntry entry;
        try {
            entry = AuthorizationEntry.read(bytes);
        } catch (InputException noEntry) {
            return ifEnvelope.apply(envelopeOr(bytes, noEntry));
        }
        return ifEntry.apply(entry);
    }

    private static Envelope envelopeOr(byte[] bytes, InputException refusal) {
        try {
            return Envelope.read(bytes);
        } catch (InputException noEnvelope) {
            throw refusal;
        }
    }

    /** Where an entry has one more small tag, an envelope has the start of its source's key. */
    private static boolean looksLikeEntry(byte[] bytes) {
        if (bytes.length < SHORTEST) {
            return false;
        }
        IntBuffer words = ByteBuffer.wrap(bytes).asIntBuffer();
        return switch (words.get(0)) {
            case 1, 3 -> true;
            case 0 -> words.get(1) >= 0 && words.get(1) <= 2;
            case 2 -> (words.get(1) >= 1 && words.get(1) <= 4) || (words.get(1) == 0 && words.get(2) == 0);
            default -> false;
        };
    }
}
