package org.countersign.chains.polkadot.codec;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** XCM locations, which name a chain, an asset or an account relative to the chain that reads them. */
public final class Locations {
    /** XCM has junctions of its own for accounts, so a value that holds one of these is not its location. */
    private static final Set<String> FOREIGN_TYPES =
            Set.of("AccountId32", "AccountId20", "MultiAddress", "RuntimeCall");

    private Locations() {}

    public static boolean isOne(Value value) {
        return value.typeName().endsWith("Location")
                && value.parts().size() == 2
                && value.part("parents").flatMap(Value::whole).isPresent()
                && value.part("interior")
                        .filter(interior -> interior.variant().matches("Here|X\\d"))
                        .isPresent()
                && value.all().noneMatch(inner -> FOREIGN_TYPES.contains(inner.typeName()));
    }

    /** The first one in a value, past version tags and other wrappers. */
    public static Optional<Value> in(Value value) {
        return value.all().filter(Locations::isOne).findFirst();
    }

    /** On one line, as in "parents 1, Parachain(1000)". */
    public static String describe(Value location) {
        List<Value> junctions = junctions(location);
        return "parents " + inline(location.part("parents").orElseThrow()) + ", "
                + (junctions.isEmpty() ? inline(location.part("interior").orElseThrow()) : join(junctions));
    }

    public static List<Value> junctions(Value location) {
        return location.part("interior").orElseThrow().children().stream()
                .flatMap(child -> child instanceof Value.Items list ? list.items().stream() : Stream.of(child))
                .toList();
    }

    /** The bytes of a junction that is an account. */
    public static Optional<byte[]> account(Value junction) {
        Optional<Value> id =
                switch (junction.variant()) {
                    case "AccountId32" -> junction.part("id");
                    case "AccountKey20" -> junction.part("key");
                    default -> Optional.empty();
                };
        return id.flatMap(Value::accountBytes);
    }

    public static String inline(Value value) {
        if (value instanceof Value.Whole whole) {
            return whole.number().toString();
        }
        if (value instanceof Value.Flag flag) {
            return Boolean.toString(flag.on());
        }
        if (value instanceof Value.Bytes bytes) {
            return Hex.of(bytes.bytes());
        }
        boolean bare = !value.variant().isEmpty() && value.parts().isEmpty();
        return bare ? value.variant() : value.variant() + "(" + join(value.children()) + ")";
    }

    private static String join(List<Value> values) {
        return values.stream().map(Locations::inline).collect(Collectors.joining(", "));
    }

    /** The amount of an XCM asset that has one. */
    public static Optional<BigInteger> fungible(Value asset) {
        return asset.part("fun")
                .filter(fun -> asset.parts().size() == 2 && asset.part("id").isPresent())
                .filter(fun -> fun.variant().equals("Fungible") && fun.parts().size() == 1)
                .flatMap(fun -> fun.children().get(0).whole());
    }
}
