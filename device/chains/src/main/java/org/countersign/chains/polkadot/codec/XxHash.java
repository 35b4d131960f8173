package org.countersign.chains.polkadot.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import net.jpountz.xxhash.XXHash64;
import net.jpountz.xxhash.XXHashFactory;

/** XXH64, from which a runtime makes its storage keys. Nothing relies on it for security. */
public final class XxHash {
    /** The library's plain Java form, which loads no native code. */
    private static final XXHash64 XXH64 = XXHashFactory.safeInstance().hash64();

    private XxHash() {}

    /** Substrate's "twox": so many hashes, seeded with 0, 1 and so on, one after the other. */
    public static byte[] twox(byte[] bytes, int words) {
        ByteBuffer out = ByteBuffer.allocate(words * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int seed = 0; seed < words; seed++) {
            out.putLong(XXH64.hash(bytes, 0, bytes.length, seed));
        }
        return out.array();
    }
}
