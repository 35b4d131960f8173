package org.countersign.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;

/** The BIP-39 seed of the test mnemonic that Ledger's emulator uses. Everyone knows it: its keys must never hold funds. */
public final class Seed {
    private static final String MNEMONIC =
            "glory promote mansion idle axis finger extra february uncover one trip resource "
                    + "lawn turtle enact monster seven myth punch hobby comfort wild raise skin";
    private static final int ROUNDS = 2048;

    private final byte[] bytes;

    Seed(String passphrase) {
        PKCS5S2ParametersGenerator pbkdf2 = new PKCS5S2ParametersGenerator(new SHA512Digest());
        pbkdf2.init(MNEMONIC.getBytes(UTF_8), ("mnemonic" + passphrase).getBytes(UTF_8), ROUNDS);
        bytes = ((KeyParameter) pbkdf2.generateDerivedParameters(512)).getKey();
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public static byte[] hmac(Digest digest, byte[] key, byte[]... parts) {
        HMac mac = new HMac(digest);
        mac.init(new KeyParameter(key));
        for (byte[] part : parts) {
            mac.update(part, 0, part.length);
        }
        byte[] result = new byte[mac.getMacSize()];
        mac.doFinal(result, 0);
        return result;
    }
}
