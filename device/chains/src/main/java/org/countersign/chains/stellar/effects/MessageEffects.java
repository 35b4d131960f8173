package org.countersign.chains.stellar.effects;

import java.util.List;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** What signing a message does. */
public final class MessageEffects {
    private MessageEffects() {}

    /** @param key the one that signs, if that is known */
    public static Effects of(byte[] message, @Nullable Address key) {
        String clause = "sign a message of " + Text.count(message.length, "byte");
        Party signer = key == null ? Party.SIGNER : EffectList.holder(key);
        Effect effect = EffectList.ending(
                Effect.of(Kind.OTHER, clause),
                Text.utf8(message).map(text -> ", " + Visible.quote(text)).orElse("")
                        + ", which the network cannot run but anyone can take as the word of " + signer.text());
        return new Effects(signer, List.of(effect.from(signer)));
    }
}
