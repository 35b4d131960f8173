package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.countersign.chains.Coin;
import org.countersign.chains.polkadot.codec.KnownTokens;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.codec.XcmLocation;
import org.countersign.chains.polkadot.codec.XcmMap;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.review.Denomination;

/** Tells what a call's amounts are counted in, and only where that is certain. */
public final class Units {
    /**
     * The pallets whose balances are in the network's coin. A type called Balance proves nothing by itself: token and
     * exchange pallets use the same name for every token.
     */
    private static final Set<String> NATIVE = Set.of(
            "orml_vesting",
            "pallet_bounties",
            "pallet_broker",
            "pallet_child_bounties",
            "pallet_collator_selection",
            "pallet_collator_staking",
            "pallet_contracts",
            "pallet_conviction_voting",
            "pallet_crowdloan",
            "pallet_dapp_staking",
            "pallet_democracy",
            "pallet_escrow",
            "pallet_evm",
            "pallet_identity",
            "pallet_marketplace",
            "pallet_nfts",
            "pallet_nomination_pools",
            "pallet_parachain_staking",
            "pallet_revive",
            "pallet_society",
            "pallet_staking",
            "pallet_staking_async",
            "pallet_staking_async_rc_client",
            "pallet_subtensor",
            "pallet_tips",
            "pallet_treasury",
            "pallet_uniques",
            "pallet_vesting",
            "polkadot_runtime_common::auctions",
            "polkadot_runtime_common::claims",
            "polkadot_runtime_common::crowdloan",
            "polkadot_runtime_common::paras_registrar",
            "polkadot_runtime_common::slots",
            "polkadot_runtime_parachains::on_demand");

    private static final Pattern AMOUNT_TYPE =
            Pattern.compile("(Option<)?(T::)?(\\w*Balance|Amount|ItemPrice)(Of)?(<T(, I)?>)?>?");

    private final NetworkProfile network;
    private final XcmMap map;

    public Units(NetworkProfile network) {
        this.network = network;
        map = new XcmMap(network);
    }

    public static boolean isAmount(String typeName) {
        return AMOUNT_TYPE.matcher(typeName).matches();
    }

    NetworkProfile network() {
        return network;
    }

    XcmMap map() {
        return map;
    }

    Denomination coin() {
        return Denomination.coin(network.coin());
    }

    /** The unit of an amount of this type among a call's arguments. */
    public Optional<Coin> of(Call call, String typeName) {
        if (call.source().equals("pallet_assets")) {
            return call.argument("id").flatMap(id -> token(call, id));
        }
        boolean ofAToken = typeName.contains("Asset") || typeName.contains("Alpha");
        return isNative(call) && !ofAToken ? Optional.of(network.coin()) : Optional.empty();
    }

    /** A runtime may have a second balances pallet for another coin, and only the name tells the two apart. */
    public static boolean isNative(Call call) {
        return call.source().equals("pallet_balances")
                ? call.pallet().equals("Balances")
                : NATIVE.contains(call.source());
    }

    /** The token at the location that a value holds, as this network sees it. */
    public Optional<Coin> tokenAt(Value holdingLocation) {
        return located(holdingLocation).flatMap(map::token);
    }

    /** The asset that a token pallet calls by this id. Each instance of the assets pallet numbers its own. */
    Denomination asset(Call call, Value id) {
        Optional<XcmLocation> location = map.home().resolve(id);
        if (location.isPresent()) {
            return at(location.get());
        }
        boolean isOwnNumbering =
                call.source().equals("pallet_assets") && !call.pallet().equals("Assets");
        String name = "asset (" + id.whole().map(BigInteger::toString).orElseGet(() -> Locations.inline(id)) + ")";
        return numbered(call, id)
                .map(this::known)
                .orElseGet(() -> Denomination.baseUnits(isOwnNumbering ? name + " of " + call.pallet() : name));
    }

    Denomination at(XcmLocation location) {
        return map.token(location)
                .map(this::known)
                .orElseGet(() -> Denomination.baseUnits("asset (" + map.assetId(location) + ")"));
    }

    /** For an amount whose unit is not certain: what it would be in the network's coin. */
    String ifNative(BigInteger amount) {
        return network.coin().format(amount) + ", if it is the network's coin";
    }

    private Optional<Coin> token(Call call, Value id) {
        return map.home().resolve(id).flatMap(map::token).or(() -> numbered(call, id));
    }

    private Optional<Coin> numbered(Call call, Value id) {
        return id.whole()
                .filter(number ->
                        call.source().equals("pallet_assets") && call.pallet().equals("Assets"))
                .flatMap(number -> KnownTokens.withId(network, number));
    }

    private Optional<XcmLocation> located(Value holdingLocation) {
        return Locations.in(holdingLocation).flatMap(map.home()::resolve);
    }

    private Denomination known(Coin token) {
        return token.equals(network.coin()) ? coin() : Denomination.knownToken(token);
    }
}
