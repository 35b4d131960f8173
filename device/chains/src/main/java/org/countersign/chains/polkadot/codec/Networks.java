package org.countersign.chains.polkadot.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Shelf;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** The built-in networks and those that the user added. */
public final class Networks {
    private static final String KEY = BuiltInNetworks.CHAIN + "/network/";
    private static final int FORMAT = 1;

    private final Shelf shelf;
    private volatile @Nullable List<NetworkProfile> loaded;

    public Networks(Shelf shelf) {
        this.shelf = shelf;
    }

    /** The shelf is read once, and again whenever a search finds nothing. */
    public List<NetworkProfile> all() {
        List<NetworkProfile> known = loaded;
        return known != null ? known : reload();
    }

    public Optional<NetworkProfile> find(Predicate<NetworkProfile> wanted) {
        return BuiltInNetworks.ALL.stream()
                .filter(wanted)
                .findFirst()
                .or(() -> all().stream().filter(wanted).findFirst())
                .or(() -> reload().stream().filter(wanted).findFirst());
    }

    public NetworkProfile of(Network network) {
        return find(profile -> profile.network().equals(network))
                .orElseThrow(() -> new InputException(
                        "unknown-network", network.label() + " is not set up here.", "Add it with add-network."));
    }

    public Optional<NetworkProfile> withGenesis(byte[] genesis) {
        String hex = HexFormat.of().formatHex(genesis);
        return find(profile -> profile.genesis().equals(hex));
    }

    /** The network that a transaction names, unless the user chose another. */
    public NetworkProfile named(byte[] genesis, Options options) {
        NetworkProfile profile = withGenesis(genesis)
                .orElseThrow(() -> new InputException(
                        options.network() == null ? "unknown-network" : "wrong-network",
                        "This is for a network that is not set up here, with the genesis hash " + Hex.of(genesis) + ".",
                        "If you trust that network, add it with add-network."));
        options.agree(profile.network());
        return profile;
    }

    /** For input that names no network: the user's choice, or else the one network that has this runtime name. */
    public NetworkProfile chosen(Options options, Optional<String> specName) {
        if (options.network() != null) {
            return of(options.network());
        }
        List<NetworkProfile> fitting = specName.stream()
                .flatMap(given -> all().stream().filter(each -> each.specName().equals(given)))
                .toList();
        if (fitting.size() != 1) {
            throw new InputException(
                            "missing-network",
                            "This does not say which network it is for, and the same bytes mean other things on each.",
                            "Choose the network, such as " + BuiltInNetworks.POLKADOT_HUB
                                    + ", or add it with add-network.")
                    .at(InputException.NETWORK);
        }
        return fitting.get(0);
    }

    public void save(NetworkProfile profile) {
        ObjectNode json = Json.object()
                .put("version", FORMAT)
                .put("id", profile.id())
                .put("label", profile.label())
                .put("test", profile.network().test())
                .put("symbol", profile.coin().ticker())
                .put("decimals", profile.coin().decimals())
                .put("genesis", profile.genesis())
                .put("specName", profile.specName())
                .put("prefix", profile.prefix())
                .put("scheme", profile.scheme().id())
                .put("addressTag", profile.signatureFormat().addressTag())
                .put("signatureTag", profile.signatureFormat().signatureTag())
                .put("existentialDeposit", profile.existentialDeposit())
                .put("blockHashCount", profile.blockHashCount());
        shelf.put(KEY + profile.id(), Json.compact(json).getBytes(UTF_8));
        reload();
    }

    private List<NetworkProfile> reload() {
        Stream<NetworkProfile> added =
                shelf.keys(KEY).stream().flatMap(key -> shelf.get(key).stream()).flatMap(saved -> read(saved).stream());
        List<NetworkProfile> known =
                Stream.concat(BuiltInNetworks.ALL.stream(), added).toList();
        loaded = known;
        return known;
    }

    /** An entry that cannot be read must not take the other networks with it; adding it again replaces it. */
    private static Optional<NetworkProfile> read(byte[] saved) {
        try {
            JsonNode json = Json.parse(new String(saved, UTF_8));
            Json.checkVersion(json, FORMAT);
            Coin coin = new Coin(Json.text(json, "symbol"), number(json, "decimals"));
            Scheme scheme = Json.text(json, "scheme").equals(Scheme.ECDSA.id()) ? Scheme.ECDSA : Scheme.ED25519;
            return Optional.of(new NetworkProfile(
                    new Network(
                            Json.text(json, "id"),
                            Json.text(json, "label"),
                            json.path("test").asBoolean(),
                            coin),
                    HexFormat.of().formatHex(Hex.hash(Json.text(json, "genesis"))),
                    Json.text(json, "specName"),
                    number(json, "prefix"),
                    new SignatureFormat(scheme, number(json, "addressTag"), number(json, "signatureTag")),
                    json.path("existentialDeposit").bigIntegerValue(),
                    NetworkProfile.Role.OTHER,
                    0,
                    number(json, "blockHashCount"),
                    List.of()));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    private static int number(JsonNode json, String name) {
        return (int) Json.whole(json, name, SignatureFormat.BARE, Integer.MAX_VALUE);
    }
}
