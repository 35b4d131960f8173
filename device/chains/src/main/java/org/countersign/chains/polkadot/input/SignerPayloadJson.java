package org.countersign.chains.polkadot.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.Refusals;
import org.countersign.chains.polkadot.metadata.ExtrinsicLayout;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** The SignerPayloadJSON of polkadot-js, browser extensions, WalletConnect and txwrapper. */
public final class SignerPayloadJson {
    static final String WRAPPED = "transactionPayload";
    private static final String ADDRESS = "address";
    private static final String METADATA = "metadataRpc";
    private static final String EXTENSIONS = "signedExtensions";
    private static final Pattern NUMBER = Pattern.compile("0[xX](\\p{XDigit}{1,64})|([0-9]{1,78})");

    private SignerPayloadJson() {}

    /** In JSON-RPC, "method" is the name of what is called. */
    static boolean isOne(JsonNode json) {
        boolean hasCall =
                json.path("method").isTextual() && !json.path("method").asText().contains("_");
        return hasCall
                && Stream.of("genesisHash", "specVersion", "blockHash", "era").anyMatch(json::has);
    }

    public static UnprovenTransaction read(
            JsonNode outer, Options options, Networks networks, MetadataLibrary library) {
        if (outer.has(WRAPPED) && isOne(outer)) {
            throw InputException.malformed("The JSON holds two transactions, so it is unclear which is meant.");
        }
        JsonNode json = outer.has(WRAPPED) ? outer.path(WRAPPED) : outer;
        byte[] call = Json.hex(json, "method");
        boolean checksMetadata =
                json.hasNonNull("mode") && number(json, "mode", 1).intValue() == 1;
        TransactionExtensions extensions = extensions(json, checksMetadata);
        NetworkProfile network = networks.named(extensions.genesis(), options);
        byte[] sender = Addresses.parse(network, Json.text(json.hasNonNull(ADDRESS) ? json : outer, ADDRESS));
        if (outer.hasNonNull(ADDRESS) && !Arrays.equals(sender, Addresses.parse(network, Json.text(outer, ADDRESS)))) {
            throw InputException.malformed("The request names two different signers.");
        }
        if (json.hasNonNull("version") && number(json, "version", 8).intValue() != ExtrinsicLayout.VERSION) {
            throw Refusals.unsupported("This asks for an extrinsic of another version than 4.");
        }
        Values values = options.values();
        // txwrapper encloses the metadata. It is the last resort, because it is often V14.
        if (json.hasNonNull(METADATA)
                && values.file(PolkadotFields.METADATA).isEmpty()
                && library.kept(network, extensions.specVersion()).isEmpty()) {
            values = values.withFiles(PolkadotFields.METADATA, List.of(Json.hex(json, METADATA)));
        }
        Metadata metadata = library.exact(values, network, extensions.specVersion());
        if (json.hasNonNull(EXTENSIONS)) {
            checkExtensions(json.path(EXTENSIONS), metadata.layout());
        }
        return new UnprovenTransaction(
                network,
                metadata,
                call,
                FeeAssets.settled(extensions, call, metadata, json.hasNonNull(METADATA)),
                sender,
                checksMetadata);
    }

    private static TransactionExtensions extensions(JsonNode json, boolean checksMetadata) {
        byte[] digest = json.hasNonNull("metadataHash") ? hash(json, "metadataHash") : null;
        return new TransactionExtensions(
                number(json, "specVersion", Integer.SIZE).longValue(),
                number(json, "transactionVersion", Integer.SIZE).longValue(),
                hash(json, "genesisHash"),
                Era.read(Json.hex(json, "era")),
                hash(json, "blockHash"),
                number(json, "nonce", Long.SIZE),
                json.hasNonNull("tip") ? number(json, "tip", 128) : BigInteger.ZERO,
                json.hasNonNull("assetId") ? Json.hex(json, "assetId") : TransactionExtensions.noFeeAsset(),
                checksMetadata ? digest : null);
    }

    /** The list must not leave out anything that the runtime signs, bar the check that we add, nor name a stranger. */
    private static void checkExtensions(JsonNode listed, ExtrinsicLayout layout) {
        List<String> names = listed.valueStream().map(JsonNode::asText).toList();
        Stream<String> strangers = names.stream().filter(name -> !layout.has(name));
        Stream<String> leftOut = layout.extensions().stream()
                .map(ExtrinsicLayout.Extension::name)
                .filter(name -> TransactionExtensions.isKnown(name)
                        && !name.equals(TransactionExtensions.METADATA_HASH)
                        && !names.contains(name));
        Optional<String> odd = Stream.concat(strangers, leftOut).findFirst();
        if (odd.isPresent()) {
            throw new InputException(
                    "wrong-extensions",
                    "The request and the runtime disagree about the extension " + Visible.quote(odd.get()) + ".",
                    "Have it made again, by a wallet that has this runtime's metadata.");
        }
    }

    /** Hex here is a big-endian number, unlike everywhere else in a transaction. */
    private static BigInteger number(JsonNode json, String name, int bits) {
        JsonNode value = Json.required(json, name);
        Matcher digits =
                NUMBER.matcher(value.isIntegralNumber() || value.isTextual() ? Text.strip(value.asText()) : "");
        if (digits.matches()) {
            BigInteger number =
                    digits.group(1) != null ? new BigInteger(digits.group(1), 16) : new BigInteger(digits.group(2));
            if (number.bitLength() <= bits) {
                return number;
            }
        }
        throw InputException.malformed("\"" + name + "\" must be a whole number from 0 to "
                + BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE) + ", not " + Visible.quote(value.asText())
                + ".");
    }

    private static byte[] hash(JsonNode json, String name) {
        byte[] hash = Json.hex(json, name);
        if (hash.length != Digests.SIZE) {
            throw InputException.malformed("\"" + name + "\" must be 32 bytes.");
        }
        return hash;
    }
}
