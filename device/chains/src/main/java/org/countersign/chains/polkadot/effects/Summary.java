package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.countersign.chains.Coin;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.text.Text;

/** Says in one sentence what a call does. A call that it does not know, or whose arguments differ, is only named. */
public final class Summary {
    private static final Pattern SLOT = Pattern.compile("\\{(\\w+)(?::(\\w+))?}");
    private static final int MOST_LISTED = 3;
    private static final Set<String> PAYMENTS = Set.of(
            "Balances.transfer_keep_alive",
            "Balances.transfer_allow_death",
            "Assets.transfer_keep_alive",
            "Assets.transfer");

    private final ValueFormatter formatter;

    public Summary(ValueFormatter formatter) {
        this.formatter = formatter;
    }

    public String of(Call call) {
        String phrase = phrase(call);
        return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
    }

    /** {@code {name}} is an argument in words, and {@code {name:noun}} is the count of a list. */
    private static String template(Call call) {
        return switch (call.isXcm() ? "Xcm." + call.name() : call.id()) {
            case "Balances.transfer_keep_alive", "Balances.transfer_allow_death" -> "send {value} to {dest}";
            case "Balances.transfer_all" -> "send the whole transferable balance to {dest}";
            case "Balances.burn" -> "burn {value}";
            case "Assets.transfer",
                    "Assets.transfer_keep_alive",
                    "ForeignAssets.transfer",
                    "ForeignAssets.transfer_keep_alive" -> "send {amount} to {target}";
            case "Assets.transfer_all", "ForeignAssets.transfer_all" -> "send all of asset {id} to {dest}";
            case "Assets.approve_transfer", "ForeignAssets.approve_transfer" -> "let {delegate} take {amount}";
            case "Vesting.vested_transfer" -> "send funds that vest over time to {target}";
            case "System.remark", "System.remark_with_event" -> "publish a remark";
            case "Staking.bond" -> "bond {value} for staking";
            case "Staking.bond_extra" -> "bond {max_additional} more";
            case "Staking.unbond" -> "start unbonding {value}";
            case "Staking.rebond" -> "bond {value} again";
            case "Staking.withdraw_unbonded" -> "withdraw what has finished unbonding";
            case "Staking.nominate" -> "nominate {targets:validator}";
            case "Staking.chill" -> "stop nominating or validating";
            case "Staking.set_payee" -> "direct staking rewards to {payee}";
            case "Staking.payout_stakers" -> "pay out the rewards of era {era} for the validator {validator_stash}";
            case "NominationPools.join" -> "join pool {pool_id} with {amount}";
            case "NominationPools.bond_extra" -> "add to this account's stake in its pool";
            case "NominationPools.claim_payout" -> "claim this account's pool rewards";
            case "NominationPools.unbond" ->
                "start unbonding pool points of {member_account} nominally worth {unbonding_points}";
            case "NominationPools.withdraw_unbonded" -> "withdraw the unbonded pool funds of {member_account}";
            case "ConvictionVoting.vote" -> "vote on referendum {poll_index}";
            case "ConvictionVoting.delegate" -> "delegate the votes of {balance} on track {class} to {to}";
            case "ConvictionVoting.remove_vote" -> "remove the vote on referendum {index}";
            case "ConvictionVoting.unlock" -> "release the expired voting locks of {target} on track {class}";
            case "Proxy.add_proxy" -> "make {delegate} a proxy of type {proxy_type} for this account";
            case "Proxy.remove_proxy" -> "remove {delegate} as a proxy of type {proxy_type}";
            case "Proxy.create_pure" -> "create a keyless account, with this one as its proxy of type {proxy_type}";
            case "Proxy.proxy" -> "as a proxy for {real}, {call}";
            case "Multisig.as_multi" -> "as one of the {threshold} signers that a multisig needs, {call}";
            case "Multisig.as_multi_threshold_1" -> "from a multisig that needs one signer, {call}";
            case "Multisig.approve_as_multi" -> "approve the multisig call whose hash is {call_hash}";
            case "Utility.batch", "Utility.batch_all", "Utility.force_batch" -> "{calls}";
            case "Xcm.teleport_assets",
                    "Xcm.limited_teleport_assets",
                    "Xcm.reserve_transfer_assets",
                    "Xcm.limited_reserve_transfer_assets",
                    "Xcm.transfer_assets" -> "send {assets} to {beneficiary} on the chain at ({dest})";
            case "Xcm.transfer_assets_using_type_and_then" ->
                "send {assets} to the chain at ({dest}), with instructions that say who gets it";
            default -> "";
        };
    }

