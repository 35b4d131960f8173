package org.countersign.chains.constellation;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.countersign.ledger.Session;

/** A message that the app would take. The app signs it blind. */
final class MessageRequest implements Request {
    static final String RAW = "raw";

    /** In a signed message's file, the text inside a Stargazer request. */
    static final String CONTENT = "content";

    /** The app's buffer of 768 bytes also holds its prefix and the path. */
    private static final int LONGEST = 713;

    /** What is left of that for plain text after JSON and Base64. */
    private static final int LONGEST_CONTENT = 506;

    private final byte[] message;
    private final Network network;

    private MessageRequest(byte[] message, Network network) {
        this.message = message;
        this.network = network;
    }

    /** Unless {@code raw}, text is wrapped as Stargazer wraps it. What already is a request is never wrapped again. */
    static MessageRequest of(byte[] given, boolean raw, Network network) {
        if (given.length == 0) {
            throw new InputException("empty", "The message is empty.", "Write at least one character.");
        }
        byte[] message = raw || given.length > LONGEST ? given.clone() : asRequest(given.clone());
        if (message.length > LONGEST) {
            String limit = raw
                    ? "the Constellation app takes " + LONGEST + "."
                    : "in Stargazer's format the Constellation app takes " + LONGEST_CONTENT
                            + ", where quotes and line breaks count twice.";
            throw new InputException(
                    "too-large",
                    "The message has " + given.length + " bytes; " + limit,
                    raw ? "Shorten it." : "Shorten it, or sign up to " + LONGEST + " bytes raw.");
        }
        return new MessageRequest(message, network);
    }

    private static byte[] asRequest(byte[] given) {
        if (StargazerRequest.read(given).isPresent()) {
            return given;
        }
        if (StargazerRequest.resemblesOne(given)) {
            throw new InputException(
                    "bad-request",
                    "This looks like a Stargazer request, but has spaces or line breaks, or is not in Stargazer's exact form.",
                    "Remove them, a final line break too, or sign it raw to keep every byte.");
        }
        return StargazerRequest.wrap(Text.utf8(given)
                .orElseThrow(() -> new InputException(
                        "unsupported-character",
                        "Stargazer's format holds UTF-8 text, and this message is not that.",
                        "Save it as UTF-8, or sign it raw.")));
    }

    /** The rows of a message, decoded from the bytes that are signed. */
    static ReviewBuilder describe(byte[] message, Network network) {
        ReviewBuilder review = new ReviewBuilder(ConstellationChain.ID, network);
        StargazerRequest.read(message)
                .ifPresentOrElse(
                        request -> {
                            review.text("Message", request.content());
                            // Names go in the value, where they cannot pass for a row of ours.
                            request.metadata().forEach((name, value) -> review.text("Metadata", name + ": " + value));
                            review.text("Format", "Stargazer request").code("Signed as", new String(message, US_ASCII));
                        },
                        () -> review.written("Message", message).text("Format", "Raw"));
        return review.text("Length", Text.count(message.length, "byte"));
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public byte[] payload() {
        return ByteBuffer.allocate(Integer.BYTES + message.length)
                .putInt(message.length)
                .put(message)
                .array();
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        String blind = "The Ledger shows nothing of a message: only \"Review Message\" and \"Blind Signing\"."
                + " You rely on this computer for what is signed, and by which account.";
        ReviewBuilder review = describe(message, network)
                .deviceNote(blind)
                .warn(Warning.Severity.CAUTION, "blind-signing", blind)
                .warn(
                        Warning.Severity.NOTE,
                        "needs-blind-signing",
                        "Turn on Settings > Blind Signing in the app first. It is off again each time the app starts.");
        if (Text.utf8(message).filter(text -> text.length() != message.length).isPresent()) {
            review.warn(
                    Warning.Severity.CAUTION,
                    "ambiguous-length",
                    "The dag4 library counts the length of non-ASCII text otherwise, so programs built on it will reject"
                            + " this signature. Stargazer's format avoids that.");
        }
        if (viewpoint.signer() != null) {
            review.address("Signer", viewpoint.signer().address());
        }
        return review.build(StargazerRequest.read(message)
                .map(request -> "Sign a message of "
                        + Text.count(request.content().codePoints().count(), "character") + " in Stargazer's format.")
                .orElse("Sign a raw message of " + Text.count(message.length, "byte") + "."));
    }

    @Override
    public String unsigned() {
        return Text.utf8(message).orElseGet(() -> HexFormat.of().formatHex(message));
    }

    @Override
    public void checkSigner(Account signer) {
        // A message names no signer.
    }

    @Override
    public byte[] send(Session session, Account signer) {
        return new ConstellationCommands(session).signMessage(signer.key().path(), message);
    }

    @Override
    public boolean verifies(Account signer, byte[] signature) {
        return Signatures.verify(signer.publicKeyBytes(), Signatures.messageDigest(message.length, message), signature);
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        Map<String, String> readable = StargazerRequest.read(message)
                .map(request -> Map.of(CONTENT, request.content()))
                .orElse(Map.of());
        Signed signed = SignedMessage.signed(ConstellationChain.ID, signer, message, signature, readable);
        // Neither the signature nor the address belongs to a network, so a file that named one could not be checked.
        ObjectNode json = (ObjectNode) Json.parse(signed.text());
        json.remove("network");
        return new Signed(Json.pretty(json), signed.signature(), null, signed.extension());
    }
}
