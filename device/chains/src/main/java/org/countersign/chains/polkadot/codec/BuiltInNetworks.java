package org.countersign.chains.polkadot.codec;

import java.math.BigInteger;
import java.util.List;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.polkadot.codec.NetworkProfile.Role;

/** The networks that need no setting up. */
public final class BuiltInNetworks {
    /** The id of the chain that all of these belong to. */
    public static final String CHAIN = "polkadot";

    static final String POLKADOT_HUB = "polkadot-asset-hub";
    static final String KUSAMA_HUB = "kusama-asset-hub";
    static final Coin DOT = new Coin("DOT", 10);
    public static final Coin KSM = new Coin("KSM", 12);

    /** Asset Hub comes first: it is where balances, staking and governance live. */
    public static final List<NetworkProfile> ALL = List.of(
            new NetworkProfile(
                    new Network(POLKADOT_HUB, "Polkadot Asset Hub", false, DOT),
                    "68d56f15f85d3136970ec16946040bc1752654e906147f7e43e9d539d7c3de2f",
                    "statemint",
                    0,
                    SignatureFormat.MULTI,
                    DOT.parse("0.01"),
                    Role.ASSET_HUB,
                    2,
                    4096,
                    List.of(
                            "wss://polkadot-asset-hub-rpc.polkadot.io",
                            "wss://sys.ibp.network/asset-hub-polkadot",
                            "wss://asset-hub-polkadot-rpc.n.dwellir.com")),
            new NetworkProfile(
                    new Network("polkadot", "Polkadot relay chain", false, DOT),
                    "91b171bb158e2d3848fa23a9f1c25182fb8e20313b2c1eb49219da7a70ce90c3",
                    "polkadot",
                    0,
                    SignatureFormat.MULTI,
                    DOT.parse("1"),
                    Role.RELAY,
                    6,
                    4096,
                    List.of("wss://polkadot.ibp.network", "wss://polkadot-rpc.publicnode.com")),
            new NetworkProfile(
                    new Network("polkadot-people", "Polkadot People", false, DOT),
                    "67fa177a097bfa18f77ea95ab56e9bcdfeb0e5b8a40e46298bb93e16b6fc5008",
                    "people-polkadot",
                    0,
                    SignatureFormat.MULTI,
                    DOT.parse("0.1"),
                    Role.SYSTEM,
                    0,
                    4096,
                    List.of()),
            new NetworkProfile(
                    new Network(KUSAMA_HUB, "Kusama Asset Hub", false, KSM),
                    "48239ef607d7928874027a43a67689209727dfb3d3dc5e5b03a39bdc2eda771a",
                    "statemine",
                    2,
                    SignatureFormat.MULTI,
                    KSM.parse("0.000003333333"),
                    Role.ASSET_HUB,
                    2,
                    4096,
                    List.of("wss://kusama-asset-hub-rpc.polkadot.io", "wss://sys.ibp.network/statemine")),
            new NetworkProfile(
                    new Network("kusama", "Kusama relay chain", false, KSM),
                    "b0a8d493285c2df73290dfb7e61f870f17b41801197a149ca93654499ea3dafe",
                    "kusama",
                    2,
                    SignatureFormat.MULTI,
                    KSM.parse("0.000333333333"),
                    Role.RELAY,
                    6,
                    4096,
                    List.of("wss://rpc.ibp.network/kusama", "wss://kusama-rpc.publicnode.com")),
            new NetworkProfile(
                    new Network("westend-asset-hub", "Westend Asset Hub", true, new Coin("WND", 12)),
                    "67f9723393ef76214df0118c34bbbd3dbebc8ed46a10973a8c969d48fe7598c9",
                    "westmint",
                    Ss58.GENERIC,
                    SignatureFormat.MULTI,
                    BigInteger.TEN.pow(9),
                    Role.ASSET_HUB,
                    2,
                    4096,
                    List.of("wss://westend-asset-hub-rpc.polkadot.io")),
            new NetworkProfile(
                    new Network("mythos", "Mythos", false, new Coin("MYTH", 18)),
                    "f6ee56e9c5277df5b4ce6ae9983ee88f3cbed27d31beeb98f9f84f997a1ab0b9",
                    "mythos",
                    29_972,
                    SignatureFormat.ETHEREUM,
                    BigInteger.TEN.pow(16),
                    Role.OTHER,
                    0,
                    4096,
                    List.of()),
            new NetworkProfile(
                    new Network("moonbeam", "Moonbeam", false, new Coin("GLMR", 18)),
                    "fe58ea77779b7abda7da4ec526d14db9b1e9cd40a217c34892af80a9b332b76d",
                    "moonbeam",
                    1284,
                    SignatureFormat.ETHEREUM,
                    BigInteger.ZERO,
                    Role.OTHER,
                    6,
                    256,
                    List.of()));

    private BuiltInNetworks() {}
}
