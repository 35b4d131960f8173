package org.countersign.chains.message;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** The effects of signing a message that cannot run on the network, and means whatever its reader takes it to mean. */
public final class MessageEffects {
    private final Party signer;
    private final Predicate<String> isAddress;

    /** {@code isAddress} recognises the chain's addresses among a message's words. */
    public MessageEffects(Party signer, Predicate<String> isAddress) {
        this.signer = signer;
        this.isAddress = isAddress;
    }

    /**
     * At least one effect.
     *
     * @param name how the headline calls the message, as in "a message of 12 characters"
     */
    public List<Effect> of(byte[] message, String name) {
        return Text.utf8(message)
                .map(text -> of(text, name))
                .orElseGet(() -> List.of(unknown(name, new String(message, ISO_8859_1), "It is not text.")));
    }

    public List<Effect> of(String text, String name) {
        if (MessageWording.isData(text) && !isAddress.test(Text.strip(text))) {
            return List.of(unknown(name, text, "It is data for a program, not words."));
        }
        List<Effect> effects = new ArrayList<>();
        if (MessageWording.grants(text)) {
            effects.add(grant(text));
        }
        if (MessageWording.signsIn(text)) {
            effects.add(effects.isEmpty() ? signIn(text) : signIn(text).outsideHeadline());
        }
        if (effects.isEmpty()) {
            effects.add(naming(
                    Effect.of(Effect.Kind.OTHER, "sign " + name),
                    text,
                    "It says " + Visible.quote(text)
                            + ". Whoever holds the signature can prove that you signed this."));
        }
        return effects;
    }

    /** Whether data beside a message's text names another account or speaks of permission, and so may change its meaning. */
    public boolean mayAddMeaning(String data) {
        return MessageWording.grants(data) || !others(data).isEmpty();
    }

    /** Something signed that is not understood, with the sentence that says why and all its accounts and numbers. */
    public Effect unknown(String name, String data, String why) {
        List<String> numbers = MessageWording.numbers(data);
        return naming(
                Effect.of(Effect.Kind.UNKNOWN, "sign " + name + " that Countersign does not understand"),
                data,
                why + (numbers.isEmpty() ? "" : " The numbers in it are " + String.join(", ", numbers) + "."));
    }

    private Effect signIn(String text) {
        String site = MessageWording.site(text).orElse("a site");
        return naming(
                Effect.of(Effect.Kind.SIGN_IN, "sign a message that reads as a sign-in to " + site),
                text,
                "Whoever gets the signature may be able to sign in as you.");
    }

    private Effect grant(String text) {
        List<String> others = others(text);
        return naming(
                        Effect.of(Effect.Kind.GRANT, "sign a message that reads as giving permission"),
                        text,
                        "It says " + Visible.quote(text) + ".")
                .warn(
                        Severity.CAUTION,
                        "message-grants",
                        "This message reads as giving permission"
                                + (others.isEmpty() ? "" : ", and names " + String.join(", ", others))
                                + ". The network cannot run it, but a site or service may act on it. Read all of it.");
    }

    /** Adds the explanation, and every address in the text. */
    private Effect naming(Effect effect, String text, String explanation) {
        List<String> addresses = MessageWording.addresses(text, isAddress);
        return effect.from(signer)
                .naming(addresses)
                .inFull(effect.text() + " " + explanation
                        + (addresses.isEmpty() ? "" : " It names " + String.join(", ", addresses) + "."));
    }

    private List<String> others(String text) {
        return MessageWording.addresses(text, isAddress).stream()
                .filter(address -> !signer.address().equals(Optional.of(address)))
                .toList();
    }
}
