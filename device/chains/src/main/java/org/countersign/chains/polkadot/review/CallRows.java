package org.countersign.chains.polkadot.review;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.countersign.chains.Coin;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.effects.Units;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Lays a call out as a tree of review rows, under the runtime's own names. Every decoded byte shows in some row. */
final class CallRows {
    private static final Map<String, Integer> PERCENT_SCALES =
            Map.of("Percent", 0, "Permill", 4, "Perbill", 7, "Perquintill", 16);

    /**
     * Where in a call a value stands.
     *
     * @param typeName that of the nearest field that has one
     */
    private record Place(Call call, String argument, String typeName) {
        Place in(Value.Part part) {
            boolean staysAmount = Units.isAmount(typeName) && part.name().isEmpty();
            return part.typeName().isEmpty() || staysAmount ? this : new Place(call, argument, part.typeName());
        }
    }

    private final ReviewBuilder review;
    private final NetworkProfile network;
    private final Units units;
    private final Set<String> recipients;

    /** How the effects write the accounts that are on another chain, by their bytes in hex. */
    private final Map<String, String> abroad = new HashMap<>();

    CallRows(ReviewBuilder review, NetworkProfile network, Units units, Effects effects) {
        this.review = review;
        this.network = network;
        this.units = units;
        recipients = Set.copyOf(effects.recipients());
        for (Effect effect : effects.all()) {
            Party to = effect.to();
            if (to != null && !to.place().isEmpty()) {
                Ss58.parse(to.name()).ifPresent(address -> abroad.putIfAbsent(Hex.of(address.account()), to.name()));
            }
        }
    }

    void add(String label, Call call) {
        add(label, call, true);
    }

    /** @param withHash for a call that a multisig or an announcement can refer to, which one in a batch is not */
    private void add(String label, Call call, boolean withHash) {
        review.group(label, call.id(), () -> {
            eachPart(
                    call.arguments(),
                    (name, part) -> add(name, part.value(), new Place(call, part.name(), part.typeName())));
            if (withHash) {
                review.code("Call hash", call.hash());
            }
        });
    }

    private void add(String label, Value value, Place place) {
        if (value instanceof Value.Whole whole) {
            review.text(label, number(whole.number(), place));
        } else if (value instanceof Value.Flag flag) {
            review.text(label, Boolean.toString(flag.on()));
        } else if (value instanceof Value.Bytes bytes) {
            addBytes(label, bytes, place);
        } else if (value instanceof Value.Items list) {
            addList(label, list, place);
        } else if (!addKnown(label, value, place)) {
            addGroup(label, value, place);
        }
    }

    private String number(BigInteger number, Place place) {
        Integer scale = PERCENT_SCALES.get(place.typeName());
        if (scale != null) {
            return new BigDecimal(number, scale).stripTrailingZeros().toPlainString() + "%";
        }
        return Units.isAmount(place.typeName())
                ? amount(number, units.of(place.call(), place.typeName()))
                : number.toString();
    }

    /** Base units are added for a token, since they are what the Ledger shows. */
    private String amount(BigInteger number, Optional<Coin> unit) {
        return unit.filter(network.coin()::equals)
                .map(coin -> coin.format(number))
                .orElseGet(() -> withBaseUnits(number, unit));
    }

    private static String withBaseUnits(BigInteger number, Optional<Coin> unit) {
        return unit.map(coin -> coin.format(number) + " (" + number + " base units)")
                .orElse(number + " base units");
    }

    private void addBytes(String label, Value.Bytes bytes, Place place) {
        boolean isText = bytes.counted()
                && (place.argument().equals("remark")
                        || Text.utf8(bytes.bytes())
                                .filter(text -> !Visible.hidesSomething(text))
                                .isPresent());
        if (bytes.bytes().length == 0) {
            review.text(label + " (empty)", "");
        } else if (isText) {
            review.written(label, bytes.bytes());
        } else {
            review.code(label + " (hex)", Hex.of(bytes.bytes()));
        }
    }

    private void addList(String label, Value.Items list, Place place) {
        List<Value> items = list.items();
        if (items.size() == 1 && !list.counted()) {
            add(label, items.get(0), place);
            return;
        }
        review.group(label, Text.count(items.size(), "item"), () -> {
            for (int index = 0; index < items.size(); index++) {
                add("Item " + (index + 1), items.get(index), place);
            }
        });
    }

