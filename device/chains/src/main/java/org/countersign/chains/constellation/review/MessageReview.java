package org.countersign.chains.constellation.review;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.constellation.codec.Addresses;
import org.countersign.chains.constellation.codec.ConstellationNetworks;
import org.countersign.chains.constellation.codec.StargazerRequest;
import org.countersign.chains.message.MessageEffects;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Text;

/** Puts a message into words, decoded from the bytes that are signed. */
public final class MessageReview {
    private static final Pattern NAMES_AN_AMOUNT =
            Pattern.compile("amount|price|quantity|value|limit|fee", Pattern.CASE_INSENSITIVE);

    private MessageReview() {}

    public static Review toSign(byte[] message, Network network, Viewpoint viewpoint) {
        String blind = "The Ledger shows nothing of a message: only \"Review Message\" and \"Blind Signing\"."
                + " You rely on this computer for what is signed, and by which account.";
        Account signer = viewpoint.signer();
        ReviewBuilder review = describe(
                        message, network, signer == null ? Party.SIGNER : Party.account(signer.address()))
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
        return review.build();
    }

    public static Review signed(byte[] message, Network network, Party signer) {
        return describe(message, network, signer).build("A signed message.");
    }

    private static ReviewBuilder describe(byte[] message, Network network, Party signer) {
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
        review.text("Length", Text.count(message.length, "byte"));
        signer.address().ifPresent(address -> review.address("Signer", address));
        MessageEffects effects = new MessageEffects(signer, Addresses::looksLikeOne);
        StargazerRequest.read(message)
                .map(request -> effectsOf(request, effects))
                .orElseGet(() -> effectsOfRaw(message, effects))
                .forEach(review::effect);
        return review.signer(signer);
    }

    private static List<Effect> effectsOfRaw(byte[] message, MessageEffects effects) {
        String name = "a raw message of " + Text.count(message.length, "byte");
        return StargazerRequest.resemblingJson(message)
                .map(json -> List.of(
                        effects.unknown(name, json, "It resembles a Stargazer request, but is not in the exact form.")))
                .orElseGet(() -> effects.of(message, name));
    }

    /** A site gives its metadata any meaning it likes. A nonce or a date passes quietly; an account or an amount does not. */
    private static List<Effect> effectsOf(StargazerRequest request, MessageEffects effects) {
        String size = Text.count(request.content().codePoints().count(), "character");
        List<Effect> all =
                new ArrayList<>(effects.of(request.content(), "a message of " + size + " in Stargazer's format"));
        String metadata = request.metadata().entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", "));
        if (effects.mayAddMeaning(metadata)
                || request.metadata().keySet().stream().anyMatch(NAMES_AN_AMOUNT.asPredicate())) {
            all.add(effects.unknown("metadata", metadata, "Only the site that asked for it knows what it means."));
        }
        return all;
    }
}
