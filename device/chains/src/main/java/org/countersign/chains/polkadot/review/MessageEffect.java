package org.countersign.chains.polkadot.review;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.chains.review.Effect;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** What signing a message does. */
public final class MessageEffect {
    /** The first line of Sign-In with Substrate, and of its Ethereum model. */
    private static final Pattern SIGN_IN =
            Pattern.compile("(?:<Bytes>)?(\\S{1,253}) wants you to sign in with your [\\w ]{1,40} account:\\r?\\n");

    private MessageEffect() {}

    public static Effect of(byte[] message) {
        Optional<String> text = Text.utf8(message);
        Matcher signIn = SIGN_IN.matcher(text.orElse(""));
        if (signIn.lookingAt()) {
            return Effect.of(Effect.Kind.SIGN_IN, "sign in to " + Visible.quote(signIn.group(1)));
        }
        String length = Text.count(message.length, "byte");
        return Effect.of(Effect.Kind.OTHER, "sign a message of " + length)
                .inFull("Sign "
                        + text.map(words -> "the message " + Visible.quote(words))
                                .orElse(length + " of binary data")
                        + ", which cannot be sent as a transaction.");
    }
}
