package org.countersign.chains.stellar.effects;

import java.util.List;
import java.util.Optional;
import org.countersign.chains.Coin;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.KnownTokens;
import org.countersign.chains.stellar.codec.StellarNetwork;

/** How assets are named and counted on one network. */
record AssetNames(StellarNetwork network) {
    /** The issuer is left out only where the code alone tells the asset from every other that is known. */
    Denomination denomination(Asset asset) {
        if (asset.issuer() == null) {
            return Denomination.coin(asset.coin());
        }
        if (!KnownTokens.isKnown(asset, network)) {
            return Denomination.unlistedToken(asset.toString(), Asset.DECIMALS);
        }
        return Denomination.knownToken(
                KnownTokens.sharesItsCode(asset) ? new Coin(asset.toString(), Asset.DECIMALS) : asset.coin());
    }

    /** Says which asset a code stands for, and warns of an imitation. */
    Optional<Effect> issuer(Asset asset) {
        Address issuer = asset.issuer();
        if (issuer == null) {
            return Optional.empty();
        }
        Effect effect = Effect.of(Kind.OTHER, "the " + asset.code() + " named here is issued by " + issuer)
                .outsideHeadline()
                .naming(List.of(issuer.toString()));
        return Optional.of(KnownTokens.imitatedBy(asset, network)
                .map(code -> effect.warn(
                        Severity.CAUTION,
                        "look-alike-asset",
                        asset + " is not " + (code.equals(Asset.XLM) ? "Stellar's own XLM" : "the well-known " + code)
                                + ". Anyone can issue an asset under any name."))
                .orElse(effect));
    }

    /** Where funds are given for an asset, an imitation is a way to lose them. */
    Effect buying(Asset asset, Effect effect) {
        return KnownTokens.imitatedBy(asset, network)
                .map(code -> effect.warn(
                        Severity.DANGER,
                        "buys-look-alike-asset",
                        "This pays for " + asset + ", which may be worthless: it is not the well-known " + code + "."))
                .orElse(effect);
    }
}
