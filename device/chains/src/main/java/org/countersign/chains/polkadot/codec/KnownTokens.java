package org.countersign.chains.polkadot.codec;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.Coin;

/** The tokens whose symbols and decimals we know. Those are kept on chain, so metadata cannot tell them. */
public final class KnownTokens {
    /** A token of an Asset Hub's Assets pallet. */
    public record Asset(int id, Coin coin) {
        /** As the extension ChargeAssetTxPayment names it: Some, parents 0, X2, PalletInstance, GeneralIndex. */
        public byte[] asFeeAsset() {
            return new ScaleWriter()
                    .u8(1)
                    .u8(0)
                    .u8(2)
                    .u8(4)
                    .u8(ASSETS_PALLET)
                    .u8(5)
                    .index(id)
                    .toBytes();
        }
    }

    private static final int ASSETS_PALLET = 50;
    private static final List<Asset> ON_POLKADOT_HUB =
            List.of(new Asset(1984, new Coin("USDT", 6)), new Asset(1337, new Coin("USDC", 6)));

    private KnownTokens() {}

    public static List<Asset> assets(NetworkProfile network) {
        return network.id().equals(BuiltInNetworks.POLKADOT_HUB) ? ON_POLKADOT_HUB : List.of();
    }

    public static Optional<Coin> withId(NetworkProfile network, BigInteger id) {
        return assets(network).stream()
                .filter(asset -> id.equals(BigInteger.valueOf(asset.id())))
                .map(Asset::coin)
                .findFirst();
    }

    /** The token at a location, as this network sees it. */
    public static Optional<Coin> at(NetworkProfile network, Value location) {
        Map<String, Coin> known = new HashMap<>();
        if (network.role() != NetworkProfile.Role.OTHER) {
            known.put(
                    network.role() == NetworkProfile.Role.RELAY ? "parents 0, Here" : "parents 1, Here",
                    network.coin());
        }
        for (Asset asset : assets(network)) {
            known.put(
                    "parents 0, PalletInstance(" + ASSETS_PALLET + "), GeneralIndex(" + asset.id() + ")", asset.coin());
        }
        if (network.id().equals(BuiltInNetworks.POLKADOT_HUB)) {
            known.put("parents 2, GlobalConsensus(Kusama)", BuiltInNetworks.KSM);
        }
        if (network.id().equals(BuiltInNetworks.KUSAMA_HUB)) {
            known.put("parents 2, GlobalConsensus(Polkadot)", BuiltInNetworks.DOT);
        }
        return Optional.ofNullable(known.get(Locations.describe(location)));
    }
}
