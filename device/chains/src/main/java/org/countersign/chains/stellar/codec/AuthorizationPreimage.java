package org.countersign.chains.stellar.codec;

import java.nio.ByteBuffer;
import org.countersign.chains.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What is hashed for an authorization, as sites pass it to Freighter and other wallets. Unlike an entry it names its
 * network and has no place for a signature.
 *
 * @param address null in the older kind, which does not say on whose behalf it is signed
 */
public record AuthorizationPreimage(
        byte[] bytes,
        StellarNetwork network,
        long nonce,
        long lastLedger,
        @Nullable Address address,
        Invocation root) {
    public static boolean isOne(byte[] bytes) {
        int tag = bytes.length < XdrReader.WORD ? 0 : ByteBuffer.wrap(bytes).getInt();
        return tag == AuthorizationEntry.PREIMAGE || tag == AuthorizationEntry.PREIMAGE_WITH_ADDRESS;
    }

    /** From bytes for which {@link #isOne} holds. */
    public static AuthorizationPreimage read(byte[] bytes) {
        XdrReader in = new XdrReader(bytes, "The authorization");
        boolean bound = in.i32() == AuthorizationEntry.PREIMAGE_WITH_ADDRESS;
        Bytes networkId = in.hash();
        long nonce = in.i64();
        long lastLedger = in.u32();
        Address address = bound ? Address.readSoroban(in) : null;
        Invocation root = Invocation.read(in);
        in.end();
        StellarNetwork network = StellarNetwork.withId(networkId.array())
                .orElseThrow(() -> new InputException(
                        "unknown-network",
                        "This authorization is for a Stellar network with the id " + networkId.hex() + ".",
                        "Countersign signs only for the public network, testnet and futurenet."));
        return new AuthorizationPreimage(bytes, network, nonce, lastLedger, address, root);
    }
}
