package org.countersign.chains.polkadot.effects;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.review.Party;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/**
 * One value of a call, read strictly. Asking for what it is not throws {@link Unexpected}, and so does leaving any part of
 * the call unread, so that no rule can pass over something that it was not written for.
 */
final class Argument {
    /** The call is not what a rule knows by that name. */
    static final class Unexpected extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unexpected() {
            super(null, null, false, false);
        }
    }

    /** What has been read of one call. */
    private record Progress(Set<Value> opened, Set<Value> whole, Set<String> addresses) {}

    private final NetworkProfile network;
    private final Value value;
    private final String typeName;
    private final Progress progress;

    private Argument(NetworkProfile network, Value value, String typeName, Progress progress) {
        this.network = network;
        this.value = value;
        this.typeName = typeName;
        this.progress = progress;
    }

    /** The arguments of a call or of an XCM instruction. */
    static Argument allOf(NetworkProfile network, Value value) {
        Progress progress = new Progress(
                Collections.newSetFromMap(new IdentityHashMap<>()),
                Collections.newSetFromMap(new IdentityHashMap<>()),
                new LinkedHashSet<>());
        progress.opened().add(value);
        return new Argument(network, value, "", progress);
    }

    static void expect(boolean holds) {
        if (!holds) {
            throw new Unexpected();
        }
    }

    void checkAllRead() {
        expect(isRead(value));
    }

    private boolean isRead(Value inner) {
        return progress.whole().contains(inner)
                || (progress.opened().contains(inner)
                        && inner.children().stream().allMatch(this::isRead));
    }

    /** Every address that has been read so far. */
    Set<String> addresses() {
        return progress.addresses();
    }

    boolean has(String name) {
        return value.part(name).isPresent();
    }

    Argument field(String name) {
        return inner(value.parts().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow(Unexpected::new));
    }

    /** A field of a tuple, or of a variant whose fields have no names. */
    Argument at(int index) {
        expect(index < value.parts().size());
        return inner(value.parts().get(index));
    }

    private Argument inner(Value.Part part) {
        progress.opened().add(value);
        return new Argument(network, part.value(), part.typeName().isEmpty() ? typeName : part.typeName(), progress);
    }

    /** Which one of an enum it is. Its fields are still to be read. */
    String variant() {
        expect(!value.variant().isEmpty());
        progress.opened().add(value);
        return value.variant();
    }

    Optional<Argument> optional() {
        expect(value.typeName().equals("Option"));
        return variant().equals("None") ? Optional.empty() : Optional.of(at(0));
    }

    List<Argument> list() {
        if (!(value instanceof Value.Items list)) {
            expect(value.variant().isEmpty());
            return at(0).list();
        }
        progress.opened().add(value);
        return list.items().stream()
                .map(item -> new Argument(network, item, "", progress))
                .toList();
    }

    /** An id, an index or a count. */
    BigInteger number() {
        expect(!Units.isAmount(typeName));
        return taken().wide().filter(number -> number.signum() >= 0).orElseThrow(Unexpected::new);
    }

    /** Base units. The type's name must not say that it is something else, such as a share or a block. */
    BigInteger amount() {
        expect(typeName.isEmpty() || Units.isAmount(typeName) || typeName.equals("u128"));
        expect(value instanceof Value.Whole || Units.isAmount(value.typeName()));
        return taken().whole().filter(number -> number.signum() >= 0).orElseThrow(Unexpected::new);
    }

    /** A Perbill. */
    String percent() {
        expect(typeName.contains("Perbill") || value.typeName().equals("Perbill"));
        return new BigDecimal(number(), 7).stripTrailingZeros().toPlainString() + "%";
    }

    boolean flag() {
        if (taken() instanceof Value.Flag flag) {
            return flag.on();
        }
        throw new Unexpected();
    }

    byte[] bytes() {
        expect(Mentions.in(value).isEmpty());
        if (taken().unwrapped() instanceof Value.Bytes bytes) {
            return bytes.bytes();
        }
        throw new Unexpected();
    }

    /** Bytes that a person may have written: quoted where they are text. */
    String text() {
        byte[] bytes = bytes();
        return Text.utf8(bytes)
                .map(Visible::quote)
                .orElseGet(() -> "(" + Text.count(bytes.length, "byte") + " of binary data)");
    }

    String hash() {
        byte[] bytes = bytes();
        expect(bytes.length == Digests.SIZE);
        return Hex.of(bytes);
    }

    /** An account that pays or acts. */
    Actor actor() {
        Optional<byte[]> account = taken().account();
        if (account.isEmpty()) {
            return Actor.described(Mentions.unusualAccount(value).orElseThrow(Unexpected::new));
        }
        Actor actor = Actor.of(network, account.get());
        progress.addresses().add(actor.party().name());
        return actor;
    }

    /** An account that is paid or named. */
    Party account() {
        Actor actor = actor();
        return actor.account() == null ? Party.other(actor.party().name()) : actor.party();
    }

    /** The address of an EVM contract. */
    String contract() {
        expect(value.typeName().equals("H160"));
        String address = Addresses.format(network, taken().accountBytes().orElseThrow(Unexpected::new));
        progress.addresses().add(address);
        return address;
    }

    Call call() {
        return Call.of(taken()).orElseThrow(Unexpected::new);
    }

    /** A value that changes nothing about who gets what, such as a weight. It may hold no account, amount or call. */
    void skip() {
        expect(!Units.isAmount(typeName) && Mentions.in(value).isEmpty());
        taken();
    }

    /** The id of an asset: a number, a name, or a location, which may hold a token contract's address. */
    Value assetId() {
        expect(!Units.isAmount(typeName)
                && (Locations.isOne(value) || Mentions.in(value).isEmpty()));
        return taken();
    }

    /** The value itself, for a reader that answers for all of it. */
    Value taken() {
        progress.whole().add(value);
        return value;
    }

    /** The value, to look at before deciding how to read it. */
    Value peek() {
        return value;
    }
}
