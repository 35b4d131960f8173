package org.countersign.chains.polkadot.compose;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.codec.SignatureFormat;
import org.countersign.chains.polkadot.metadata.ByteArraySlot;
import org.countersign.chains.polkadot.metadata.RuntimeTypes;
import org.countersign.chains.polkadot.metadata.TypeCode;
import org.countersign.chains.polkadot.metadata.TypeLeaf;

/** A value for a call that is composed here. The runtime's types say how it is encoded. */
interface CallArgument {
    void write(RuntimeTypes types, int type, ScaleWriter out);

    /** A whole call. Its arguments go by name, and must be exactly those that the runtime has. */
    static byte[] call(RuntimeTypes types, String pallet, String name, Map<String, CallArgument> arguments) {
        TypeLeaf palletLeaf = variantOf(types, types.layout().call(), pallet);
        TypeLeaf callLeaf = variantOf(types, only(palletLeaf), name);
        ScaleWriter out = new ScaleWriter().u8((int) palletLeaf.number()).u8((int) callLeaf.number());
        writeNamed(types, callLeaf, arguments, out);
        return out.toBytes();
    }

    private static void writeNamed(
            RuntimeTypes types, TypeLeaf leaf, Map<String, CallArgument> fields, ScaleWriter out) {
        if (leaf.members().size() != fields.size()) {
            throw differs();
        }
        for (TypeLeaf.Member member : leaf.members()) {
            CallArgument field = fields.get(member.name());
            if (field == null) {
                throw differs();
            }
            field.write(types, member.type(), out);
        }
    }

    static CallArgument number(BigInteger number) {
        return (types, type, out) -> {
            boolean fits = (TypeCode.isCompact(type) || TypeCode.isUnsigned(type))
                    && number.bitLength() <= Byte.SIZE * TypeCode.size(type);
            if (!fits) {
                throw differs();
            }
            if (TypeCode.isCompact(type)) {
                out.compact(number);
            } else {
                out.unsigned(number, TypeCode.size(type));
            }
        };
    }

    static CallArgument number(long number) {
        return number(BigInteger.valueOf(number));
    }

    /** An account id, inside a MultiAddress where the runtime wants one. */
    static CallArgument account(byte[] account) {
        return (types, type, out) -> {
            ByteArraySlot slot = ByteArraySlot.in(types, type, "Id");
            if (slot.length() != account.length) {
                throw differs();
            }
            if (slot.tag() != SignatureFormat.BARE) {
                out.u8(slot.tag());
            }
            out.bytes(account);
        };
    }

    static CallArgument variant(String name, CallArgument... fields) {
        return (types, type, out) -> {
            TypeLeaf leaf = variantOf(types, type, name);
            if (leaf.members().size() != fields.length) {
                throw differs();
            }
            out.u8((int) leaf.number());
            for (int index = 0; index < fields.length; index++) {
                fields[index].write(types, leaf.members().get(index).type(), out);
            }
        };
    }

    /** A struct, whose fields go by name. One that only wraps a value has the empty name. */
    static CallArgument struct(Map<String, CallArgument> fields) {
        return (types, type, out) -> writeNamed(
                types,
                types.leaves(type).stream()
                        .filter(leaf -> leaf.shape() == TypeLeaf.Shape.COMPOSITE)
                        .findFirst()
                        .orElseThrow(CallArgument::differs),
                fields,
                out);
    }

    /** A variant whose fields go by name. */
    static CallArgument variant(String name, Map<String, CallArgument> fields) {
        return (types, type, out) -> {
            TypeLeaf leaf = variantOf(types, type, name);
            writeNamed(types, leaf, fields, out.u8((int) leaf.number()));
        };
    }

    static CallArgument option(Optional<CallArgument> content) {
        return content.map(some -> variant("Some", some)).orElseGet(() -> variant("None"));
    }

    /** The variant that a field names, out of those that the runtime has. */
    static CallArgument chosen(Values values, String field) {
        values.text(field);
        return (types, type, out) -> variant(values.choice(
                        field, types.leaves(type).stream().map(TypeLeaf::name).toList()))
                .write(types, type, out);
    }

    static CallArgument hash(byte[] hash) {
        return (types, type, out) -> {
            if (!ByteArraySlot.in(types, type, "").equals(new ByteArraySlot(SignatureFormat.BARE, hash.length))) {
                throw differs();
            }
            out.bytes(hash);
        };
    }

    static CallArgument list(List<CallArgument> items) {
        return (types, type, out) -> {
            int element = elementOf(types, type);
            out.index(items.size());
            items.forEach(item -> item.write(types, element, out));
        };
    }

    static CallArgument bytes(byte[] bytes) {
        return (types, type, out) -> {
            if (elementOf(types, type) != TypeCode.U8) {
                throw differs();
            }
            out.counted(bytes);
        };
    }

    static CallArgument nested(byte[] call) {
        return (types, type, out) -> {
            if (type != types.layout().call()) {
                throw differs();
            }
            out.bytes(call);
        };
    }

    private static TypeLeaf variantOf(RuntimeTypes types, int type, String name) {
        return types.leaves(type).stream()
                .filter(leaf -> leaf.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unsupported",
                        "There is no " + name + " in " + types.source() + ".",
                        "Choose another network or kind of transaction."));
    }

    private static int elementOf(RuntimeTypes types, int sequence) {
        return types.leaves(sequence).stream()
                .filter(leaf -> leaf.shape() == TypeLeaf.Shape.SEQUENCE)
                .findFirst()
                .orElseThrow(CallArgument::differs)
                .element();
    }

    private static int only(TypeLeaf leaf) {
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
