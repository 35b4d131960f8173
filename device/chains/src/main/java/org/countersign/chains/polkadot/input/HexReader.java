package org.countersign.chains.polkadot.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Request;
import org.countersign.chains.SignatureReply;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.metadata.Extrinsic;
import org.countersign.chains.polkadot.metadata.ExtrinsicLayout;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.SizeLimits;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.review.Warning;
import org.jspecify.annotations.Nullable;

/** Works out what some bytes are: a signing payload, with or without a length in front, or a call on its own. */
public final class HexReader {
    private static final int NEWEST_BARE_VERSION = 5;
    /** Two versions, two hashes and an Option. */
    private static final int LEAST_EXTENSION_BYTES = 2 * Integer.BYTES + 2 * Digests.SIZE + 1;

    /** @param extensions null for a call on its own */
    private record Interpretation(byte[] call, @Nullable TransactionExtensions extensions, boolean checksMetadata) {}

    private record NamedRuntime(byte[] genesis, long specVersion) {}

    private final Networks networks;
    private final MetadataLibrary library;
    private final Options options;

    public HexReader(Networks networks, MetadataLibrary library, Options options) {
        this.networks = networks;
        this.library = library;
        this.options = options;
    }

    public Reading open(byte[] bytes, List<Warning> notices) {
        return Extrinsic.isOne(bytes) ? Reading.AlreadySigned.TRANSACTION : new Reading.Signable(read(bytes, notices));
    }

    /** A signing payload that came with its network and its signer. */
    UnprovenTransaction payload(byte[] bytes, NetworkProfile network, byte[] signer) {
        SizeLimits.checkSize(bytes.length);
        Interpretation found = onlyInterpretation(bytes, likelyMetadata(bytes));
        TransactionExtensions extensions = found.extensions();
        if (extensions == null || !Arrays.equals(extensions.genesis(), network.genesisBytes())) {
            throw InputException.malformed("The request is not a whole signing payload for the network that it names.");
        }
        return unproven(found, extensions, signer);
    }

    private UnprovenTransaction unproven(
            Interpretation found, TransactionExtensions extensions, byte @Nullable [] signer) {
        NetworkProfile network = networks.named(extensions.genesis(), options);
        Metadata metadata = library.exact(options.values(), network, extensions.specVersion());
        return new UnprovenTransaction(network, metadata, found.call(), extensions, signer, found.checksMetadata());
    }

    private Request read(byte[] bytes, List<Warning> notices) {
        SizeLimits.checkSize(bytes.length);
        Interpretation found = onlyInterpretation(bytes, likelyMetadata(bytes));
        Values values = options.values();
        TransactionExtensions extensions = found.extensions();
        if (extensions != null) {
            return unproven(found, extensions, null).awaited(notices, SignatureReply.Form.TEXT);
        }
        NetworkProfile network = chosenNetwork();
        Metadata metadata = library.current(values, network);
        TransactionExtensions entered =
                ExtensionFields.read(values, network, metadata, TransactionExtensions.noFeeAsset());
        return new UnprovenTransaction(network, metadata, found.call(), entered, null)
                .request(Stream.concat(notices.stream(), library.staleness(values, network, metadata).stream())
                        .toList());
    }

    private NetworkProfile chosenNetwork() {
        return networks.chosen(options, library.given(options.values()).map(Metadata::specName));
    }

    /** Decoding needs metadata before it can tell which. */
    private Metadata likelyMetadata(byte[] bytes) {
        return peek(bytes, networks)
                .map(runtime -> library.exact(
                        options.values(), networks.named(runtime.genesis(), options), runtime.specVersion()))
                .orElseGet(() -> library.current(options.values(), chosenNetwork()));
    }

    /** Whether these bytes end as one signing payload for a known network does. */
    static boolean hasGenesisInPlace(byte[] bytes, Networks networks) {
        return peek(bytes, networks).isPresent();
    }

    /** Looks where runtimes put their version and the genesis hash. */
    private static Optional<NamedRuntime> peek(byte[] bytes, Networks networks) {
        for (int digest : new int[] {Digests.SIZE, 0}) {
            int start = bytes.length - LEAST_EXTENSION_BYTES - digest;
            if (start >= 0) {
                ScaleReader in = new ScaleReader(bytes, start, SigningPayload.SUBJECT);
                long specVersion = in.u32();
                in.skip(Integer.BYTES);
                byte[] genesis = in.bytes(Digests.SIZE);
                in.skip(Digests.SIZE);
                if (in.u8() == (digest == 0 ? 0 : 1)
                        && networks.withGenesis(genesis).isPresent()) {
                    return Optional.of(new NamedRuntime(genesis, specVersion));
                }
            }
        }
        return Optional.empty();
    }

    private static Interpretation onlyInterpretation(byte[] bytes, Metadata metadata) {
        Optional<Interpretation> prefixed = afterLength(bytes, metadata);
        Interpretation plain;
        try {
            plain = plain(bytes, metadata);
        } catch (InputException notPlain) {
            return prefixed.orElseThrow(() -> notPlain);
        }
        if (prefixed.isPresent()) {
            throw new InputException(
                    "ambiguous",
                    "This hex is one transaction if it starts with a length, and another if it does not.",
                    "Ask for it as SignerPayloadJSON.");
        }
        return plain;
    }

    private static Interpretation plain(byte[] bytes, Metadata metadata) {
        if (bytes.length - SigningPayload.endOfCall(bytes, metadata) < LEAST_EXTENSION_BYTES) {
            SigningPayload.checkIsOneCall(bytes, metadata);
            return new Interpretation(bytes, null, false);
        }
        try {
            SigningPayload payload = SigningPayload.decode(bytes, metadata);
            return new Interpretation(
                    payload.callBytes(),
                    payload.extensions(),
                    payload.extensions().digest() != null);
        } catch (InputException unreadable) {
            return withoutDigest(bytes, metadata).orElseThrow(() -> unreadable);
        }
    }

    /** txwrapper can write mode 1 and no digest. The mode is the last byte before the implicit data. */
    private static Optional<Interpretation> withoutDigest(byte[] bytes, Metadata metadata) {
        int modeAt = bytes.length - LEAST_EXTENSION_BYTES - 1;
        if (bytes[bytes.length - 1] != 0 || bytes[modeAt] != 1) {
            return Optional.empty();
        }
        byte[] inModeZero = bytes.clone();
        inModeZero[modeAt] = 0;
        try {
            SigningPayload payload = SigningPayload.decode(inModeZero, metadata);
            return Optional.of(new Interpretation(payload.callBytes(), payload.extensions(), true))
                    .filter(any -> payload.extensions().digest() == null);
        } catch (InputException stillUnreadable) {
            return Optional.empty();
        }
    }

    /** polkadot-js writes the call's length in front of a payload, and a length and version in front of a bare call. */
    private static Optional<Interpretation> afterLength(byte[] bytes, Metadata metadata) {
        try {
            ScaleReader in = new ScaleReader(bytes, SigningPayload.SUBJECT);
            int length = in.count();
            if (length < in.remaining()) {
                return Optional.of(plain(in.bytes(in.remaining()), metadata))
                        .filter(found -> found.extensions() != null && found.call().length == length);
            }
            int version = in.u8();
            return Optional.of(plain(in.bytes(in.remaining()), metadata))
                    .filter(found -> found.extensions() == null
                            && (version == ExtrinsicLayout.VERSION || version == NEWEST_BARE_VERSION));
        } catch (InputException noSuchInterpretation) {
            return Optional.empty();
        }
    }
}
