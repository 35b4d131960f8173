package org.countersign.chains.polkadot.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.device.ProofJson;
import org.countersign.chains.polkadot.metadata.Extrinsic;
import org.countersign.chains.polkadot.metadata.MetadataFile;
import org.countersign.chains.polkadot.metadata.SizeLimits;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;
import org.countersign.chains.unwrap.InputRefusals;

/** What a Polkadot transaction looks like inside a wrapper. */
public record PolkadotFormats(Networks networks) implements Formats {
    /** Of hex or a link: the largest transaction, with room for any spacing. */
    public static final int LONGEST_TEXT = 8 * SizeLimits.BYTES;

    /** The part of a genesis hash by which WalletConnect names a network. */
    private static final int SHORT_GENESIS = 32;

    /** WalletConnect gives the signer beside the payload. Unless that merely repeats it, the pair is read together. */
    @Override
    public boolean isTransaction(JsonNode object) {
        JsonNode payload = object.path(SignerPayloadJson.WRAPPED);
        return ProofJson.isOne(object)
                || SignerPayloadJson.isOne(object)
                || (payload.isObject()
                        && object.hasNonNull("address")
                        && !object.path("address").equals(payload.path("address")));
    }

    @Override
    public Optional<String> innerMember() {
        return Optional.of(SignerPayloadJson.WRAPPED);
    }

    /** Without metadata nothing tells call data from other hex, so its name and length must. */
    @Override
    public Verdict judge(String name, Input text) {
        if (text.text().length() > LONGEST_TEXT) {
            return Verdict.NO;
        }
        if (DecodeLink.isOne(text)) {
            boolean signed = Text.hex(text.text().substring(text.text().lastIndexOf('/') + 1))
                    .filter(Extrinsic::isOne)
                    .isPresent();
            return signed ? Verdict.WHOLE : Verdict.INCOMPLETE;
        }
        if (!text.isHex("") || MetadataFile.isOne(text)) {
            return Verdict.NO;
        }
        Optional<byte[]> bytes = Text.hex(text.text());
        if (bytes.isPresent() && (Extrinsic.isOne(bytes.get()) || HexReader.hasGenesisInPlace(bytes.get(), networks))) {
            return Verdict.WHOLE;
        }
        if (!text.text().startsWith("0x")
                || !mayBeCall(name, bytes.map(all -> all.length).orElse(0))) {
            return Verdict.NO;
        }
        return bytes.isPresent() ? Verdict.INCOMPLETE : Verdict.DAMAGED;
    }

    private static boolean mayBeCall(String name, int length) {
        if (length == Scheme.ECDSA.accountBytes) {
            return false;
        }
        if (name.matches("|.*(call|calldata|data|method|payload|extrinsics?|hex|tx|transactions?)")) {
            return true;
        }
        return !Set.of(Digests.SIZE, Scheme.ECDSA.keyBytes, Scheme.ED25519.signatureBytes, Scheme.ECDSA.signatureBytes)
                        .contains(length)
                && !name.matches(
                        ".*(hash|signature|key|address|id|nonce|era|tip|fee|amount|version|number|result|proof|root|logs)");
    }

    /** Whether hex can only be Polkadot's. */
    public static boolean isEvident(Input input) {
        byte[] bytes = Text.hex(input.text()).orElse(new byte[0]);
        String digits = HexFormat.of().formatHex(bytes);
        return Extrinsic.isOne(bytes)
                || BuiltInNetworks.ALL.stream().anyMatch(profile -> digits.contains(profile.genesis()));
    }

    @Override
    public Optional<InputException> unusable(JsonNode object) {
        if (object.has("data") && object.path("type").asText().equals("bytes")) {
            return Optional.of(InputRefusals.messageRequest());
        }
        JsonNode call = object.path("method");
        return (call.isObject() && call.has("method")) || (object.has("section") && object.has("args"))
                ? Optional.of(new InputException(
                        "not-a-transaction",
                        "This is a Polkadot call written out as JSON. It describes the bytes to be signed, but does not hold them.",
                        "Ask for its call data in hex, which polkadot-js shows as \"encoded call data\"."))
                : Optional.empty();
    }

    /** By its genesis hash, WalletConnect's id, or the address of one of its public nodes. */
    @Override
    public Optional<Network> networkCalled(String text) {
        String name = text.toLowerCase(Locale.ROOT)
                .replaceFirst("^(polkadot:|0x)", "")
                .replaceFirst("/$", "");
        return networks.all().stream()
                .filter(profile ->
                        (name.length() >= SHORT_GENESIS && profile.genesis().startsWith(name))
                                || profile.nodes().contains(name))
                .map(NetworkProfile::network)
                .findFirst();
    }
}
