package org.countersign.chains.polkadot;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** The parts of a runtime's extrinsics, as {@link TypeRef}s. */
record Layout(int address, int call, int signature, List<Extension> extensions) {
    /** The only version that is signed with an account's key. */
    static final int VERSION = 4;

    /** Explicit data travels in the extrinsic. Implicit data is signed, and the node supplies its own copy. */
    record Extension(String name, int explicit, int implicit) {}

    static Layout read(ScaleReader in) {
        if (in.u8() != VERSION) {
            throw in.damaged("is not for version 4 extrinsics");
        }
        return new Layout(
                TypeRef.read(in),
                TypeRef.read(in),
                TypeRef.read(in),
                in.list(() -> new Extension(in.name(), TypeRef.read(in), TypeRef.read(in))));
    }

    /** The same with every type replaced. */
    Layout map(IntUnaryOperator type) {
        return new Layout(
                type.applyAsInt(address),
                type.applyAsInt(call),
                type.applyAsInt(signature),
                extensions.stream()
                        .map(each -> new Extension(
                                each.name(), type.applyAsInt(each.explicit()), type.applyAsInt(each.implicit())))
                        .toList());
    }

    boolean has(String extension) {
        return extensions.stream().anyMatch(each -> each.name().equals(extension));
    }

    byte[] bytes() {
        ScaleWriter out = new ScaleWriter().u8(VERSION);
        TypeRef.write(out, address);
        TypeRef.write(out, call);
        TypeRef.write(out, signature);
        out.index(extensions.size());
        for (Extension extension : extensions) {
            TypeRef.write(out.text(extension.name()), extension.explicit());
            TypeRef.write(out, extension.implicit());
        }
        return out.toBytes();
    }
}
