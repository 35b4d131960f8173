package org.countersign.chains.polkadot;

import java.math.BigInteger;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.Coin;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.KnownTokens;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.input.ExtrinsicVerifier;
import org.countersign.chains.polkadot.input.ProofJsonReader;
import org.countersign.chains.polkadot.metadata.Extrinsic;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.polkadot.node.BlockEvents;
import org.countersign.chains.polkadot.node.RuntimeGuide;
import org.countersign.chains.polkadot.node.Tracked;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** One network's facts and formats, for the code that talks to its nodes. It makes no connection itself. */
public final class NetworkGuide {
    /**
     * What a node can be asked about a transaction.
     *
     * @param period its lifetime in blocks, or 0 for an immortal one
     * @param blockHash of the block that its life starts at; a bare signed text does not tell
     */
    public record Trace(
            String sender,
            BigInteger nonce,
            int period,
            int phase,
            @Nullable String blockHash) {}

    private final NetworkProfile network;
    private final Networks networks;
    private final MetadataLibrary library;

    NetworkGuide(NetworkProfile network, Networks networks, MetadataLibrary library) {
        this.network = network;
        this.networks = networks;
        this.library = library;
    }

    /** With 0x in front. */
    public String genesisHash() {
        return Hex.of(network.genesisBytes());
    }

    public List<String> publicNodes() {
        return network.nodes();
    }

    /** The address of its explorer's site. */
    public Optional<String> explorer() {
        return BuiltInNetworks.explorer(network);
    }

    /** A sentence that says so, for a network that has stopped for good. */
    public Optional<String> closure() {
        return BuiltInNetworks.closure(network);
    }

    public BigInteger existentialDeposit() {
        return network.existentialDeposit();
    }

    public Optional<Duration> blockTime() {
        return Optional.of(Duration.ofSeconds(network.blockSeconds())).filter(time -> !time.isZero());
    }

    /** The tokens that the forms can send, with their ids in the Assets pallet. */
    public Map<Coin, Integer> tokens() {
        Map<Coin, Integer> tokens = new LinkedHashMap<>();
        KnownTokens.assets(network).forEach(asset -> tokens.put(asset.coin(), asset.id()));
        return tokens;
    }

    public byte[] account(String address) {
        return Addresses.parse(network, address);
    }

    public boolean hasV15Metadata(long specVersion) {
        return library.kept(network, specVersion).filter(Metadata::isV15).isPresent();
    }

    /** Refuses a file that is not of this network and spec version. */
    public void keepMetadata(byte[] file, long specVersion) {
        library.exact(Values.NONE.withFiles(PolkadotFields.METADATA, List.of(file)), network, specVersion);
        library.keep(file, network);
    }

    /** A request of this chain as an extrinsic with a signature of zeros, which is enough to ask for its fee. */
    public String withBlankSignature(Request request, byte[] sender) {
        SigningPayload payload = RuntimeGuide.payload(request);
        return Hex.of(Extrinsic.of(network, sender, new byte[network.scheme().signatureBytes], payload)
                .bytes());
    }

    /** With no context, the values name the metadata as they do for {@link Chain#verify}. Empty for any other text. */
    public Optional<Trace> trace(String signedText, @Nullable String context, Values values) {
        return Text.hex(signedText).filter(Extrinsic::isOne).map(bytes -> {
            Extrinsic extrinsic = Extrinsic.read(bytes, network.signatureFormat());
            String sender = Addresses.format(network, extrinsic.signer());
            if (context == null) {
                Extrinsic.Body body = extrinsic.split(library.current(values, network));
                return new Trace(
                        sender, body.nonce(), body.era().period(), body.era().phase(), null);
            }
            TransactionExtensions extensions = payloadIn(context).extensions();
            return new Trace(
                    sender,
                    extensions.nonce(),
                    extensions.era().period(),
                    extensions.era().phase(),
                    Hex.of(extensions.blockHash()));
        });
    }

    /** Of a verified transaction. With no context, the values name the runtime and the block that it was verified with. */
    public Tracked tracked(Signed signed, Values values) {
        Extrinsic extrinsic = Extrinsic.read(Text.hex(signed.text()).orElseThrow(), network.signatureFormat());
        String context = signed.context();
        return Tracked.of(
                extrinsic.signer(),
                context != null
                        ? payloadIn(context)
                        : new ExtrinsicVerifier(networks, library, new Options(network.network(), values))
                                .rebuild(extrinsic, network, library.current(values, network)));
    }

    private SigningPayload payloadIn(String context) {
        return ProofJsonReader.read(Json.parse(context), Options.on(network.network()), networks, library)
                .withProof()
                .payload();
    }

    public String address(byte[] account) {
        return Addresses.format(network, account);
    }

    /** Of a runtime whose metadata is kept. */
    public RuntimeGuide runtime(long specVersion) {
        return new RuntimeGuide(network, library.exact(Values.NONE, network, specVersion));
    }

    /** The errors that a block's events record for one of its extrinsics. Empty when they cannot be read. */
    public Optional<List<String>> failures(long specVersion, byte[] events, int extrinsicIndex) {
        return library.kept(network, specVersion)
                .flatMap(metadata -> BlockEvents.failures(metadata, events, extrinsicIndex));
    }
}
