package org.countersign.chains.stellar.input;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Function;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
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

    /** Both kinds start with a word from 0 to 5. Other chains' hex may too, so hex is ours for sure only if it reads. */
    public static Chain.Match recognise(Input input) {
        if (Sep7Link.isOne(input) || isBinary(input)) {
            return Chain.Match.YES;
        }
        String start = Text.withoutSpace(
                input.text().substring(0, Math.min(input.text().length(), SHORTEST)));
        if (start.matches("AAAA(A[AQgw]|BQ)AAA.*|AAAAA[A-P].*")) {
            return Chain.Match.YES;
        }
        if (!start.matches("(0[xX])?0000000[0-35].*")) {
            return Chain.Match.NO;
        }
        try {
            return read(bytes(input), envelope -> Chain.Match.YES, entry -> Chain.Match.YES);
        } catch (InputException unreadable) {
            return Chain.Match.MAYBE;
        }
    }

    private static boolean isBinary(Input input) {
        byte[] bytes = input.bytes();
        return bytes.length >= XdrReader.WORD
                && Integer.compareUnsigned(ByteBuffer.wrap(bytes).getInt(), Envelope.FEE_BUMP) <= 0;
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
        if (text.length() <= LONGEST_STRKEY && StrKey.decode(text).isPresent()) {
            throw new InputException(
                    "malformed",
                    "That is an address, not a transaction.",
                    "Paste the transaction, or use the Send form to pay this address.");
        }
        byte[] bytes = input.base64()
                .orElseThrow(() -> InputException.malformed(
                        text.contains("\u2026") || text.contains("...")
                                ? "The text was shortened with dots, so its middle is missing."
                                : "This is neither Base64, hex nor a web+stellar: link, or a part of it is missing."));
        if (bytes.length > SHORTEST
                && bytes[0] != 0
                && StellarNetwork.withId(Arrays.copyOf(bytes, Ed25519.KEY)).isPresent()) {
            throw new InputException(
                    "malformed",
                    "These are the bytes that a Ledger is sent, not a transaction envelope.",
                    "Ask for the envelope, whose Base64 starts with AAAA.");
        }
        return bytes;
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
