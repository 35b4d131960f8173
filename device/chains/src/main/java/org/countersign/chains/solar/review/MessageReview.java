package org.countersign.chains.solar.review;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.message.MessageEffects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning;
import org.countersign.chains.solar.codec.Addresses;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.text.Text;

/** Puts a message into words. */
public final class MessageReview {
    private MessageReview() {}

    public static Review toSign(byte[] message, Network network, Viewpoint viewpoint) {
        Account signer = viewpoint.signer();
        ReviewBuilder review = new ReviewBuilder(SolarNetwork.CHAIN_ID, network)
                .written("Message", message)
                .text("Length", Text.count(message.length, "byte"))
                .deviceNote("The Ledger does not show which account signs.")
                .warn(
                        Warning.Severity.NOTE,
                        "ledger-digest",
                        "The Ledger signs the message with its length in front. Countersign verifies that form; Solar's desktop wallet does not.");
        new DeviceScreens(viewpoint.device()).describeMessage(review, new String(message, US_ASCII));
        return withEffects(review, message, signer == null ? Party.SIGNER : Party.account(signer.address()))
                .build();
    }

    public static Review signed(byte[] message, Network network, Party signer) {
        return withEffects(
                        new ReviewBuilder(SolarNetwork.CHAIN_ID, network).written("Message", message), message, signer)
                .build("A signed message.");
    }

    private static ReviewBuilder withEffects(ReviewBuilder review, byte[] message, Party signer) {
        signer.address().ifPresent(address -> review.address("Signer", address));
        String size = Text.utf8(message)
                .map(text -> Text.count(text.codePoints().count(), "character"))
                .orElse(Text.count(message.length, "byte"));
        new MessageEffects(signer, Addresses::isAddress)
                .of(message, "a message of " + size)
                .forEach(review::effect);
        return review.signer(signer);
    }
}
