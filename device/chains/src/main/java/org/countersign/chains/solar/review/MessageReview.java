package org.countersign.chains.solar.review;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.countersign.chains.Network;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.text.Text;

/** Puts a message into words. */
public final class MessageReview {
    private MessageReview() {}

    public static Review toSign(byte[] message, Network network, Viewpoint viewpoint) {
        ReviewBuilder review = new ReviewBuilder(SolarNetwork.CHAIN_ID, network)
                .written("Message", message)
                .text("Length", Text.count(message.length, "byte"))
                .screens(new DeviceScreens(viewpoint.device()).message(new String(message, US_ASCII)))
                .deviceNote("The Ledger does not show which account signs.")
                .warn(
                        Warning.Severity.NOTE,
                        "ledger-digest",
                        "The Ledger signs the message with its length in front. Countersign verifies that form; Solar's desktop wallet does not.");
        if (viewpoint.signer() != null) {
            review.address("Signer", viewpoint.signer().address());
        }
        return review.build("Sign a message of " + Text.count(message.length, "character") + ".");
    }
}
