package org.countersign.chains.polkadot.metadata;

import java.util.List;
import org.countersign.chains.polkadot.codec.ScaleReader;

/**
 * One leaf of the RFC-0078 tree: a type, or one variant of an enum.
 *
 * @param node its place in the tree
 * @param type the {@link TypeCode} of the type that it belongs to
 * @param name a variant's name, or empty
 * @param number a variant's index or an array's length
 * @param members the fields, or the one element of a sequence or array
 */
public record TypeLeaf(
        int node, int type, List<String> path, Shape shape, String name, long number, List<Member> members) {
    /** In the order of their tags. */
    public enum Shape {
        COMPOSITE,
        VARIANT,
        SEQUENCE,
        ARRAY,
        TUPLE,
        BITS
    }

    /** The name and the type's name are empty where the runtime gives none. */
    public record Member(String name, int type, String typeName) {}

    private static final List<Shape> SHAPES = List.of(Shape.values());

    static TypeLeaf read(ScaleReader in, int node) {
        List<String> path = in.list(in::name);
        int tag = in.u8();
        if (tag >= SHAPES.size()) {
            throw in.damaged("describes an unknown kind of type");
        }
        Shape shape = SHAPES.get(tag);
        String name = shape == Shape.VARIANT ? in.name() : "";
        long length = shape == Shape.ARRAY ? in.u32() : 0;
        List<Member> members =
                switch (shape) {
                    case COMPOSITE, VARIANT -> in.list(() -> field(in));
                    case SEQUENCE, ARRAY -> List.of(element(in));
                    case TUPLE -> in.list(() -> element(in));
                    case BITS -> {
                        in.u8();
                        in.flag();
                        yield List.of();
                    }
                };
        long number = shape == Shape.VARIANT ? in.index() : length;
        return new TypeLeaf(node, TypeCode.BY_ID + in.index(), path, shape, name, number, members);
    }

    TypeLeaf at(int otherNode) {
        return new TypeLeaf(otherNode, type, path, shape, name, number, members);
    }

    public int element() {
        return members.get(0).type();
    }

    private static Member field(ScaleReader in) {
        return new Member(in.flag() ? in.name() : "", TypeCode.read(in), in.flag() ? in.text() : "");
    }

    private static Member element(ScaleReader in) {
        return new Member("", TypeCode.read(in), "");
    }
}
