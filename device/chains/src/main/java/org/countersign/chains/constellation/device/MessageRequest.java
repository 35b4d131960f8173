package org.countersign.chains.constellation.device;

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
import org.countersign.chains.constellation.codec.ConstellationNetworks;
import org.countersign.chains.constellation.codec.Signatures;
import org.countersign.chains.constellation.codec.StargazerRequest;
import org.countersign.chains.constellation.review.MessageReview;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.countersign.ledger.Session;

/** A message that the app would take. The app signs it blind. */
public final class MessageRequest implements Request {

    /** In a signed message's file, the text inside a Stargazer request. */
    public static final String CONTENT = "content";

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
    public static MessageRequest of(byte[] given, boolean raw, Network network) {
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
        return MessageReview.toSign(message, network, viewpoint);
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
        Signed signed = SignedMessage.signed(ConstellationNetworks.CHAIN_ID, signer, message, signature, readable);
        // Neither the signature nor the address belongs to a network, so a file that named one could not be checked.
        ObjectNode json = (ObjectNode) Json.parse(signed.text());
        json.remove("network");
        return new Signed(Json.pretty(json), signed.signature(), null, signed.extension());
    }
}