    /** The types that read better whole than field by field. */
    private boolean addKnown(String label, Value value, Place place) {
        Optional<Call> call = Call.of(value);
        Optional<String> address = value.account().map(account -> Addresses.format(network, account));
        Optional<byte[]> junction = Locations.account(value);
        Optional<BigInteger> fungible = Locations.fungible(value);
        if (call.isPresent()) {
            add(label, call.get(), !place.argument().equals("calls"));
        } else if (address.isPresent()) {
            addAddress(label, address.get());
        } else if (junction.isPresent()) {
            review.group(
                    label,
                    value.variant(),
                    () -> eachPart(value, (name, part) -> {
                        if (name.equals("id") || name.equals("key")) {
                            addAddress(
                                    name,
                                    abroad.getOrDefault(
                                            Hex.of(junction.get()), Addresses.format(network, junction.get())));
                            review.code(name + " (hex)", Hex.of(junction.get()));
                        } else {
                            add(name, part.value(), place.in(part));
                        }
                    }));
        } else if (value.typeName().equals("Data")
                && value.variant().startsWith("Raw")
                && value.parts().size() == 1
                && value.children().get(0) instanceof Value.Bytes text) {
            review.written(text.bytes().length == 0 ? label + " (empty)" : label, text.bytes());
        } else if (fungible.isPresent()) {
            addAsset(label, value.part("id").orElseThrow(), fungible.get(), place);
        } else if (Locations.isOne(value)
                && value.all().allMatch(inner -> Locations.account(inner).isEmpty())) {
            review.text(label, Locations.describe(value));
        } else if (value.typeName().equals("Vote")
                && value.whole().filter(bits -> bits.bitLength() <= Byte.SIZE).isPresent()) {
            int bits = value.whole().orElseThrow().intValue();
            int conviction = bits & 0x7f;
            review.text(
                    label,
                    (bits > conviction ? "Aye" : "Nay") + ", conviction " + (conviction == 0 ? "0.1" : conviction)
                            + "x");
        } else {
            return false;
        }
        return true;
    }

    /** Only the assets that leave this chain are named from its point of view; those in a message are another's. */
    private void addAsset(String label, Value id, BigInteger number, Place place) {
        boolean local = place.call().isXcm() && place.argument().equals("assets");
        review.group(label, "Fungible asset", () -> {
            add("id", id, place);
            review.text("amount", withBaseUnits(number, local ? units.tokenAt(id) : Optional.empty()));
        });
    }

    private void addAddress(String label, String address) {
        if (recipients.contains(address)) {
            review.recipient(label, address);
        } else {
            review.address(label, address);
        }
    }

    private void addGroup(String label, Value value, Place place) {
        List<Value.Part> parts = value.parts();
        String variant = value.variant();
        if (parts.size() == 1
                && parts.get(0).name().isEmpty()
                && !isBlank(parts.get(0).value())) {
            Value.Part only = parts.get(0);
            // A wrapper such as Perbill says more about its number than the "u32" inside it does.
            Place inner = PERCENT_SCALES.containsKey(value.typeName())
                    ? new Place(place.call(), place.argument(), value.typeName())
                    : place.in(only);
            add(variant.isEmpty() ? label : label + " (" + variant + ")", only.value(), inner);
        } else if (parts.stream().allMatch(part -> isBlank(part.value()))) {
            if (!variant.isEmpty()) {
                review.text(label, variant);
            }
        } else {
            review.group(
                    label, variant, () -> eachPart(value, (name, part) -> add(name, part.value(), place.in(part))));
        }
    }

    private static boolean isBlank(Value value) {
        return value instanceof Value.Group
                && value.variant().isEmpty()
                && value.parts().isEmpty();
    }

    private static void eachPart(Value value, BiConsumer<String, Value.Part> action) {
        List<Value.Part> parts = value.parts();
        for (int index = 0; index < parts.size(); index++) {
            Value.Part part = parts.get(index);
            action.accept(part.name().isEmpty() ? "Field " + (index + 1) : part.name(), part);
        }
    }
}
