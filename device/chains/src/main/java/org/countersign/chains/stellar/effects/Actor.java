package org.countersign.chains.stellar.effects;

import java.util.List;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.stellar.codec.Address;
import org.jspecify.annotations.Nullable;

/**
 * The account that an operation or an authorization acts for.
 *
 * @param account as it is written, so perhaps muxed
 * @param stated whether the operation itself names it, and its effects therefore must
 */
record Actor(EffectList effects, Address account, boolean stated) {
    Party party() {
        return EffectList.holder(account);
    }

    Party recipient(Address address) {
        return effects.recipient(address, account);
    }

    /** Adds something that this account does, and says whose doing it is unless that is the signer. */
    void does(Effect effect) {
        Effect own = effect.from() == null ? effect.from(party()) : effect;
        causes(effects.isSigner(account) ? own : own.after("have " + account));
    }

    /** Adds an effect whose words already say who pays or acts. */
    void causes(Effect effect) {
        Effect told = stated && !effect.text().contains(account.toString())
                ? EffectList.ending(effect, ", acting for " + account)
                : effect;
        boolean isParty = party().equals(effect.from()) || party().equals(effect.to());
        effects.add(stated && !isParty ? told.naming(List.of(party().name())) : told);
    }

    /** Adds the arriving half of an exchange, which the headline tells with the leaving half. */
    void receives(Party from, Address destination, @Nullable Amount amount, String sentence) {
        Effect effect = Effect.of(Kind.PAY, "receive")
                .inFull(sentence)
                .outsideHeadline()
                .from(from)
                .to(recipient(destination));
        effects.add(amount == null ? effect : effect.amount(amount));
    }
}
