package org.countersign.chains.solar.codec;

import org.bouncycastle.crypto.digests.RIPEMD160Digest;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Solar addresses: Base58Check of the network byte and the key's RIPEMD-160. */
public final class Addresses {
    static final int BYTES = 21;
    public static final int KEY_BYTES = 33;

    private static final int CHARACTERS = 34;

    private Addresses() {}

    public static boolean isKey(byte[] publicKey) {
        return publicKey.length == KEY_BYTES && Secp256k1.point(publicKey).isPresent();
    }

    public static String of(SolarNetwork network, byte[] publicKey) {
        if (!isKey(publicKey)) {
            throw InputException.malformed("The public key is not a compressed secp256k1 key.");
        }
        // Unlike Bitcoin, there is no SHA-256 before the RIPEMD-160.
        byte[] hash = Hashes.with(new RIPEMD160Digest(), publicKey);
        return Base58.encodeChecked(org.bouncycastle.util.Arrays.prepend(hash, (byte) network.code()));
    }

    /** Whether the word is an address on either network. */
    public static boolean isAddress(String word) {
        return word.length() == CHARACTERS
                && Base58.decodeChecked(word)
                        .filter(bytes -> bytes.length == BYTES
                                && SolarNetwork.ofCode(bytes[0] & 0xff).isPresent())
                        .isPresent();
    }

    static byte[] decode(String address) {
        return Base58.decodeChecked(address)
                .filter(bytes -> bytes.length == BYTES)
                .orElseThrow(() -> new InputException(
                        "bad-address",
                        Visible.quote(address) + " is not a Solar address, or has a typo.",
                        "Copy it again from its source."));
    }

    public static String check(SolarNetwork network, String typed) {
        String address = Text.withoutSpace(typed);
        int code = decode(address)[0] & 0xff;
        if (code != network.code()) {
            String home = SolarNetwork.ofCode(code)
                    .map(other -> other.network().label())
                    .orElse("another blockchain");
            throw new InputException(
                    "wrong-network",
                    address + " belongs to " + home + ", not "
                            + network.network().label() + ".",
                    "Ask for the right address, or select the right network.");
        }
        return address;
    }
}
