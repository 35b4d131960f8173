package org.countersign.chains.stellar.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

/** What the tests of other packages need of the writer's own methods. */
public final class Xdr {
    private Xdr() {}

    public static Address contractOf(Asset asset) {
        return asset.contract(StellarNetwork.PUBLIC);
    }

    public static byte[] string(String text) {
        return new XdrWriter().opaque(text.getBytes(UTF_8)).bytes();
    }
}
