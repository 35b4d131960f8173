package org.countersign.chains.polkadot.effects;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.codec.XcmLocation;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Warning.Severity;

/** Says all that can be said of a call or an XCM instruction that is not understood: each account and amount in it. */
final class UnknownEffect {
    /** XCM instructions that run something, or change in whose name the rest is run. */
    private static final Set<String> OPAQUE_INSTRUCTIONS =
            Set.of("Transact", "AliasOrigin", "DescendOrigin", "ExecuteWithOrigin", "UniversalOrigin");

    private static final Pattern NAMES_ASSET = Pattern.compile(".*(asset|currency|currencies|token|path).*");

    private UnknownEffect() {}

    static Effect ofCall(Call call, Mentions mentions, Units units) {
        boolean namesAsset = call.source().equals("pallet_assets")
                || call.arguments().parts().stream()
                        .anyMatch(part -> NAMES_ASSET.matcher(part.name()).matches());
        Effect effect = describe(
                "make the unrecognised call " + call.id(),
                "Call " + call.id(),
                mentions,
                units,
                units.map().home(),
                quantity -> {
                    if (quantity.typeName().isEmpty()) {
                        return quantity.number().toString();
                    }
                    return units.of(call, quantity.typeName())
                            .map(coin -> coin.format(quantity.number()))
                            .orElseGet(() -> quantity.number() + " base units"
                                    + (namesAsset || Units.isNative(call)
                                            ? ""
                                            : " (" + units.ifNative(quantity.number()) + ")"));
                });
        boolean transacts =
                call.source().equals("pallet_xcm_transactor") && call.name().startsWith("transact");
        boolean isOpaque = transacts || (mentions.calls().isEmpty() && isOpaque(call.arguments()));
        return isOpaque ? opaque(effect) : effect;
    }

    static Effect ofInstruction(Value instruction, XcmLocation chain, Units units) {
        String words = "XCM instruction " + instruction.variant() + " on "
                + units.map().name(chain);
        Effect effect = describe(
                "run the unrecognised " + words,
                "Run the " + words,
                Mentions.in(instruction),
                units,
                chain,
                quantity -> quantity.number().toString());
        return isOpaque(instruction) ? opaque(effect) : effect;
    }

    private static Effect describe(
            String clause,
            String opening,
            Mentions mentions,
            Units units,
            XcmLocation chain,
            Function<Mentions.Quantity, String> quantities) {
        Set<String> told = new LinkedHashSet<>();
        List<String> addresses = new ArrayList<>();
        boolean hidesAccount = false;
        for (Mentions.Mention mention : mentions.found()) {
            String label = mention.label().isEmpty() ? "" : mention.label() + " ";
            if (mention instanceof Mentions.Account account) {
                String address = units.map().address(chain, account.bytes());
                addresses.add(address);
                told.add(label + address);
            } else if (mention instanceof Mentions.UnusualAccount unusual) {
                hidesAccount = true;
                told.add(label + "(" + unusual.words() + ")");
            } else if (mention instanceof Mentions.Quantity quantity) {
                told.add(label + quantities.apply(quantity));
            } else if (mention instanceof Mentions.XcmAmount amount) {
                told.add(label
                        + Locations.in(amount.id())
                                .flatMap(chain::resolve)
                                .map(units::at)
                                .map(asset -> asset.format(amount.number()))
                                .orElse(amount.number() + " base units"));
            }
        }
        Effect effect = Effect.of(Kind.UNKNOWN, clause)
                .inFull(opening + (told.isEmpty() ? "" : " with " + Phrases.list(told)) + ".")
                .naming(addresses);
        return hidesAccount
                ? effect.warn(
                        Severity.DANGER,
                        "unusual-address",
                        "A call that is not understood names an account by an index or by raw bytes. It may give that account funds or power.")
                : effect;
    }

    private static boolean isOpaque(Value value) {
        return value.all()
                .anyMatch(inner ->
                        inner.typeName().equals("Instruction") && OPAQUE_INSTRUCTIONS.contains(inner.variant()));
    }

    private static Effect opaque(Effect effect) {
        return effect.warn(
                Severity.DANGER,
                "opaque-xcm",
                "The XCM message acts in this account's name in a way that cannot be decoded here.");
    }
}
