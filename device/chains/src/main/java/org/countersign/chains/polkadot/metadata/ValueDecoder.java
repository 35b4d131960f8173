package org.countersign.chains.polkadot.metadata;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.Refusals;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.Value;

/** Reads values as a runtime's types describe them, and notes the leaves that a proof of them needs. */
public final class ValueDecoder {
    private static final byte[] NO_CALL = {};

    private final RuntimeTypes types;
    private final ScaleReader in;
    private final Map<Integer, TypeLeaf> used = new HashMap<>();
    private int values;
    private int deepest;

    public ValueDecoder(RuntimeTypes types, ScaleReader in) {
        this.types = types;
        this.in = in;
    }

    public Value read(int type) {
        return read(type, 1);
    }

    Collection<TypeLeaf> used() {
        return used.values();
    }

    public int values() {
        return values;
    }

    int deepest() {
        return deepest;
    }

    private Value read(int type, int depth) {
        // Types that take no bytes can multiply without end, so the length of the input is no bound.
        if (++values > SizeLimits.VALUES) {
            throw Refusals.tooLarge("The transaction holds more than " + SizeLimits.VALUES + " values.");
        }
        return type < TypeCode.BY_ID ? primitive(type) : described(type, depth);
    }

    private Value primitive(int type) {
        if (type == TypeCode.VOID) {
            return new Value.Group(List.of(), "", List.of(), NO_CALL);
        }
        if (type == TypeCode.BOOL) {
            return new Value.Flag(in.flag());
        }
        if (type < TypeCode.U8) {
            throw Refusals.unsupported("The call holds a string or character type, which the Ledger cannot read.");
        }
        int size = TypeCode.size(type);
        if (TypeCode.isCompact(type)) {
            return new Value.Whole(in.compact(size), type);
        }
        return new Value.Whole(TypeCode.isSigned(type) ? in.signed(size) : in.unsigned(size), type);
    }

    private Value described(int type, int depth) {
        if (depth > SizeLimits.DEPTH) {
            throw Refusals.tooLarge("The transaction is nested more than " + SizeLimits.DEPTH + " types deep.");
        }
        deepest = Math.max(deepest, depth);
        int start = in.position();
        TypeLeaf leaf = choose(types.leaves(type));
        used.put(leaf.node(), leaf);
        return switch (leaf.shape()) {
            case COMPOSITE, VARIANT, TUPLE -> group(leaf, start, depth);
            case SEQUENCE -> list(leaf.element(), in.index(), true, depth);
            case ARRAY -> list(leaf.element(), leaf.number(), false, depth);
            case BITS -> throw Refusals.unsupported("The call holds a bit sequence, which the Ledger cannot read.");
        };
    }

    private TypeLeaf choose(List<TypeLeaf> leaves) {
        if (leaves.isEmpty()) {
            throw undescribed("a type");
        }
        TypeLeaf first = leaves.get(0);
        if (first.shape() != TypeLeaf.Shape.VARIANT) {
            return first;
        }
        int index = in.u8();
        for (TypeLeaf leaf : leaves) {
            if (leaf.number() == index && leaf.shape() == TypeLeaf.Shape.VARIANT) {
                return leaf;
            }
        }
        throw undescribed(
                first.path().contains(Call.PALLETS)
                        ? "pallet " + index
                        : "variant " + index + " of " + String.join("::", first.path()));
    }

    private Value group(TypeLeaf leaf, int start, int depth) {
        List<Value.Part> parts = new ArrayList<>();
        for (TypeLeaf.Member member : leaf.members()) {
            parts.add(new Value.Part(member.name(), member.typeName(), read(member.type(), depth + 1)));
        }
        return new Value.Group(
                leaf.path(), leaf.name(), parts, leaf.type() == types.layout().call() ? in.since(start) : NO_CALL);
    }

    private Value list(int element, long count, boolean counted, int depth) {
        if (element == TypeCode.U8) {
            return new Value.Bytes(in.bytes(count), counted);
        }
        List<Value> items = new ArrayList<>();
        while (items.size() < count) {
            int start = in.position();
            items.add(read(element, depth + 1));
            if (in.position() == start) {
                throw Refusals.unsupported("The call holds a list of empty values, which the Ledger would not show.");
            }
        }
        return new Value.Items(items, counted);
    }

    private InputException undescribed(String what) {
        return new InputException(
                "undecodable",
                "The transaction uses " + what + ", which " + types.source() + " does not describe.",
                "Check that it is complete, and was made for this network and runtime.");
    }
}
