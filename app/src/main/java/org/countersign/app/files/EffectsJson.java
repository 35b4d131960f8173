package org.countersign.app.files;

import static java.util.Objects.requireNonNullElse;
import static org.countersign.app.files.ReviewJson.lower;
import static org.countersign.app.files.ReviewJson.upper;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Total;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** A review's effects and totals as JSON. An effect's clause and warnings are not kept: the review holds their result. */
final class EffectsJson {
    private static final String ALL = "all";

    private EffectsJson() {}

    static void write(Effects effects, ObjectNode review) {
        party(review, "signer", effects.signer());
        ArrayNode list = review.putArray("effects");
        for (Effect effect : effects.all()) {
            ObjectNode json = list.addObject().put("kind", lower(effect.kind())).put("text", effect.text());
            party(json, "from", effect.from());
            party(json, "to", effect.to());
            amount(json, effect.amount());
            if (!effect.accounts().isEmpty()) {
                effect.accounts().forEach(json.putArray("accounts")::add);
            }
        }
        totals(review.putArray("totals"), effects.totals());
        totals(review.putArray("net"), effects.net());
    }

    static Effects read(JsonNode review) {
        return new Effects(
                requireNonNullElse(party(review, "signer"), Party.SIGNER),
                review.path("effects").valueStream().map(EffectsJson::effect).toList());
    }

    private static void totals(ArrayNode list, List<Total> totals) {
        for (Total total : totals) {
            ObjectNode json = list.addObject().put("direction", lower(total.direction()));
            party(json, "account", total.account());
            amount(json, total.amount());
        }
    }

    /** The plain name holds an address and nothing else. A signer who is not known is left out. */
    private static void party(ObjectNode json, String name, @Nullable Party party) {
        if (party != null && party.kind() != Party.Kind.SIGNER) {
            json.put(
                    switch (party.kind()) {
                        case UNNAMED -> name + "Unnamed";
                        case OTHER -> name + "Text";
                        default -> name;
                    },
                    party.name());
            if (!party.place().isEmpty()) {
                json.put(name + "Chain", party.place());
            }
        }
    }

    private static @Nullable Party party(JsonNode json, String name) {
        return Json.optionalText(json, name)
                .map(address -> Party.account(address, json.path(name + "Chain").asText()))
                .or(() -> Json.optionalText(json, name + "Unnamed").map(Party::unnamed))
                .or(() -> Json.optionalText(json, name + "Text").map(Party::other))
                .orElse(null);
    }

    private static void amount(ObjectNode json, @Nullable Amount amount) {
        if (amount != null) {
            Denomination asset = amount.asset();
            BigInteger units = amount.units();
            json.put("asset", asset.name())
                    .put("amount", units == null ? ALL : asset.plain(units))
                    .put("bound", lower(amount.bound()))
                    .put("assetKind", lower(asset.kind()))
                    .put("decimals", asset.decimals());
        }
    }

    private static @Nullable Amount amount(JsonNode json) {
        if (!json.has("amount")) {
            return null;
        }
        Denomination asset = new Denomination(
                Denomination.Kind.valueOf(upper(json.path("assetKind").asText())),
                json.path("asset").asText(),
                json.path("decimals").asInt());
        String number = json.path("amount").asText();
        return new Amount(
                asset,
                number.equals(ALL)
                        ? null
                        : new BigDecimal(number)
                                .movePointRight(asset.decimals())
                                .toBigIntegerExact(),
                Amount.Bound.valueOf(upper(json.path("bound").asText())));
    }

    private static Effect effect(JsonNode json) {
        return new Effect(
                Effect.Kind.valueOf(upper(json.path("kind").asText())),
                "",
                json.path("text").asText(),
                party(json, "from"),
                party(json, "to"),
                amount(json),
                json.path("accounts").valueStream().map(JsonNode::asText).toList(),
                List.of());
    }
}
