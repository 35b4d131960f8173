package org.countersign.chains.polkadot.metadata;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;

/** The parts of a runtime's extrinsics, as {@link TypeCode}s. */
public record ExtrinsicLayout(int address, int call, int signature, List<Extension> extensions) {
    /** The only version that is signed with an account's key. */
    public static final int VERSION = 4;

    /** Explicit data travels in the extrinsic. Implicit data is signed, and the node supplies its own copy. */
    public record Extension(String name, int explicit, int implicit) {}

    static ExtrinsicLayout read(ScaleReader in) {
        if (in.u8() != VERSION) {
            throw in.damaged("is not for version 4 extrinsics");
        }
        return new ExtrinsicLayout(
                TypeCode.read(in),
                TypeCode.read(in),
                TypeCode.read(in),
                in.list(() -> new Extension(in.name(), TypeCode.read(in), TypeCode.read(in))));
    }

    /** The same with every type replaced. */
    ExtrinsicLayout map(IntUnaryOperator type) {
        return new ExtrinsicLayout(
                type.applyAsInt(address),
                type.applyAsInt(call),
                type.applyAsInt(signature),
                extensions.stream()
                        .map(each -> new Extension(
                                each.name(), type.applyAsInt(each.explicit()), type.applyAsInt(each.implicit())))
                        .toList());
    }

    public boolean has(String extension) {
        return extensions.stream().anyMatch(each -> each.name().equals(extension));
    }

    byte[] bytes() {
        ScaleWriter out = new ScaleWriter().u8(VERSION);
        TypeCode.write(out, address);
        TypeCode.write(out, call);
        TypeCode.write(out, signature);
        out.index(extensions.size());
        for (Extension extension : extensions) {
            TypeCode.write(out.text(extension.name()), extension.explicit());
            TypeCode.write(out, extension.implicit());
        }
        return out.toBytes();
    }
}
