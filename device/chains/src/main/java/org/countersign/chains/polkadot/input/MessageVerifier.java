package org.countersign.chains.polkadot.input;

import java.util.Arrays;
import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.polkadot.device.MessageRequest;
import org.countersign.chains.polkadot.review.MessageEffect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.text.Text;

/** Checks signed messages, with no device. */
public final class MessageVerifier {
    private MessageVerifier() {}

    /** A message belongs to no network, so with none chosen the signer's key or address picks one that fits. */
    public static Network likelyNetwork(SignedMessage signed, Networks networks) {
        String address = Text.strip(signed.onlyAddress().orElse(""));
        Scheme scheme = signed.publicKey().length > Scheme.ED25519.keyBytes || address.startsWith("0x")
                ? Scheme.ECDSA
                : Scheme.ED25519;
        return Ss58.parse(address)
                .flatMap(given -> networks.find(profile -> profile.scheme() == scheme
                        && profile.prefix() == given.prefix()
                        && !profile.network().test()))
                .or(() -> networks.find(profile -> profile.scheme() == scheme))
                .orElseThrow()
                .network();
    }

    public static Verification verify(SignedMessage signed, NetworkProfile network) {
        Scheme scheme = network.scheme();
        ReviewBuilder builder = new ReviewBuilder(BuiltInNetworks.CHAIN, network.network())
                .written("Message", signed.message())
                .effect(MessageEffect.of(signed.message()));
        byte[] account = signed.onlyAddress()
                .map(given -> Addresses.parse(network, given))
                .or(() -> scheme.account(signed.publicKey()))
                .orElse(null);
        if (account == null) {
            return invalid("The public key is not a key of " + network.label() + ".", builder);
        }
        String address = Addresses.format(network, account);
        builder.address("Signer", address).signer(Party.account(address));
        if (!signed.fact("address").map(given -> names(network, given, account)).orElse(true)) {
            return invalid("The public key belongs to " + address + ", not to the address given with it.", builder);
        }
        byte[] wrapped = MessageRequest.wrap(signed.message());
        byte[] signature = withoutTypeByte(scheme, signed.signature());
        boolean byLedgerRule = scheme.verifies(account, wrapped, signature);
        if (!byLedgerRule && !scheme.verifiesWhole(account, wrapped, signature)) {
            if (signed.onlyAddress().isPresent() && isSr25519(scheme, signed.signature())) {
                throw new InputException(
                        "unsupported",
                        "This signature has the mark of sr25519, which software wallets use and Countersign cannot check.",
                        "Check it in polkadot-js, under Developer, Sign and verify.");
            }
            return invalid("The signature is not this key's for this message between <Bytes> and </Bytes>.", builder);
        }
        boolean hashed = byLedgerRule && wrapped.length > Scheme.SIGNED_WHOLE;
        return new Verification(
                true,
                "Signed by " + address + (hashed ? ", over the hash that a Ledger takes of a long message." : "."),
                builder.build("A signed message."),
                null,
                Map.of("address", address));
    }

    /** Such a signature has its very last bit set, which an Ed25519 one never has. */
    private static boolean isSr25519(Scheme scheme, byte[] signature) {
        boolean typed = signature.length == scheme.signatureBytes + 1 && signature[0] == 1;
        return scheme == Scheme.ED25519
                && (typed || signature.length == scheme.signatureBytes)
                && signature[signature.length - 1] < 0;
    }

    /** Some wallets pass an Ed25519 signature on as the device gave it. */
    private static byte[] withoutTypeByte(Scheme scheme, byte[] signature) {
        return scheme == Scheme.ED25519 && signature.length == scheme.signatureBytes + 1 && signature[0] == 0
                ? Arrays.copyOfRange(signature, 1, signature.length)
                : signature;
    }

    private static boolean names(NetworkProfile network, String address, byte[] account) {
        try {
            return Arrays.equals(Addresses.parse(network, address), account);
        } catch (InputException noAddress) {
            return false;
        }
    }

    private static Verification invalid(String why, ReviewBuilder review) {
        return new Verification(false, why, review.build("A signed message."), null, Map.of());
    }
}
