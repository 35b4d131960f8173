package org.countersign.chains.stellar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a Soroban transaction may touch and use.
 *
 * @param restored positions among the written entries
 */
record Resources(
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

    void explain(Sheet sheet) {
        sheet.deviceNote("The Ledger does not show a contract's resources or the entries that it touches.")
                .group("Resources", "What it may touch and use", () -> {
                    sheet.amount("Resource fee (within the fee)", fee, Asset.NATIVE)
                            .text("Instructions", instructions)
                            .text("Bytes read", readBytes)
                            .text("Bytes written", writtenBytes);
                    read.forEach(key -> sheet.code("Reads", key.words().get()));
                    written.forEach(key -> sheet.code("Writes", key.words().get()));
                    sheet.textIfPresent("Restores (written entries, from 0)", restored);
                });
    }
}
