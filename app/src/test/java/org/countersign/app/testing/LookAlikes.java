package org.countersign.app.testing;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.countersign.chains.codec.Base58;

/** Forges addresses as a poisoner does. */
public final class LookAlikes {
    private static final Map<String, String> FORGED = new ConcurrentHashMap<>();

    private LookAlikes() {}

    /** A valid address with the same first characters and the same last three, and a different middle. */
    public static String solar(String victim) {
        return FORGED.computeIfAbsent(victim, address -> {
            ByteBuffer bytes = ByteBuffer.wrap(Base58.decodeChecked(address).orElseThrow());
            return IntStream.iterate(0, attempt -> attempt + 1)
                    .mapToObj(attempt ->
                            Base58.encodeChecked(bytes.putInt(8, attempt).array()))
                    .filter(forged -> forged.endsWith(address.substring(address.length() - 3)))
                    .findFirst()
                    .orElseThrow();
        });
    }
}
