package org.countersign.chains.polkadot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Warning;
import org.jspecify.annotations.Nullable;

/** Works out what some bytes are: a signing payload, with or without a length in front, or a call on its own. */
final class HexReader {
    private static final int NEWEST_BARE_VERSION = 5;
    /** Two versions, two hashes and an Option. */
    private static final int LEAST_TERMS = 2 * Integer.BYTES + 2 * Digests.SIZE + 1;

    /** @param terms null for a call on its own */
    private record Reading(byte[] call, @Nullable Terms terms) {}

    private final Networks networks;
    private final MetadataLibrary library;
    private final Options options;

    HexReader(Networks networks, MetadataLibrary library, Options options) {
        this.networks = networks;
        this.library = library;
        this.options = options;
    }

    TransactionRequest read(byte[] bytes, List<Warning> notices) {
        if (Extrinsic.isOne(bytes)) {
            throw new InputException(
                    "already-signed", "This transaction is already signed.", "Verify or broadcast it instead.");
        }
        Limits.checkSize(bytes.length);
        Reading reading = onlyReading(bytes, likelyMetadata(bytes));
        Values values = options.values();
        Terms terms = reading.terms();
        if (terms != null) {
            Profile network = networks.named(terms.genesis(), options);
            Metadata metadata = library.exact(values, network, terms.specVersion());
            return new Draft(network, metadata, reading.call(), terms, null).request(notices);
        }
        Profile network = chosenNetwork();
        Metadata metadata = library.current(values, network);
        Terms entered = TermFields.read(values, network, metadata, Terms.noFeeAsset());
        return new Draft(network, metadata, reading.call(), entered, null)
                .request(Stream.concat(notices.stream(), library.staleness(values, network, metadata).stream())
                        .toList());
    }

    private Profile chosenNetwork() {
        return networks.chosen(options, library.given(options.values()));
    }

    /** Decoding needs metadata before it can tell which, so this peeks where runtimes put the genesis hash. */
    private Metadata likelyMetadata(byte[] bytes) {
        for (int digest : new int[] {Digests.SIZE, 0}) {
            int start = bytes.length - LEAST_TERMS - digest;
            if (start >= 0) {
                ScaleReader in = new ScaleReader(bytes, start, Payload.SUBJECT);
                long specVersion = in.u32();
                in.skip(Integer.BYTES);
                byte[] genesis = in.bytes(Digests.SIZE);
                in.skip(Digests.SIZE);
                if (in.u8() == (digest == 0 ? 0 : 1)
                        && networks.withGenesis(genesis).isPresent()) {
                    return library.exact(options.values(), networks.named(genesis, options), specVersion);
                }
            }
        }
        return library.current(options.values(), chosenNetwork());
    }

    private static Reading onlyReading(byte[] bytes, Metadata metadata) {
        Optional<Reading> prefixed = afterLength(bytes, metadata);
        Reading plain;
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

    private static Reading plain(byte[] bytes, Metadata metadata) {
        if (bytes.length - Payload.endOfCall(bytes, metadata) < LEAST_TERMS) {
            Payload.checkIsOneCall(bytes, metadata);
            return new Reading(bytes, null);
        }
        Payload payload = Payload.decode(bytes, metadata);
        return new Reading(payload.callBytes(), payload.terms());
    }

    /** polkadot-js writes the call's length in front of a payload, and a length and version in front of a bare call. */
    private static Optional<Reading> afterLength(byte[] bytes, Metadata metadata) {
        try {
            ScaleReader in = new ScaleReader(bytes, Payload.SUBJECT);
            int length = in.count();
            if (length < in.remaining()) {
                return Optional.of(plain(in.bytes(in.remaining()), metadata))
                        .filter(reading -> reading.terms() != null && reading.call().length == length);
            }
            int version = in.u8();
            return Optional.of(plain(in.bytes(in.remaining()), metadata))
                    .filter(reading ->
                            reading.terms() == null && (version == Layout.VERSION || version == NEWEST_BARE_VERSION));
        } catch (InputException noSuchReading) {
            return Optional.empty();
        }
    }
}
