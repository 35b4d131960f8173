package org.countersign.chains.polkadot.codec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.chains.Coin;
import org.jspecify.annotations.Nullable;

/** The chains and tokens around one network, as far as they are known: their names, addresses and units. */
public final class XcmMap {
    private static final XcmLocation POLKADOT = XcmLocation.of("GlobalConsensus(Polkadot)");
    private static final XcmLocation KUSAMA = XcmLocation.of("GlobalConsensus(Kusama)");
    private static final XcmLocation WESTEND = XcmLocation.of(
            "GlobalConsensus(ByGenesis(0xe143f23803ac50e8f6f8e62695d1ce9e4e1d68aa36c1cd2cfd15340213f3423e))");
    private static final XcmLocation POLKADOT_HUB = parachain(POLKADOT, 1000);

    /** Where a network is taken to be if it is not listed: a parachain of some relay chain. */
    private static final XcmLocation UNLISTED = XcmLocation.of("its relay chain", "this chain");

    private static final Pattern PARACHAIN = Pattern.compile("Parachain\\((\\d+)\\)");
    private static final Pattern INDEX = Pattern.compile("GeneralIndex\\((\\d+)\\)");

    /** @param coin where its own coin is, if it has one */
    private record Listed(
            XcmLocation at,
            String label,
            String specName,
            int prefix,
            @Nullable XcmLocation coin) {
        Listed(XcmLocation at, String label, String specName, int prefix) {
            this(at, label, specName, prefix, null);
        }

        Listed withCoinAt(String... steps) {
            return new Listed(at, label, specName, prefix, at.then(List.of(steps)));
        }
    }

    private static final List<Listed> CHAINS = List.of(
            new Listed(POLKADOT, "the Polkadot relay chain", "polkadot", 0),
            new Listed(POLKADOT_HUB, "Polkadot Asset Hub", "statemint", 0),
            new Listed(parachain(POLKADOT, 1001), "Polkadot Collectives", "collectives", 0),
            new Listed(parachain(POLKADOT, 1002), "Polkadot Bridge Hub", "bridge-hub-polkadot", 0),
            new Listed(parachain(POLKADOT, 1004), "Polkadot People", "people-polkadot", 0),
            new Listed(parachain(POLKADOT, 1005), "Polkadot Coretime", "coretime-polkadot", 0),
            new Listed(parachain(POLKADOT, 2000), "Acala", "acala", 10),
            new Listed(parachain(POLKADOT, 2004), "Moonbeam", "moonbeam", 0).withCoinAt("PalletInstance(10)"),
            new Listed(parachain(POLKADOT, 2006), "Astar", "astar", 5).withCoinAt(),
            new Listed(parachain(POLKADOT, 2034), "Hydration", "hydradx", 0).withCoinAt("GeneralIndex(0)"),
            new Listed(parachain(POLKADOT, 3369), "Mythos", "mythos", 0).withCoinAt(),
            new Listed(KUSAMA, "the Kusama relay chain", "kusama", 2),
            new Listed(parachain(KUSAMA, 1000), "Kusama Asset Hub", "statemine", 2),
            new Listed(parachain(KUSAMA, 1002), "Kusama Bridge Hub", "bridge-hub-kusama", 2),
            new Listed(parachain(KUSAMA, 1004), "Kusama People", "people-kusama", 2),
            new Listed(parachain(KUSAMA, 1005), "Kusama Coretime", "coretime-kusama", 2),
            new Listed(WESTEND, "the Westend relay chain", "westend", Ss58.GENERIC),
            new Listed(parachain(WESTEND, 1000), "Westend Asset Hub", "westmint", Ss58.GENERIC),
            new Listed(XcmLocation.of("GlobalConsensus(Ethereum(1))"), "Ethereum", "", Ss58.GENERIC));

    private final NetworkProfile network;
    private final XcmLocation home;
    private final Map<XcmLocation, Coin> tokens = new HashMap<>();

    public XcmMap(NetworkProfile network) {
        this.network = network;
        Optional<Listed> listed = CHAINS.stream()
                .filter(chain -> chain.specName().equals(network.specName()))
                .findFirst();
        home = listed.map(Listed::at).orElse(UNLISTED);
        tokens.put(POLKADOT, BuiltInNetworks.DOT);
        tokens.put(KUSAMA, BuiltInNetworks.KSM);
        for (KnownTokens.Asset asset : KnownTokens.ON_POLKADOT_HUB) {
            tokens.put(assetsOf(POLKADOT_HUB).then(List.of("GeneralIndex(" + asset.id() + ")")), asset.coin());
        }
        if (network.role() != NetworkProfile.Role.OTHER) {
            tokens.put(home.first(1), network.coin());
        }
        listed.map(Listed::coin).ifPresent(coin -> tokens.put(coin, network.coin()));
    }

    /** Where the network itself is. */
    public XcmLocation home() {
        return home;
    }

    /** A chain's name, as it follows "on". */
    public String name(XcmLocation chain) {
        if (chain.equals(home)) {
            return network.label();
        }
        if (chain.equals(UNLISTED.parent())) {
            return "the relay chain";
        }
        Optional<String> byNumber = number(PARACHAIN, chain)
                .filter(id -> chain.parent().equals(home.first(1)))
                .map(id -> "parachain " + id);
        return listed(chain)
                .map(Listed::label)
                .or(() -> byNumber)
                .orElseGet(() -> "the chain at (" + describe(chain) + ")");
    }

    /** An account as that chain writes it. One that is not listed gets its relay chain's format, or else this network's. */
    public String address(XcmLocation chain, byte[] account) {
        return listed(chain)
                .or(() -> listed(chain.first(1)))
                .filter(known -> account.length == Ss58.ACCOUNT && !chain.equals(home))
                .map(known -> new Ss58(known.prefix(), account).text())
                .orElseGet(() -> Addresses.format(network, account));
    }

    public Optional<Coin> token(XcmLocation location) {
        return Optional.ofNullable(tokens.get(location));
    }

    /** The id of an asset in this Asset Hub's own Assets pallet, or else the location as this network writes it. */
    public String assetId(XcmLocation location) {
        return number(INDEX, location)
                .filter(id -> network.role() == NetworkProfile.Role.ASSET_HUB
                        && location.parent().equals(assetsOf(home)))
                .orElseGet(() -> describe(location));
    }

    public String describe(XcmLocation location) {
        return location.seenFrom(home);
    }

    private static Optional<Listed> listed(XcmLocation location) {
        return CHAINS.stream().filter(chain -> chain.at().equals(location)).findFirst();
    }

    private static Optional<String> number(Pattern junction, XcmLocation location) {
        List<String> steps = location.steps();
        Matcher last = junction.matcher(steps.isEmpty() ? "" : steps.get(steps.size() - 1));
        return last.matches() ? Optional.of(last.group(1)) : Optional.empty();
    }

    private static XcmLocation parachain(XcmLocation relay, int id) {
        return relay.then(List.of("Parachain(" + id + ")"));
    }

    private static XcmLocation assetsOf(XcmLocation hub) {
        return hub.then(List.of("PalletInstance(" + KnownTokens.ASSETS_PALLET + ")"));
    }
}