    private String phrase(Call call) {
        String template = template(call);
        Matcher slots = SLOT.matcher(template);
        StringBuilder phrase = new StringBuilder();
        boolean complete = !template.isEmpty();
        while (complete && slots.find()) {
            Optional<String> words = call.arguments().parts().stream()
                    .filter(part -> part.name().equals(slots.group(1)))
                    .findFirst()
                    .flatMap(part -> slots.group(2) == null
                            ? words(call, part)
                            : Optional.of(Text.count(part.value().children().size(), slots.group(2))));
            complete = words.isPresent();
            slots.appendReplacement(phrase, Matcher.quoteReplacement(words.orElse("")));
        }
        return complete ? slots.appendTail(phrase).toString() : "call " + call.id();
    }

    private Optional<String> words(Call call, Value.Part part) {
        Value value = part.value();
        if (ValueFormatter.isAmount(part.typeName())) {
            Optional<Coin> unit = formatter.unit(call);
            String ofWhat = unit.isPresent()
                    ? ""
                    : call.argument("id")
                            .flatMap(this::plain)
                            .map(id -> " of asset (" + id + ")")
                            .orElse("");
            return value.whole().map(units -> ValueFormatter.amount(units, unit) + ofWhat);
        }
        return switch (part.name()) {
            case "call" -> Call.of(value).map(this::phrase);
            case "calls" -> batch(value.children());
            case "assets" -> assets(value);
            default -> plain(value);
        };
    }

    private Optional<String> plain(Value value) {
        if (value.unwrapped() instanceof Value.Bytes bytes
                && formatter.address(value).isEmpty()) {
            return Optional.of(Hex.of(bytes.bytes()));
        }
        return formatter
                .address(value)
                .or(() -> value.whole().map(BigInteger::toString))
                .or(() -> Locations.in(value).map(this::location))
                .or(() -> value.variant().equals("Account")
                        ? value.children().stream().findFirst().flatMap(formatter::address)
                        : Optional.of(value.variant())
                                .filter(name -> !name.isEmpty() && value.parts().isEmpty()));
    }

    private String location(Value location) {
        List<Value> junctions = Locations.junctions(location);
        boolean local = location.part("parents").flatMap(Value::whole).equals(Optional.of(BigInteger.ZERO));
        Optional<byte[]> account =
                local && junctions.size() == 1 ? Locations.account(junctions.get(0)) : Optional.empty();
        return account.map(formatter::address).orElseGet(() -> Locations.describe(location));
    }

    private Optional<String> assets(Value versioned) {
        List<Value> assets =
                versioned.all().filter(value -> value.part("fun").isPresent()).toList();
        List<String> amounts = assets.stream()
                .flatMap(asset -> ValueFormatter.fungible(asset)
                        .map(units ->
                                ValueFormatter.amount(units, asset.part("id").flatMap(formatter::token)))
                        .stream())
                .toList();
        boolean listable = !assets.isEmpty() && amounts.size() == assets.size() && assets.size() <= MOST_LISTED;
        return Optional.of(listable ? String.join(" and ", amounts) : Text.count(assets.size(), "asset"));
    }

    private Optional<String> batch(List<Value> items) {
        List<Call> calls =
                items.stream().flatMap(item -> Call.of(item).stream()).toList();
        if (calls.isEmpty() || calls.size() < items.size()) {
            return Optional.empty();
        }
        if (calls.size() <= MOST_LISTED) {
            return Optional.of(calls.stream().map(this::phrase).collect(Collectors.joining(", then ")));
        }
        return payments(calls)
                .or(() -> Optional.of("make " + calls.size() + " calls: "
                        + calls.stream().map(Call::id).distinct().collect(Collectors.joining(", "))));
    }

    /** Many transfers of one known coin, and nothing else but a memo, as their total. */
    private Optional<String> payments(List<Call> calls) {
        List<Call> paying = calls.stream()
                .filter(call -> !call.id().startsWith("System.remark"))
                .toList();
        Optional<Coin> unit = paying.stream().findFirst().flatMap(formatter::unit);
        BigInteger total = BigInteger.ZERO;
        Set<String> recipients = new HashSet<>();
        for (Call call : paying) {
            Optional<BigInteger> amount =
                    call.argument("value").or(() -> call.argument("amount")).flatMap(Value::whole);
            Optional<String> recipient =
                    call.argument("dest").or(() -> call.argument("target")).flatMap(formatter::address);
            if (!PAYMENTS.contains(call.id())
                    || !formatter.unit(call).equals(unit)
                    || amount.isEmpty()
                    || recipient.isEmpty()) {
                return Optional.empty();
            }
            total = total.add(amount.get());
            recipients.add(recipient.get());
        }
        if (unit.isEmpty()) {
            return Optional.empty();
        }
        String whom = recipients.size() == 1 ? recipients.iterator().next() : recipients.size() + " recipients";
        return Optional.of("send " + unit.get().format(total) + " to " + whom + " in "
                + Text.count(paying.size(), "transfer") + (paying.size() < calls.size() ? ", with a remark" : ""));
    }
}
