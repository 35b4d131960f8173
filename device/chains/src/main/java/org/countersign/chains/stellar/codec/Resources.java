package org.countersign.chains.stellar.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a Soroban transaction may touch and use.
 *
 * @param restored positions among the written entries
 */
public record Resources(
        @Nullable List<Long> restored,
        List<LedgerKey> read,
        List<LedgerKey> written,
        long instructions,
        long readBytes,
        long writtenBytes,
        long fee) {
    static Resources read(XdrReader in) {
        return new Resources(
                in.choice("extension", 2) == 0
                        ? null
                        : in.list("archived entries", XdrReader.UNBOUNDED, XdrReader::u32),
                readKeys(in),
                readKeys(in),
                in.u32(),
                in.u32(),
                in.u32(),
                in.i64());
    }

    private static List<LedgerKey> readKeys(XdrReader in) {
        return in.list("footprint entries", XdrReader.UNBOUNDED, LedgerKey::read);
    }
}
