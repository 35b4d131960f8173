package org.countersign.chains.polkadot.metadata;

import java.util.Arrays;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;

/** A payload decoded from a proof whose digest it carries: exactly what the Ledger receives. */
public record PayloadWithProof(SigningPayload payload, Proof proof) {
    public static PayloadWithProof read(byte[] payloadBytes, byte[] proofBytes) {
        Proof proof = new Proof(proofBytes);
        SigningPayload payload = SigningPayload.decode(payloadBytes, proof);
        if (!Arrays.equals(payload.extensions().digest(), proof.digest())) {
            throw new InputException(
                    "wrong-proof",
                    "The proof does not lead to the metadata digest in the transaction.",
                    "Ask its maker for a new copy.");
        }
        checkEndsIn(proof.digest(), payloadBytes);
        return new PayloadWithProof(payload, proof);
    }

    public static PayloadWithProof of(SigningPayload payload, Metadata metadata, Coin coin) {
        return read(payload.bytes(), metadata.prove(payload, coin));
    }

    /**
     * With the digest last, false types yield only a signature that the network refuses. Anywhere else, they could put
     * their digest inside a remark and disguise a valid transaction around it.
     */
    private static void checkEndsIn(byte[] digest, byte[] payload) {
        if (!Arrays.equals(payload, payload.length - digest.length, payload.length, digest, 0, digest.length)) {
            throw new InputException(
                    "unprovable",
                    "The metadata digest is not the last thing signed, so the network would not vouch for this reading.",
                    "Check where the metadata or the request came from.");
        }
    }

    public byte[] bytes() {
        return org.bouncycastle.util.Arrays.concatenate(payload.bytes(), proof.bytes());
    }
}
