package org.countersign.chains.polkadot.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Signed;
import org.countersign.chains.Verification;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.metadata.Extrinsic;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.RuntimeInfo;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.polkadot.review.TransactionReview;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * Checks signed extrinsics, with no device. An extrinsic lacks the implicit data that was signed, so that comes from
 * the context saved beside it, or else from metadata and options.
 */
public final class ExtrinsicVerifier {
    private final Networks networks;
    private final MetadataLibrary library;
    private final Options options;

    public ExtrinsicVerifier(Networks networks, MetadataLibrary library, Options options) {
        this.networks = networks;
        this.library = library;
        this.options = options;
    }

    public Verification verify(byte[] bytes) {
        if (!Extrinsic.isOne(bytes)) {
            throw new InputException(
                    "not-signed",
                    "This is not a whole signed transaction.",
                    "Sign it first, or check that you have all of it.");
        }
        return options.values().has(Signed.CONTEXT) ? withContext(bytes) : withMetadata(bytes);
    }

    private Verification withContext(byte[] bytes) {
        TransactionRequest request =
                ProofJsonReader.read(Json.parse(options.values().text(Signed.CONTEXT)), options, networks, library);
        NetworkProfile network = request.profile();
        SigningPayload payload = request.withProof().payload();
        Extrinsic extrinsic = Extrinsic.read(bytes, network.signatureFormat());
        if (!Arrays.equals(
                Extrinsic.of(network, extrinsic.signer(), extrinsic.signature(), payload)
                        .bytes(),
                bytes)) {
            Review review = new ReviewBuilder(BuiltInNetworks.CHAIN, network.network())
                    .code("Signed transaction", Hex.of(bytes))
                    .build("A transaction that differs from its description.");
            return new Verification(
                    false,
                    "The signed transaction is not the one that is described beside it.",
                    review,
                    null,
                    Map.of());
        }
        return check(network, extrinsic, payload, request.withProof().proof().info(), request.unsigned());
    }

    /** The spec version is not in the extrinsic either, so each runtime at hand is tried. */
    private Verification withMetadata(byte[] bytes) {
        NetworkProfile network =
                networks.chosen(options, library.given(options.values()).map(Metadata::specName));
        Extrinsic extrinsic = Extrinsic.read(bytes, network.signatureFormat());
        List<Verification> invalid = new ArrayList<>();
        List<InputException> unreadable = new ArrayList<>();
        for (long version : library.candidates(options.values(), network)) {
            try {
                Metadata metadata = library.exact(options.values(), network, version);
                SigningPayload payload = rebuild(extrinsic, network, metadata);
                Verification result = check(network, extrinsic, payload, metadata.info(network.coin()), null);
                if (result.valid()) {
                    return result;
                }
                invalid.add(result);
            } catch (InputException e) {
                unreadable.add(e);
            }
        }
        return invalid.stream().findFirst().orElseThrow(() -> unreadable.get(0));
    }

    /** The payload of a bare extrinsic, if it was signed for this runtime and the block that the options name. */
    public SigningPayload rebuild(Extrinsic extrinsic, NetworkProfile network, Metadata metadata) {
        Extrinsic.Body body = extrinsic.split(metadata);
        Era era = body.era();
        TransactionExtensions implied = new TransactionExtensions(
                metadata.specVersion(),
                metadata.transactionVersion(),
                network.genesisBytes(),
                era,
                ExtensionFields.blockHash(
                        options.values(),
                        network,
                        era,
                        "It is signed but not sent. Give the request's blockHash, or verify the output of sign --json."),
                BigInteger.ZERO,
                BigInteger.ZERO,
                TransactionExtensions.noFeeAsset(),
                body.checksMetadata() ? metadata.digest(network.coin()) : null);
        ScaleWriter out = new ScaleWriter().bytes(body.call()).bytes(body.explicit());
        metadata.layout().extensions().forEach(extension -> out.bytes(implied.implicit(extension.name())));
        return SigningPayload.decode(out.toBytes(), metadata);
    }

    private static Verification check(
            NetworkProfile network,
            Extrinsic extrinsic,
            SigningPayload payload,
            RuntimeInfo info,
            @Nullable String context) {
        Review review = new TransactionReview(network, payload, info).build(extrinsic.signer(), null);
        String signer = Addresses.format(network, extrinsic.signer());
        if (!network.scheme().verifies(extrinsic.signer(), payload.bytes(), extrinsic.signature())) {
            String why = "The signature is not the sender's for this transaction on runtime " + info.specVersion()
                    + " of " + network.label() + ", with this block hash.";
            return new Verification(false, why, review, null, Map.of());
        }
        return new Verification(
                true, "Signed by " + signer + ".", review, extrinsic.signed(context), Map.of("address", signer));
    }
}
