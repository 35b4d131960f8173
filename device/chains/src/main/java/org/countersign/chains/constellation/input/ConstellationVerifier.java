package org.countersign.chains.constellation.input;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.constellation.codec.Addresses;
import org.countersign.chains.constellation.codec.Signatures;
import org.countersign.chains.constellation.codec.StargazerRequest;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.constellation.codec.TransferJson;
import org.countersign.chains.constellation.device.MessageRequest;
import org.countersign.chains.constellation.review.MessageReview;
import org.countersign.chains.constellation.review.TransferReview;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Text;

/** Checks Constellation signatures, with no device. */
public final class ConstellationVerifier {
    private static final int BARE_KEY_BYTES = 64;

    private ConstellationVerifier() {}

    public static Verification transfer(ImportedTransfer imported, Network network) {
        if (imported.proofs().isEmpty()) {
            throw new InputException("not-signed", "This transfer has no signature.", "Sign it first.");
        }
        Transfer transfer = imported.transfer();
        Review review = new TransferReview(transfer, network, imported.token())
                .build(Viewpoint.UNKNOWN, imported.ignoredFields());
        if (imported.proofs().size() > 1) {
            return invalid(
                    "A transfer takes one signature, the sender's, and this has "
                            + imported.proofs().size() + ".",
                    review);
        }
        TransferJson.Proof proof = imported.proofs().get(0);
        byte[] key = Addresses.keyOfProof(proof.id());
        if (!Signatures.verify(key, Signatures.transferDigest(transfer.id()), proof.signature())) {
            return invalid("The signature does not match this transfer and the key given with it.", review);
        }
        String signer = Addresses.of(key);
        if (!signer.equals(transfer.source())) {
            return invalid("It is signed by " + signer + ", who is not the sender.", review);
        }
        if (imported.contradicted() != null) {
            return invalid(
                    "The record's " + imported.contradicted() + " is not that of the signed transfer in it.", review);
        }
        Signed signed = TransferJson.signed(transfer, imported.token(), key, proof.signature());
        return new Verification(true, "Signed by " + signer + ".", review, signed, Map.of("address", signer));
    }

    public static Verification message(SignedMessage signed, Network network) {
        signed.refuseWithoutKey();
        byte[] message = signed.message();
        byte[] key = signed.publicKey().length == BARE_KEY_BYTES
                ? Addresses.keyOfProof(signed.publicKey())
                : signed.publicKey();
        if (!Addresses.isKey(key)) {
            return invalid(
                    "The public key is not a Constellation key.", MessageReview.signed(message, network, Party.SIGNER));
        }
        String signer = Addresses.of(key);
        Review review = MessageReview.signed(message, network, Party.account(signer));
        if (signed.fact("address").filter(claimed -> !claimed.equals(signer)).isPresent()) {
            return invalid("The address given is not the public key's, which is " + signer + ".", review);
        }
        Optional<String> content = StargazerRequest.read(message).map(StargazerRequest::content);
        Optional<String> claimedContent = signed.fact(MessageRequest.CONTENT);
        if (claimedContent.isPresent() && !claimedContent.equals(content)) {
            return invalid("The content given is not the text inside the signed message.", review);
        }
        // dag4 declares a text's length in UTF-16 units, although it hashes UTF-8.
        int dag4Length = Text.utf8(message).map(String::length).orElse(message.length);
        boolean matches = IntStream.of(message.length, dag4Length)
                .distinct()
                .anyMatch(length ->
                        Signatures.verify(key, Signatures.messageDigest(length, message), signed.signature()));
        if (!matches) {
            return invalid("The signature does not match this message and key.", review);
        }
        Map<String, String> facts =
                Map.of("address", signer, "messageFormat", content.isPresent() ? "stargazer" : "raw");
        return new Verification(true, "Signed by " + signer + ".", review, null, facts);
    }

    private static Verification invalid(String why, Review review) {
        return new Verification(false, why, review, null, Map.of());
    }
}
