package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import org.countersign.chains.Coin;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.KnownTokens;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.screens.DeviceScreens;

/** Puts a network's accounts and amounts into words. */
public record ValueFormatter(NetworkProfile network) {
    /**
     * The pallets whose balances are in the network's coin. A type called Balance proves nothing: token and exchange
     * pallets use the same name for every token.
     */
    private static final Set<String> NATIVE_PALLETS = Set.of(
            "Auctions",
            "Balances",
            "Bounties",
            "Broker",
            "ChildBounties",
            "Claims",
            "CollatorSelection",
            "CollatorStaking",
            "Contracts",
            "ConvictionVoting",
            "Crowdloan",
            "Democracy",
            "Identity",
            "Nfts",
            "NominationPools",
            "OnDemand",
            "ParachainStaking",
            "Registrar",
            "Revive",
            "Slots",
            "Society",
            "Staking",
            "Tips",
            "Treasury",
            "Uniques",
            "Vesting");

    public static boolean isNative(String pallet) {
        return NATIVE_PALLETS.contains(pallet);
    }

    public static boolean isAmount(String typeName) {
        boolean optional = typeName.startsWith("Option<") && typeName.endsWith(">");
        return DeviceScreens.BALANCE_TYPES.contains(
                optional ? typeName.substring("Option<".length(), typeName.length() - 1) : typeName);
    }

    /** The address of an account id, or of a MultiAddress that holds one. */
    public Optional<String> address(Value value) {
        if (value.typeName().equals("MultiAddress")
                && value.variant().equals("Id")
                && value.parts().size() == 1) {
            return address(value.children().get(0));
        }
        boolean isAccount =
                value.typeName().equals("AccountId32") || value.typeName().equals("AccountId20");
        return isAccount ? value.accountBytes().map(this::address) : Optional.empty();
    }

    public String address(byte[] account) {
        return Addresses.format(network, account);
    }

    /** What the balances among a call's arguments are counted in, where that is certain. */
    public Optional<Coin> unit(Call call) {
        return switch (call.pallet()) {
            case "Assets" -> call.argument("id").flatMap(Value::whole).flatMap(id -> KnownTokens.withId(network, id));
            case "ForeignAssets" -> call.argument("id").flatMap(this::token);
            default -> isNative(call.pallet()) ? Optional.of(network.coin()) : Optional.empty();
        };
    }

    public Optional<Coin> token(Value holdingLocation) {
        return Locations.in(holdingLocation).flatMap(location -> KnownTokens.at(network, location));
    }

    /** The amount of an XCM asset that has one. */
    public static Optional<BigInteger> fungible(Value asset) {
        return asset.part("fun")
                .filter(fun -> asset.parts().size() == 2 && asset.part("id").isPresent())
                .filter(fun -> fun.variant().equals("Fungible") && fun.parts().size() == 1)
                .flatMap(fun -> fun.children().get(0).whole());
    }

    public static String amount(BigInteger units, Optional<Coin> unit) {
        return unit.map(coin -> coin.format(units)).orElse(units + " base units");
    }
}
