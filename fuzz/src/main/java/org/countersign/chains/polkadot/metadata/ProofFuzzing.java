package org.countersign.chains.polkadot.metadata;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.countersign.chains.codec.ByteReader;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.review.TransactionReview;

/** Reviews a payload under a proof's types without checking the digest, which a forger can compute and a fuzzer cannot. */
public final class ProofFuzzing {
    private ProofFuzzing() {}

    public static byte[] seed(byte[] payload, byte[] proof) {
        return ByteBuffer.allocate(2 + payload.length + proof.length)
                .putShort((short) payload.length)
                .put(payload)
                .put(proof)
                .array();
    }

    public static void read(byte[] bytes) {
        ByteReader in = new ByteReader(bytes, ByteOrder.BIG_ENDIAN, "The input");
        byte[] payload = in.bytes(in.u16());
        Proof proof = new Proof(in.bytes(in.remaining()));
        new TransactionReview(BuiltInNetworks.ALL.get(0), SigningPayload.decode(payload, proof), proof.info())
                .build(null, null);
    }
}
