package org.countersign.chains.testing.polkadot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.chains.form.Values;

/**
 * The metadata of a made-up runtime with a few familiar calls, so that tests and the example need no download. No network
 * runs it, so nothing signed for it is valid anywhere.
 *
 * @param format 15 or 16
 * @param ethereum whether its accounts are of 20 bytes
 * @param lastExtension the name of one more extension, which signs a u32 implicitly, or empty
 * @param emptyExtensions the names of more extensions, which carry nothing
 * @param declared pallets in place of the usual ones, as {@link Declarations} reads them; or empty
 */
public record SmallRuntime(
        String specName,
        int specVersion,
        int transactionVersion,
        int prefix,
        int format,
        boolean ethereum,
        String lastExtension,
        List<String> emptyExtensions,
        String declared) {
    public static final SmallRuntime ASSET_HUB = named("statemint", 0);
    public static final SmallRuntime WESTEND = named("westmint", 42);
    public static final SmallRuntime MYTHOS = new SmallRuntime("mythos", 1, 29_972, 15, true, "");

    public static final int TRANSACTION_VERSION = 3;
    public static final String BLOCK_HASH = "0x" + "5c".repeat(32);

    /** Call data that starts so is followed by an account, or by its arguments. */
    public static final String TRANSFER = "0a0300";

    public static final String BATCH_ALL = "2802";

    public SmallRuntime(
            String specName, int specVersion, int prefix, int format, boolean ethereum, String lastExtension) {
        this(specName, specVersion, TRANSACTION_VERSION, prefix, format, ethereum, lastExtension, List.of());
    }

    public SmallRuntime(
            String specName,
            int specVersion,
            int transactionVersion,
            int prefix,
            int format,
            boolean ethereum,
            String lastExtension,
            List<String> emptyExtensions) {
        this(specName, specVersion, transactionVersion, prefix, format, ethereum, lastExtension, emptyExtensions, "");
    }

    /** With multisigs, proxies, votes and staking, and their storage. V15 only. */
    public SmallRuntime shared() {
        try (InputStream text = SmallRuntime.class.getResourceAsStream("shared-runtime.txt")) {
            return new SmallRuntime(
                    specName,
                    specVersion,
                    transactionVersion,
                    prefix,
                    format,
                    ethereum,
                    lastExtension,
                    emptyExtensions,
                    new String(text.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static SmallRuntime named(String specName, int prefix) {
        return new SmallRuntime(specName, 1, prefix, 15, false, "");
    }

    public SmallRuntime version(int otherVersion, int otherFormat) {
        return new SmallRuntime(
                specName,
                otherVersion,
                transactionVersion,
                prefix,
                otherFormat,
                ethereum,
                lastExtension,
                emptyExtensions,
                declared);
    }

    /** A batch that pays 10^9 base units to each of so many accounts, as hex. */
    public static String transfers(int count) {
        return BATCH_ALL
                + compact(count)
                + IntStream.range(0, count)
                        .mapToObj(index -> TRANSFER
                                + HexFormat.of().toHexDigits((byte) (index + 1)).repeat(32) + "02286bee")
                        .collect(Collectors.joining());
    }

    /** The options that bare call data needs. */
    public Values values() {
        return terms().withFiles("metadata", List.of(metadata()));
    }

    public static Values terms() {
        return Values.of(Map.of("nonce", "7", "block-number", "1000020", "block-hash", BLOCK_HASH));
    }

    public byte[] metadata() {
        return metadata(declared);
    }

    /** With other pallets, written as {@link Declarations} reads them. */
    public byte[] metadata(String declarations) {
        return HexFormat.of().parseHex(new Writer().metadata(declarations, false));
    }

    /** V15 with the descriptions of its APIs, as a node gives it. The digest is the same. */
    public byte[] metadataWithApis() {
        return HexFormat.of().parseHex(new Writer().metadata(declared, true));
    }

    public static String compact(int value) {
        return TypeWriter.compact(value);
    }

    /** Writes everything as hex. */
    private final class Writer extends TypeWriter {
        private final int call = type("", "");
        private final int unit = type("", "04" + list());
        private final int bool = type("", "0500");
        private final int u8 = type("", "0503");
        private final int u32 = type("", "0505");
        private final int u128 = type("", "0507");
        private final int compact32 = type("", "06" + compact(u32));
        private final int compact128 = type("", "06" + compact(u128));
        private final int bytes32 = array(32, u8);
        private final int hash = struct("primitive_types::H256", field("", bytes32, "[u8; 32]"));
        private final int account = ethereum
                ? struct("account::AccountId20", field("", array(20, u8), ""))
                : struct("sp_core::crypto::AccountId32", field("", bytes32, ""));
        private final int address = ethereum
                ? account
                : choice(
                        "sp_runtime::MultiAddress",
                        variant(0, "Id", field("", account, "")),
                        variant(1, "Index", field("", compact32, "")));
        private final int location = location();

        String metadata(String declarations, boolean withApis) {
            Declarations given = new Declarations(this, Map.of("Call", call, "Account", account, "Address", address));
            String[] pallets = declarations.isEmpty() ? pallets() : given.pallets(declarations);
            define(call, "small_runtime::RuntimeCall", "01" + list(pallets));
            int signature = ethereum
                    ? struct("account::EthereumSignature", field("", array(65, u8), ""))
                    : choice(
                            "sp_runtime::MultiSignature",
                            variant(0, "Ed25519", field("", array(64, u8), "")),
                            variant(1, "Sr25519", field("", array(64, u8), "")));
            String[] extensions = extensions();
            NodeTypes node = new NodeTypes(this);
            List<String> state = given.state(declarations);
            String apis = withApis ? node.apis(call, account, location, given.apis(declarations)) : "";
            String staking = errors("Staking", 89, node.stakingErrors());
            String storage = "01" + text("System")
                    + list(text("Events") + "0100" + compact(node.events()) + list("00") + notes());
            String roots = compact(address) + compact(call) + compact(signature);
            String order = list(IntStream.range(0, extensions.length)
                    .mapToObj(SmallRuntime::compact)
                    .toArray(String[]::new));
            String extrinsic =
                    format == 16 ? list("04", "05") + roots + list("00" + order) : "04" + roots + compact(unit);
            String version = text(specName) + text(specName) + little(1, 4) + little(specVersion, 4) + little(0, 4)
                    + list() + little(transactionVersion, 4) + "01";
            return "6d657461" + little(format, 1) + list(types.toArray(String[]::new))
                    + list(Stream.concat(
                                    Stream.of(
                                            constants(
                                                    "System",
                                                    storage,
                                                    constant("Version", version),
                                                    constant("SS58Prefix", little(prefix, 2)),
                                                    constant("BlockHashCount", little(2400, 4))),
                                            constants(
                                                    "Balances",
                                                    "00",
                                                    constant("ExistentialDeposit", little(1000, 4) + "00".repeat(12))),
                                            staking),
                                    state.stream())
                            .toArray(String[]::new))
                    + extrinsic + list(extensions) + apis;
        }

        private String[] pallets() {
            String remark = field("remark", sequence(u8), "Vec<u8>");
            String dest = field("dest", address, "");
            String value = field("value", compact128, "T::Balance");
            String keepAlive = field("keep_alive", bool, "bool");
            String calls = field("calls", sequence(call), "");
            String target = field("target", address, "");
            String amount = field("amount", compact128, "T::Balance");
            int proxyType = choice("small_runtime::ProxyType", variant(0, "Any"), variant(3, "Staking"));
            // Not in order of index, which the leaves must be.
            return new String[] {
                pallet(
                        10,
                        "Balances",
                        variant(3, "transfer_keep_alive", dest, value),
                        variant(0, "transfer_allow_death", dest, value),
                        variant(4, "transfer_all", dest, keepAlive),
                        variant(10, "burn", value, keepAlive)),
                pallet(0, "System", variant(0, "remark", remark), variant(7, "remark_with_event", remark)),
                pallet(40, "Utility", variant(0, "batch", calls), variant(2, "batch_all", calls)),
                pallet(
                        42,
                        "Proxy",
                        variant(0, "proxy", field("real", address, ""), field("call", call, "")),
                        variant(
                                1,
                                "add_proxy",
                                field("delegate", address, ""),
                                field("proxy_type", proxyType, ""),
                                field("delay", u32, ""))),
                pallet(50, "Assets", variant(9, "transfer_keep_alive", field("id", compact32, ""), target, amount)),
                pallet(
                        53,
                        "ForeignAssets",
                        variant(9, "transfer_keep_alive", field("id", location, ""), target, amount)),
                pallet(89, "Staking", variant(2, "unbond", field("value", compact128, "BalanceOf<T>"))),
                oddities()
            };
        }

        /** Types that no decoder should follow for long. */
        private String oddities() {
            int endless = type("", "");
            define(endless, "odd::Endless", "00" + list(field("again", endless, "")));
            int doubling = type("", "04" + list(compact(unit), compact(unit)));
            for (int level = 0; level < 40; level++) {
                doubling = type("", "04" + list(compact(doubling), compact(doubling)));
            }
            int bits = type("", "07" + compact(u8) + compact(struct("bitvec::order::Lsb0")));
            return pallet(
                    99,
                    "Oddities",
                    variant(0, "empty_sequence", field("x", sequence(unit), "")),
                    variant(1, "empty_array", field("x", array(-1, unit), "")),
                    variant(2, "endless", field("x", endless, "")),
                    variant(3, "doubling", field("x", doubling, "")),
                    variant(4, "string", field("x", type("", "0502"), "")),
                    variant(5, "bits", field("x", bits, "")),
                    variant(6, "signed", field("x", type("", "050b"), "")));
        }

        private int location() {
            int network = choice("xcm::NetworkId", variant(2, "Polkadot"), variant(3, "Kusama"));
            int junction = choice(
                    "xcm::Junction",
                    variant(4, "PalletInstance", field("", u8, "")),
                    variant(5, "GeneralIndex", field("", compact128, "")),
                    variant(9, "GlobalConsensus", field("", network, "")));
            int interior = choice(
                    "xcm::Junctions",
                    variant(0, "Here"),
                    variant(1, "X1", field("", array(1, junction), "")),
                    variant(2, "X2", field("", array(2, junction), "")));
            return struct("xcm::Location", field("parents", u8, ""), field("interior", interior, ""));
        }

        private String[] extensions() {
            int era = choice(
                    "sp_runtime::Era",
                    IntStream.range(0, 256)
                            .mapToObj(first -> first == 0
                                    ? variant(0, "Immortal")
                                    : variant(first, "Mortal" + first, field("", u8, "")))
                            .toArray(String[]::new));
            int mode = choice("hash_extension::Mode", variant(0, "Disabled"), variant(1, "Enabled"));
            String tip = field("tip", compact128, "BalanceOf<T>");
            List<String> extensions = new ArrayList<>(List.of(
                    extension("CheckSpecVersion", unit, u32),
                    extension("CheckTxVersion", unit, u32),
                    extension("CheckGenesis", unit, hash),
                    extension("CheckMortality", struct("CheckMortality", field("", era, "Era")), hash),
                    extension("CheckNonce", struct("CheckNonce", field("", compact32, "")), unit),
                    extension("CheckWeight", struct("CheckWeight"), unit),
                    ethereum
                            ? extension("ChargeTransactionPayment", struct("Charge", tip), unit)
                            : extension(
                                    "ChargeAssetTxPayment",
                                    struct("Charge", tip, field("asset_id", option(location), "")),
                                    unit),
                    extension(
                            "CheckMetadataHash",
                            struct("CheckMetadataHash", field("mode", mode, "")),
                            option(bytes32))));
            emptyExtensions.forEach(name -> extensions.add(extension(name, unit, unit)));
            if (!lastExtension.isEmpty()) {
                extensions.add(extension(lastExtension, unit, u32));
            }
            return extensions.toArray(String[]::new);
        }

        private String extension(String name, int explicit, int implicit) {
            return text(name) + compact(explicit) + compact(implicit);
        }

        private String pallet(int index, String name, String... calls) {
            return variant(index, name, field("", choice("pallet::Call", calls), ""));
        }

        private String constants(String pallet, String storage, String... constants) {
            return text(pallet) + storage + "0000" + list(constants) + "00" + (format == 16 ? list() + list() : "")
                    + "00" + notes();
        }

        private String errors(String pallet, int index, int type) {
            return text(pallet) + "000000" + list() + "01" + compact(type)
                    + (format == 16 ? list() + list() + list() : "") + little(index, 1) + notes();
        }

        private String constant(String name, String value) {
            return text(name) + compact(unit) + compact(value.length() / 2) + value + notes();
        }

        private String notes() {
            return list() + (format == 16 ? "00" : "");
        }
    }
}
