package org.countersign.chains.constellation.review;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.countersign.chains.Network;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.constellation.codec.ConstellationNetworks;
import org.countersign.chains.constellation.codec.StargazerRequest;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Text;

/** Puts a message into words, decoded from the bytes that are signed. */
public final class MessageReview {
    private MessageReview() {}

    public static Review toSign(byte[] message, Network network, Viewpoint viewpoint) {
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

    /** The rows of a message, decoded from the bytes that are signed. */
    public static ReviewBuilder describe(byte[] message, Network network) {
        ReviewBuilder review = new ReviewBuilder(ConstellationNetworks.CHAIN_ID, network);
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
}
