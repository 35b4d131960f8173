package org.countersign.chains.polkadot.codec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.InputException;

/** Decoded SCALE, with the names that the runtime gives its parts. */
public sealed interface Value {
    /** @param type its {@link TypeCode} */
    record Whole(BigInteger number, int type) implements Value {}

    record Flag(boolean on) implements Value {}

    /** @param counted a sequence, as opposed to an array */
    record Bytes(byte[] bytes, boolean counted) implements Value {}

    record Items(List<Value> items, boolean counted) implements Value {}

    /**
     * A struct or tuple, or, when the variant is not empty, an enum.
     *
     * @param callData its own bytes if it is of the runtime's call type, and else empty
     */
    record Group(List<String> path, String variant, List<Part> parts, byte[] callData) implements Value {}

    record Part(String name, String typeName, Value value) {}

    /** The last word of its type's path, or empty. */
    default String typeName() {
        return this instanceof Group group && !group.path().isEmpty()
                ? group.path().get(group.path().size() - 1)
                : "";
    }

    /** The name of an enum's variant, or empty. */
    default String variant() {
        return "";
    }

    default List<Part> parts() {
        return List.of();
    }

    default Optional<Value> part(String name) {
        return parts().stream()
                .filter(part -> part.name().equals(name))
                .map(Part::value)
                .findFirst();
    }

    /** A part that must be there. */
    default Value field(String name) {
        return part(name).orElseThrow(Value::unexpected);
    }

    default BigInteger number() {
        return whole().orElseThrow(Value::unexpected);
    }

    default BigInteger number(String name) {
        return field(name).number();
    }

    /** The child at this place, which must be there. */
    default Value at(int index) {
        return children().stream().skip(index).findFirst().orElseThrow(Value::unexpected);
    }

    /** The items of a list, inside whatever only wraps it. */
    default List<Value> elements() {
        if (unwrapped() instanceof Items list) {
            return list.items();
        }
        throw unexpected();
    }

    /** What an Option holds. */
    default Optional<Value> optional() {
        return switch (variant()) {
            case "None" -> Optional.empty();
            case "Some" -> Optional.of(at(0));
            default -> throw unexpected();
        };
    }

    default byte[] accountId() {
        return account().orElseThrow(Value::unexpected);
    }

    default byte[] octets() {
        if (unwrapped() instanceof Bytes found) {
            return found.bytes();
        }
        throw unexpected();
    }

    static InputException unexpected() {
        return InputException.malformed("The runtime has a value of a shape that Countersign does not know.");
    }

    default List<Value> children() {
        return this instanceof Items list
                ? list.items()
                : parts().stream().map(Part::value).toList();
    }

    /** This value and all inside it, in the order of their bytes. */
    default Stream<Value> all() {
        List<Value> found = new ArrayList<>();
        collect(this, found);
        return found.stream();
    }

    private static void collect(Value value, List<Value> found) {
        found.add(value);
        value.children().forEach(child -> collect(child, found));
    }

    /** What lies inside structs that only wrap one value. */
    default Value unwrapped() {
        return variant().isEmpty() && parts().size() == 1
                ? parts().get(0).value().unwrapped()
                : this;
    }

    default Optional<BigInteger> whole() {
        return unwrapped() instanceof Whole whole ? Optional.of(whole.number()) : Optional.empty();
    }

    /** An array of 32 or 20 bytes, which is what an account is. */
    default Optional<byte[]> accountBytes() {
        return unwrapped() instanceof Bytes bytes
                        && !bytes.counted()
                        && (bytes.bytes().length == Ss58.ACCOUNT || bytes.bytes().length == Addresses.SHORT_ACCOUNT)
                ? Optional.of(bytes.bytes())
                : Optional.empty();
    }

    /** The bytes of an account id, or of a MultiAddress that holds one. */
    default Optional<byte[]> account() {
        if (typeName().equals("MultiAddress") && variant().equals("Id") && parts().size() == 1) {
            return children().get(0).account();
        }
        return typeName().equals("AccountId32") || typeName().equals("AccountId20") ? accountBytes() : Optional.empty();
    }

    /** An integer of any width: one of 256 bits comes as four words, lowest first. */
    default Optional<BigInteger> wide() {
        if (!typeName().endsWith("U256") || !(unwrapped() instanceof Items words)) {
            return whole();
        }
        BigInteger number = BigInteger.ZERO;
        for (int index = 0; index < words.items().size(); index++) {
            if (!(words.items().get(index) instanceof Whole word)) {
                return Optional.empty();
            }
            number = number.add(word.number().shiftLeft(Long.SIZE * index));
        }
        return Optional.of(number);
    }
}
