package org.countersign.chains.stellar.effects;

import java.time.Instant;
import java.util.Optional;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Amount.Bound;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.Transaction;
import org.jspecify.annotations.Nullable;

/** What an envelope does. */
public final class TransactionEffects {
    private static final long XLM = 10_000_000;

    /** Ten thousand times the least bid. */
    private static final long HIGH_BID = XLM / 10;

    private static final long HIGH_FEE = 5 * XLM;
    private static final long RUINOUS_FEE = 50 * XLM;

    private TransactionEffects() {}

    /** @param key the one that will sign, if that is known */
    public static Effects of(Envelope envelope, StellarNetwork network, @Nullable Address key, Instant now) {
        Transaction transaction = envelope.transaction();
        Optional<SignIn> signIn = SignIn.resembledBy(envelope);
        Optional<SignIn> challenge = signIn.filter(SignIn::isChallenge);
        Address payer = envelope.feePayer();
        Address signer = Optional.ofNullable(key)
                .filter(own ->
                        transaction.accounts().contains(own) || payer.base().equals(own))
                .or(() -> challenge.map(SignIn::client))
                .orElse(payer);
        EffectList effects = new EffectList(network, signer.base());
        if (challenge.isPresent()) {
            challenge.get().addChallenge(effects);
        } else {
            addOperations(effects, transaction, now);
            signIn.ifPresent(lookAlike -> effects.add(lookAlike.imitation()));
            SequenceEffects.jump(transaction).ifPresent(new Actor(effects, transaction.source(), false)::does);
            effects.add(fee(effects, envelope));
        }
        memo(transaction.memo()).ifPresent(effects::add);
        return effects.finish();
    }

    private static void addOperations(EffectList effects, Transaction transaction, Instant now) {
        // The time is unsigned, and one past the signed range never comes.
        long first = transaction.conditions().times().least();
        long earliest = Math.max(now.getEpochSecond(), first < 0 ? Long.MAX_VALUE : first);
        for (Operation operation : transaction.operations()) {
            Actor actor = new Actor(effects, operation.account(transaction.source()), operation.source() != null);
            operation.body().accept(new OperationEffects(effects, actor, transaction, earliest));
        }
    }

    private static Effect fee(EffectList effects, Envelope envelope) {
        long fee = envelope.fee();
        Amount amount = effects.amount(fee, Asset.NATIVE, Bound.AT_MOST);
        Effect effect = EffectList.ending(
                Effect.fee(EffectList.holder(envelope.feePayer()), amount), " from " + envelope.feePayer());
        if (fee < HIGH_FEE && envelope.bid() <= HIGH_BID * envelope.paidOperations()) {
            return effect;
        }
        return effect.warn(
                fee >= RUINOUS_FEE ? Severity.DANGER : Severity.CAUTION,
                "high-fee",
                "The fee can be as much as " + Asset.NATIVE.coin().format(fee)
                        + ", though 0.001 XLM for each operation is usually enough"
                        + (envelope.transaction().resources() == null
                                ? "."
                                : ", and a contract's resources seldom add more than 1 XLM."));
    }

    private static Optional<Effect> memo(Memo memo) {
        Optional<String> words =
                switch (memo.type()) {
                    case NONE -> Optional.empty();
                    case TEXT -> Optional.of(EffectList.quoted(memo.value()));
                    case ID -> Optional.of(memo.number());
                    case HASH, RETURN -> Optional.of(memo.value().hex());
                };
        return words.map(
                text -> Effect.of(Kind.OTHER, "attach the " + memo.type().choice() + " memo " + text)
                        .outsideHeadline());
    }
}
