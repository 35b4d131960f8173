package org.countersign.chains.polkadot.codec;

import java.math.BigInteger;
import java.util.List;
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

    static final int ASSETS_PALLET = 50;
    static final List<Asset> ON_POLKADOT_HUB =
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
}
