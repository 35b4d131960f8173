package org.countersign.chains.stellar.effects;

import java.util.List;
import java.util.Objects;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Authorization;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.AuthorizationPreimage;
import org.countersign.chains.stellar.codec.HostFunction;
import org.countersign.chains.stellar.codec.Invocation;
import org.countersign.chains.stellar.codec.OperationBody.InvokeHostFunction;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.jspecify.annotations.Nullable;

/** The effects of a contract call and of every node in its authorization trees. */
public final class ContractEffects {
    private ContractEffects() {}

    /** An entry that came alone, seen from the side of the address that gives it. */
    public static Effects of(AuthorizationEntry entry, StellarNetwork network) {
        Address address = entry.credentials().address();
        EffectList effects = new EffectList(network, address.base());
        Actor actor = new Actor(effects, address, false);
        add(actor, entry.root().function(), allowed(actor, entry.root().function()));
        addNested(actor, entry.root());
        effects.add(consent(entry.credentials()));
        return effects.finish();
    }

    /** A preimage, seen from the side of the address that it names, or else of the key that signs it. */
    public static Effects of(AuthorizationPreimage preimage, @Nullable Address signer) {
        Address named = preimage.address();
        Address address = named != null ? named : Objects.requireNonNullElse(signer, EffectList.UNKNOWN_SIGNER);
        EffectList effects = new EffectList(preimage.network(), address.base());
        Actor actor = new Actor(effects, address, false);
        add(actor, preimage.root().function(), allowed(actor, preimage.root().function()));
        addNested(actor, preimage.root());
        effects.add(Effect.of(
                        Kind.OTHER,
                        "give the authorization on behalf of "
                                + (named != null ? named : "any account that the signing key can sign for")
                                + " until ledger " + preimage.lastLedger())
                .outsideHeadline()
                .from(actor.party()));
        return effects.finish();
    }

    /** A root that is the call itself is told once: a contract cannot be entered again while it runs. */
    static void add(Actor source, InvokeHostFunction invocation) {
        HostFunction run = invocation.function();
        add(source, run, run.accept(new CallEffect(source.effects(), true)));
        for (Authorization entry : invocation.entries()) {
            Authorization.Credentials credentials = entry.credentials();
            Actor actor = credentials == null ? source : new Actor(source.effects(), credentials.address(), false);
            HostFunction root = entry.root().function();
            if (!root.doesTheSameAs(run)) {
                add(actor, root, differing(allowed(actor, root), credentials));
            }
            addNested(actor, entry.root());
            if (credentials != null) {
                source.effects().add(consent(credentials));
            }
        }
    }

    private static void addNested(Actor actor, Invocation parent) {
        for (Invocation call : parent.nested()) {
            Effect effect = allowed(actor, call.function());
            // Withdrawing an allowance moves nothing.
            if (effect.kind() == Kind.PAY || effect.kind() == Kind.GRANT) {
                effect = effect.warn(
                        Severity.CAUTION,
                        "nested-token-call",
                        "A nested call lets the contract " + effect.clause() + ".");
            }
            add(actor, call.function(), effect);
            addNested(actor, call);
        }
    }

    private static Effect allowed(Actor actor, HostFunction function) {
        return EffectList.ending(function.accept(new CallEffect(actor.effects(), false)), ", if that call is made");
    }

    /** A token call names its own payer, who need not be the one who makes or allows it. */
    private static void add(Actor actor, HostFunction function, Effect effect) {
        if (CallEffect.tokenCall(function).isPresent()) {
            actor.causes(effect);
        } else {
            actor.does(effect);
        }
    }

    private static Effect differing(Effect root, Authorization.@Nullable Credentials separate) {
        return separate == null
                ? root.warn(
                        Severity.DANGER,
                        "authorization-differs",
                        "Signing also authorizes another call than the one that is run, and the Ledger does not show it: "
                                + root.clause() + ".")
                : root.warn(
                        Severity.CAUTION,
                        "authorization-differs",
                        separate.address() + " authorizes another call than the one that is run: " + root.clause()
                                + ".");
    }

    private static Effect consent(Authorization.Credentials credentials) {
        List<String> delegates =
                EffectList.texts(credentials.slots().stream().skip(1).map(Authorization.Slot::address));
        return Effect.of(
                        Kind.OTHER,
                        "give the authorization on behalf of " + credentials.address() + " until ledger "
                                + credentials.lastLedger()
                                + (delegates.isEmpty() ? "" : ", through " + EffectList.listed(delegates)))
                .outsideHeadline()
                .from(EffectList.holder(credentials.address()))
                .naming(delegates);
    }
}
