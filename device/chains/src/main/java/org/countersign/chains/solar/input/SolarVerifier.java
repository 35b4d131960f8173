package org.countersign.chains.solar.input;

import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.solar.codec.Addresses;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.chains.solar.codec.TransactionBytes;
import org.countersign.chains.solar.codec.TransactionJson;
import org.countersign.chains.solar.device.MessageRequest;
import org.countersign.chains.solar.review.DeviceScreens;
import org.countersign.chains.solar.review.MessageReview;
import org.countersign.chains.solar.review.TransactionReview;

/** Checks Solar signatures, with no device. */
public final class SolarVerifier {
    private static final int LONGEST_COUNTED = 0xffff;

    private SolarVerifier() {}

    public static Verification transaction(ImportedTransaction imported) {
        byte[] signature = imported.signature();
        if (signature == null) {
            throw new InputException("not-signed", "This transaction has no signature.", "Sign it first.");
        }
        Transaction transaction = TransactionBytes.read(imported.unsigned());
        Review review = new TransactionReview(transaction).build(new DeviceScreens(null), imported.ignoredFields());
        if (!Secp256k1.verifySchnorr(transaction.senderKey(), Hashes.sha256(imported.unsigned()), signature)) {
            return invalid("The signature is not the sender's for this transaction.", review);
        }
        Signed signed = TransactionJson.signed(imported.unsigned(), signature, imported.secondSignature());
        if (imported.id() != null && !imported.id().equalsIgnoreCase(signed.id())) {
            return invalid("The id does not belong to this transaction and signature.", review);
        }
        String second = imported.secondSignature().length == 0
                ? ""
                : " Its second signature was not checked: only a node knows that key.";
        return new Verification(
                true,
                "Signed by " + transaction.sender() + "." + second,
                review,
                signed,
                Map.of("address", transaction.sender()));
    }

    public static Verification message(SignedMessage signed, Network network) {
        signed.refuseWithoutKey();
        byte[] key = signed.publicKey();
        byte[] message = signed.message();
        if (!Addresses.isKey(key)) {
            return invalid("The public key is not a Solar key.", MessageReview.signed(message, network, Party.SIGNER));
        }
        String address = Addresses.of(SolarNetwork.of(network), key);
        Review review = MessageReview.signed(message, network, Party.account(address));
        if (!signed.fact("address").orElse(address).equals(address)) {
            return invalid("The public key belongs to " + address + ", not to the address given with it.", review);
        }
        if (message.length <= LONGEST_COUNTED
                && Secp256k1.verifySchnorr(
                        key, Hashes.sha256(MessageRequest.withLength(message)), signed.signature())) {
            return valid(address, "ledger", "the Ledger app's digest (length and text)", review);
        }
        if (Secp256k1.verifySchnorr(key, Hashes.sha256(message), signed.signature())) {
            return valid(address, "software", "the software wallets' digest (text alone)", review);
        }
        return invalid(
                "The signature matches this message and key under neither the Ledger's nor the software wallets' digest.",
                review);
    }

    private static Verification valid(String address, String digest, String description, Review review) {
        return new Verification(
                true,
                "Signed by " + address + ", with " + description + ".",
                review,
                null,
                Map.of("address", address, "digest", digest));
    }

    private static Verification invalid(String why, Review review) {
        return new Verification(false, why, review, null, Map.of());
    }
}
