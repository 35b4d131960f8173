package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** One call as it is being explained: its arguments, whom it acts for, and the effects that a rule has found in it. */
final class Invocation {
    private final Call call;
    private final Actor actor;
    private final Units units;
    private final Argument arguments;
    private final List<Effect> effects = new ArrayList<>();

    Invocation(Call call, Actor actor, Units units) {
        this.call = call;
        this.actor = actor;
        this.units = units;
        arguments = Argument.allOf(units.network(), call.arguments());
    }

    String name() {
        return call.name();
    }

    String pallet() {
        return call.pallet();
    }

    String source() {
        return call.source();
    }

    Actor actor() {
        return actor;
    }

    Party self() {
        return actor.party();
    }

    Units units() {
        return units;
    }

    NetworkProfile network() {
        return units.network();
    }

    boolean has(String name) {
        return arguments.has(name);
    }

    Argument argument(String name) {
        return arguments.field(name);
    }

    Party account(String name) {
        return argument(name).account();
    }

    List<Party> accounts(String name) {
        return argument(name).list().stream().map(Argument::account).toList();
    }

    BigInteger number(String name) {
        return argument(name).number();
    }

    Amount amount(String name, Denomination asset) {
        return Amount.exactly(argument(name).amount(), asset);
    }

    /** An amount of the network's coin. */
    Amount coins(String name) {
        return amount(name, units.coin());
    }

    Denomination asset(String name) {
        return asset(argument(name));
    }

    Denomination asset(Argument id) {
        return units.asset(call, id.assetId());
    }

    void skip(String... names) {
        Arrays.stream(names).forEach(name -> argument(name).skip());
    }

    /** The effect acts for the call's account unless it says otherwise, and names every address in its sentence. */
    void add(Effect effect) {
        Party from = effect.from() == null ? self() : effect.from();
        Party to = effect.to();
        List<String> named = arguments.addresses().stream()
                .filter(address -> effect.text().contains(address))
                .filter(address -> !address.equals(from.name()) && (to == null || !address.equals(to.name())))
                .toList();
        effects.add(effect.from(from).naming(named));
    }

    void add(Kind kind, String clause) {
        add(Effect.of(kind, clause));
    }

    /** Something that moves nothing and gives no power. */
    void other(String clause) {
        add(Kind.OTHER, clause);
    }

    /** The same where the headline can do without it. */
    void aside(String clause) {
        add(Effect.of(Kind.OTHER, clause).outsideHeadline());
    }

    void lock(String clause, Amount amount) {
        add(Effect.of(Kind.LOCK, clause).amount(amount));
    }

    void unlock(String clause, Amount amount) {
        add(Effect.of(Kind.UNLOCK, clause).amount(amount));
    }

    /** Hands over control of something, which is no loss if it goes to the account itself. */
    void handOver(Party to, String clause, Severity severity, String consequence) {
        if (to.equals(self())) {
            other(clause);
        } else {
            add(Effect.of(Kind.GRANT, clause)
                    .to(to)
                    .warn(severity, "grants-control", to.text() + " will be able to " + consequence + "."));
        }
    }

    /** The effects of a call inside this one. All arguments must have been read, so that no work is done twice. */
    List<Effect> effectsOf(Call inner, Actor runsAs) {
        arguments.checkAllRead();
        return CallEffects.actingFor(inner, runsAs, units);
    }

    /** Adds them, behind words such as "as a proxy for ADDRESS,". */
    void run(Call inner, Actor runsAs, String words) {
        addAll(effectsOf(inner, runsAs).stream()
                .map(effect -> words.isEmpty() ? effect : effect.after(words))
                .toList());
    }

    /** Effects that already name their accounts. */
    void addAll(List<Effect> more) {
        effects.addAll(more);
    }

    List<Effect> finish() {
        arguments.checkAllRead();
        Argument.expect(!effects.isEmpty());
        return effects;
    }
}
