package org.countersign.chains.stellar.codec;

import org.jspecify.annotations.Nullable;

/**
 * The code that a contract runs.
 *
 * @param code the hash of uploaded code, or with an owner the tag under which that keeps it; null for an asset's contract
 */
public record Executable(@Nullable Address owner, @Nullable Bytes code) {
    static Executable read(XdrReader in) {
        return switch (in.choice("kind of contract code", 3)) {
            case 0 -> new Executable(null, in.hash());
            case 1 -> new Executable(null, null);
            default -> {
                in.markBeyondApp();
                yield new Executable(Address.readSoroban(in), in.opaque("a tag", XdrReader.UNBOUNDED));
            }
        };
    }
}
