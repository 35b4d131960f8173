package org.countersign.chains.polkadot;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.countersign.chains.InputException;

/** A value for a call that is composed here. The runtime's types say how it is encoded. */
interface Argument {
    void write(Types types, int type, ScaleWriter out);

    /** A whole call. Its arguments go by name, and must be exactly those that the runtime has. */
    static byte[] call(Types types, String pallet, String name, Map<String, Argument> arguments) {
        Leaf palletLeaf = variantOf(types, types.layout().call(), pallet);
        Leaf callLeaf = variantOf(types, only(palletLeaf), name);
        ScaleWriter out = new ScaleWriter().u8((int) palletLeaf.number()).u8((int) callLeaf.number());
        for (Leaf.Member member : callLeaf.members()) {
            Argument argument = arguments.get(member.name());
            if (argument == null) {
                throw differs();
            }
            argument.write(types, member.type(), out);
        }
        if (callLeaf.members().size() != arguments.size()) {
            throw differs();
        }
        return out.toBytes();
    }

    static Argument number(BigInteger number) {
        return (types, type, out) -> {
            boolean fits = (TypeRef.isCompact(type) || TypeRef.isUnsigned(type))
                    && number.bitLength() <= Byte.SIZE * TypeRef.size(type);
            if (!fits) {
                throw differs();
            }
            if (TypeRef.isCompact(type)) {
                out.compact(number);
            } else {
                out.unsigned(number, TypeRef.size(type));
            }
        };
    }

    static Argument number(long number) {
        return number(BigInteger.valueOf(number));
    }

    /** An account id, inside a MultiAddress where the runtime wants one. */
    static Argument account(byte[] account) {
        return (types, type, out) -> {
            Envelope.Slot slot = Envelope.slot(types, type, "Id");
            if (slot.length() != account.length) {
                throw differs();
            }
            if (slot.tag() != Envelope.BARE) {
                out.u8(slot.tag());
            }
            out.bytes(account);
        };
    }

    static Argument variant(String name, Argument... fields) {
        return (types, type, out) -> {
            Leaf leaf = variantOf(types, type, name);
            if (leaf.members().size() != fields.length) {
                throw differs();
            }
            out.u8((int) leaf.number());
            for (int index = 0; index < fields.length; index++) {
                fields[index].write(types, leaf.members().get(index).type(), out);
            }
        };
    }

    static Argument list(List<Argument> items) {
        return (types, type, out) -> {
            int element = elementOf(types, type);
            out.index(items.size());
            items.forEach(item -> item.write(types, element, out));
        };
    }

    static Argument bytes(byte[] bytes) {
        return (types, type, out) -> {
            if (elementOf(types, type) != TypeRef.U8) {
                throw differs();
            }
            out.counted(bytes);
        };
    }

    static Argument nested(byte[] call) {
        return (types, type, out) -> {
            if (type != types.layout().call()) {
                throw differs();
            }
            out.bytes(call);
        };
    }

    private static Leaf variantOf(Types types, int type, String name) {
        return types.leaves(type).stream()
                .filter(leaf -> leaf.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unsupported",
                        "There is no " + name + " in " + types.source() + ".",
                        "Choose another network or kind of transaction."));
    }

    private static int elementOf(Types types, int sequence) {
        return types.leaves(sequence).stream()
                .filter(leaf -> leaf.shape() == Leaf.Shape.SEQUENCE)
                .findFirst()
                .orElseThrow(Argument::differs)
                .element();
    }

    private static int only(Leaf leaf) {
        if (leaf.members().size() != 1) {
            throw differs();
        }
        return leaf.element();
    }

    private static InputException differs() {
        return new InputException(
                "unsupported",
                "This runtime's call takes other arguments than the form gives.",
                "Make the call in another wallet, and open its call data here.");
    }
}
