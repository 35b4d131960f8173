package org.countersign.chains.polkadot.effects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Shelf;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.RuntimeTypes;
import org.countersign.chains.review.Review;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Input;
import org.countersign.ledger.testing.Vectors;

/** A runtime on its network, to review calls on. */
public final class TestRuntime {
    /** By a short name: the file, from the vectors' folder, and the coin of a network that is not built in. */
    private static final Map<String, String> PUBLISHED = Map.ofEntries(
            Map.entry("hub", "polkadot/public/polkadot-asset-hub-2003001-v16.scale"),
            Map.entry("older-hub", "polkadot/public/polkadot-asset-hub-2000000-v15.scale"),
            Map.entry("kusama-hub", "polkadot/public/kusama-asset-hub-2001000-v16.scale"),
            Map.entry("older-kusama-hub", "polkadot/public/kusama-asset-hub-1009003-v15.scale"),
            Map.entry("polkadot", "polkadot/public/polkadot-2000007-v16.scale"),
            Map.entry("older-polkadot", "polkadot/public/polkadot-2000000-v15.scale"),
            Map.entry("kusama", "polkadot/public/kusama-2001000-v16.scale"),
            Map.entry("mythos", "polkadot/public/mythos-1015-v15.scale"),
            Map.entry("moonbeam", "polkadot/public/moonbeam-4401-v16.scale"),
            Map.entry("people", "../cases/public/polkadot-people-2001001-v16.scale"),
            Map.entry("astar", "../cases/public/astar-1700-v15.scale ASTR 18"),
            Map.entry("bittensor", "../cases/public/bittensor-393-v16.scale TAO 9"),
            Map.entry("hydration", "../cases/public/hydration-428-v16.scale HDX 12"));

    private static final Map<String, TestRuntime> LOADED = new ConcurrentHashMap<>();

    private final PolkadotChain chain = Fixtures.chain();
    private final byte[] file;
    private final Network network;
    private final Metadata metadata;

    private TestRuntime(byte[] file, String... coin) {
        this.file = file;
        Values values = Values.NONE.withFiles("metadata", List.of(file));
        metadata = new MetadataLibrary(Shelf.inMemory(), Clock.systemUTC()).parse(file);
        if (coin.length > 0) {
            chain.tools()
                    .get(1)
                    .run(new Options(
                            null,
                            values.with("name", "Added")
                                    .with("genesis-hash", "11".repeat(32))
                                    .with("symbol", coin[0])
                                    .with("decimals", coin[1])));
        }
        network = BuiltInNetworks.ALL.stream()
                .filter(each -> each.specName().equals(metadata.specName()))
                .map(NetworkProfile::network)
                .findFirst()
                .orElseGet(() -> chain.network("added"));
    }

    /** The project's own, which stands in for Polkadot Asset Hub. */
    public static TestRuntime sample() {
        return LOADED.computeIfAbsent("sample", name -> declared(UnaryOperator.identity()));
    }

    /** The same after a change to its text. */
    static TestRuntime declared(UnaryOperator<String> change) {
        try (InputStream text = TestRuntime.class.getResourceAsStream("sample-runtime.txt")) {
            return new TestRuntime(
                    SmallRuntime.ASSET_HUB.metadata(change.apply(new String(text.readAllBytes(), UTF_8))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<String> names() {
        return Stream.concat(Stream.of("sample"), PUBLISHED.keySet().stream().sorted());
    }

    /** Skips the test where a published one is not at hand. */
    static TestRuntime named(String name) {
        if (name.equals("sample")) {
            return sample();
        }
        String[] words = PUBLISHED.get(name).split(" ");
        Path path = Vectors.file(words[0]);
        return LOADED.computeIfAbsent(name, key -> {
            try {
                return new TestRuntime(Files.readAllBytes(path), Arrays.copyOfRange(words, 1, words.length));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public byte[] file() {
        return file;
    }

    RuntimeTypes types() {
        return metadata;
    }

    Coin coin() {
        return network.coin();
    }

    String address(String name) {
        boolean isShort = chain.keys().schemes(network).contains("ecdsa");
        return chain.keys()
                .canonical(
                        network,
                        isShort ? Hex.of(CallText.account(name, 20)) : new Ss58(0, CallText.account(name, 32)).text());
    }

    Review review(String callText) {
        return review(callText, true);
    }

    Review review(String callText, boolean knowsSigner) {
        return reviewData(CallText.encode(metadata, coin().decimals(), callText), knowsSigner);
    }

    /** As the offline computer sees it: from the payload and its proof alone. */
    Review reviewData(String callData, boolean knowsSigner) {
        Request request = chain.read(
                Input.of(callData), new Options(network, SmallRuntime.terms().withFiles("metadata", List.of(file))));
        return chain.read(Input.of(request.unsigned()), Options.NONE)
                .review(
                        knowsSigner
                                ? new Viewpoint(
                                        new Account(chain.keys().key(network, null, null), "", address("ME")), null)
                                : Viewpoint.UNKNOWN);
    }
}
