package org.countersign.chains.polkadot.metadata;

import org.countersign.chains.Coin;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;

/** What the digest covers besides the types. The coin is not in the metadata; it comes from the network. */
public record RuntimeInfo(long specVersion, String specName, int prefix, Coin coin) {
    static RuntimeInfo read(ScaleReader in) {
        long specVersion = in.u32();
        String specName = in.text();
        int prefix = in.u16();
        int decimals = in.u8();
        return new RuntimeInfo(specVersion, specName, prefix, new Coin(in.text(), decimals));
    }

    byte[] bytes() {
        return new ScaleWriter()
                .u32(specVersion)
                .text(specName)
                .u16(prefix)
                .u8(coin.decimals())
                .text(coin.ticker())
                .toBytes();
    }

    /** The RFC-0078 digest, which the runtime holds too and puts into what must be signed. */
    byte[] digest(byte[] treeRoot, ExtrinsicLayout layout) {
        return Digests.blake3(new byte[] {1}, treeRoot, Digests.blake3(layout.bytes()), bytes());
    }
}
