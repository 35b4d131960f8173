package org.countersign.chains.polkadot.effects;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** Plain payments: in the balances pallet, and in ORML's pallets of many tokens. */
final class BalanceCalls {
    private BalanceCalls() {}

    static void balances(Invocation call) {
        boolean isCoin = call.pallet().equals("Balances");
        Denomination asset = isCoin ? call.units().coin() : Denomination.baseUnits("the token of " + call.pallet());
        Effect effect =
                switch (call.name()) {
                    case "transfer_keep_alive" -> transfer(call, call.amount("value", asset), false);
                    case "transfer_allow_death" -> transfer(call, call.amount("value", asset), true);
                    case "transfer_all" ->
                        transfer(
                                call,
                                Amount.all(asset),
                                !call.argument("keep_alive").flag());
                    case "force_transfer" -> forced(call, call.amount("value", asset));
                    case "burn" -> {
                        call.argument("keep_alive").flag();
                        Amount amount = call.amount("value", asset);
                        yield Phrases.burn("burn " + amount.text(), amount);
                    }
                    default -> throw new Argument.Unexpected();
                };
        BigInteger units = requireNonNull(effect.amount()).units();
        call.add(
                isCoin || units == null
                        ? effect
                        : effect.inFull(Phrases.sentence(
                                effect.clause() + " (" + call.units().ifNative(units) + ")")));
    }

    static void tokens(Invocation call) {
        switch (call.name()) {
            case "transfer", "transfer_keep_alive" ->
                call.add(Effect.payment(
                        call.self(), call.account("dest"), call.amount("amount", call.asset("currency_id"))));
            case "transfer_all" -> {
                call.argument("keep_alive").flag();
                call.add(Effect.payment(call.self(), call.account("dest"), Amount.all(call.asset("currency_id"))));
            }
            case "transfer_native_currency" -> call.add(transfer(call, call.coins("amount"), true));
            case "force_transfer" -> call.add(forced(call, call.amount("amount", call.asset("currency_id"))));
            default -> throw new Argument.Unexpected();
        }
    }

    /** A transfer that only an administrator can make, out of another's account. */
    static Effect forced(Invocation call, Amount amount) {
        Party source = call.argument("source").actor().party();
        return Effect.payment(source, call.account("dest"), amount).after("by force, from " + source.text() + ",");
    }

    private static Effect transfer(Invocation call, Amount amount, boolean mayReap) {
        Effect effect = Effect.payment(call.self(), call.account("dest"), amount);
        if (amount.asset().kind() != Denomination.Kind.COIN) {
            return effect;
        }
        NetworkProfile network = call.network();
        String least = network.coin().format(network.existentialDeposit());
        if (mayReap && network.existentialDeposit().signum() > 0) {
            effect = effect.warn(
                    Severity.CAUTION,
                    "may-reap",
                    "If less than " + least
                            + " stays behind, the account is removed, the rest is lost and its nonce starts again.");
        }
        BigInteger units = amount.units();
        if (units != null && units.compareTo(network.existentialDeposit()) < 0) {
            effect = effect.warn(
                    Severity.CAUTION,
                    "below-existential-deposit",
                    "A transfer of less than " + least + " fails unless the recipient's account already exists.");
        }
        if (network.role() == NetworkProfile.Role.RELAY) {
            effect = effect.warn(
                    Severity.CAUTION,
                    "relay-transfer",
                    "This pays on the relay chain. Wallets and exchanges now look on Asset Hub, and may not see it.");
        }
        return effect;
    }
}
