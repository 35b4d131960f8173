package org.countersign.chains.stellar.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.AuthorizationPreimage;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.device.AuthorizationRequest;
import org.countersign.chains.stellar.device.MessageRequest;
import org.countersign.chains.stellar.device.PreimageRequest;
import org.countersign.chains.stellar.device.TransactionRequest;
import org.countersign.chains.stellar.effects.MessageEffects;
import org.countersign.chains.stellar.review.LinkDetails;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Checks Stellar signatures, with no device. Whether they weigh enough is known only to the network. */
public final class StellarVerifier {
    private StellarVerifier() {}

    public static Verification transaction(Envelope envelope, Options options, Clock clock) {
        List<Address> coSigners = ReadOptions.coSigners(options);
        Signatures signatures = Signatures.of(envelope, coSigners);
        StellarNetwork network = ReadOptions.network(options, signatures).orElse(StellarNetwork.PUBLIC);
        TransactionRequest request = new TransactionRequest(envelope, network, coSigners, LinkDetails.NONE, clock);
        Review review = request.review(Viewpoint.UNKNOWN);
        return fault(signatures, network).map(why -> invalid(why, review)).orElseGet(() -> {
            String signature = signatures.outer().stream()
                    .filter(finding -> finding.validOn() == network)
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .signature()
                    .value()
                    .hex();
            Signed signed = request.signed(request.unsigned(), signature, signatures.signers(network));
            return valid(signatures, network, envelope.accounts(), review, signed);
        });
    }

    public static Verification authorization(AuthorizationEntry entry, Options options) {
        Signatures signatures = entry.signatures();
        StellarNetwork network = ReadOptions.network(options, signatures).orElse(StellarNetwork.PUBLIC);
        Review review = new AuthorizationRequest(entry, network).review(Viewpoint.UNKNOWN);
        return fault(signatures, network)
                .map(why -> invalid(why, review))
                .orElseGet(() ->
                        valid(signatures, network, List.of(entry.credentials().address()), review, null));
    }

    /** A bare signature, with the key and the preimage that our signed file kept beside it. */
    public static Verification preimage(byte[] signature, Options options) {
        JsonNode context = Json.parse(options.values().text(Signed.CONTEXT));
        Address key = Address.parsePlain(Json.text(context, "address"));
        byte[] bytes = XdrInput.bytes(Input.of(Json.text(context, "preimage")));
        if (!AuthorizationPreimage.isOne(bytes)) {
            throw InputException.malformed("What stands beside the signature is not the preimage of an authorization.");
        }
        PreimageRequest request = new PreimageRequest(ReadOptions.agreed(AuthorizationPreimage.read(bytes), options));
        Review review = request.review(Viewpoint.UNKNOWN);
        return Ed25519.verify(key.body().array(), request.digest(), signature)
                ? new Verification(true, "Signed by " + key + ".", review, null, Map.of("address", key.toString()))
                : invalid("The signature does not match this authorization and key.", review);
    }

    public static Verification message(SignedMessage signed, StellarNetwork network) {
        MessageRequest request = new MessageRequest(signed.message(), network);
        ReviewBuilder builder =
                new ReviewBuilder(StellarNetwork.CHAIN, network.network()).written("Message", signed.message());
        byte[] publicKey = signed.onlyAddress()
                .map(given -> Address.parsePlain(given).body().array())
                .orElseGet(signed::publicKey);
        if (publicKey.length != Ed25519.KEY) {
            return invalid("The public key is not a Stellar key.", builder.build("A signed message."));
        }
        Address key = Address.ofKey(publicKey);
        String address = key.toString();
        Effects effects = MessageEffects.of(signed.message(), key);
        effects.all().forEach(builder.signer(effects.signer())::effect);
        Review review = builder.address("Signer", address).build("A signed message.");
        String base64 = Base64.getEncoder().encodeToString(signed.signature());
        if (!signed.fact("address").orElse(address).equals(address)) {
            return invalid("The public key belongs to " + address + ", not to the address given with it.", review);
        }
        if (!signed.fact(MessageRequest.BASE64).orElse(base64).equals(base64)) {
            return invalid("The signature in Base64 is not the one in hex.", review);
        }
        return Ed25519.verify(publicKey, request.digest(), signed.signature())
                ? new Verification(true, "Signed by " + address + ".", review, null, Map.of("address", address))
                : invalid("The signature does not match this message and key.", review);
    }

    private static Optional<String> fault(Signatures signatures, StellarNetwork network) {
        if (signatures.outer().isEmpty()) {
            throw new InputException(
                    "not-signed", "This has no signature that an ordinary account made.", "Sign it first.");
        }
        return signatures
                .fault(network)
                .or(() -> signatures.signers(network).isEmpty()
                        ? Optional.of(
                                "No signature is by a key that the transaction names, so none can be checked. Give the co-signers' addresses (--co-signers).")
                        : Optional.empty());
    }

    private static Verification valid(
            Signatures signatures,
            StellarNetwork network,
            List<Address> accounts,
            Review review,
            @Nullable Signed signed) {
        List<Address> signers = signatures.signers(network);
        List<Address> lacking =
                accounts.stream().filter(account -> !signers.contains(account)).toList();
        String detail = "Signed by " + joined(signers, " and ") + " for the " + network.label() + ".";
        if (signatures.unchecked() > 0) {
            detail += " Not checked: " + Text.count(signatures.unchecked(), "signature")
                    + " by keys that it does not name.";
        }
        if (!lacking.isEmpty()) {
            detail += " The own key of " + joined(lacking, " and of ")
                    + " has not signed; only the network knows whether the others are enough.";
        }
        return new Verification(
                true,
                detail,
                review,
                signed,
                Map.of(
                        "address", signers.get(signers.size() - 1).toString(),
                        "signers", joined(signers, ","),
                        "unchecked", Long.toString(signatures.unchecked()),
                        "network", network.network().id()),
                signers.stream().map(Address::toString).toList());
    }

    private static String joined(List<Address> addresses, String separator) {
        return addresses.stream().map(Address::toString).collect(Collectors.joining(separator));
    }

    private static Verification invalid(String why, Review review) {
        return new Verification(false, why, review, null, Map.of());
    }
}
