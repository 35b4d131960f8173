package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.TypeCode;

/** The accounts, amounts and calls in a value, found by their types alone. It does not look inside the calls. */
record Mentions(List<Mention> found, List<Call> calls) {
    private static final Set<String> ADDRESS_TYPES = Set.of("AccountId32", "AccountId20", "H160", "EthereumSigner");
    private static final Pattern AMOUNT_NAME = Pattern.compile(".*(amount|balance|price|deposit).*|value|fee|tip");

    /** Its label is the name of the nearest field that has one. */
    sealed interface Mention {
        String label();
    }

    record Account(String label, byte[] bytes) implements Mention {}

    /** An account that is not given by its id. */
    record UnusualAccount(String label, String words) implements Mention {}

    /** @param typeName empty for a number that only may be an amount */
    record Quantity(String label, BigInteger number, String typeName) implements Mention {}

    record XcmAmount(String label, BigInteger number, Value id) implements Mention {}

    static Mentions in(Value value) {
        Mentions mentions = new Mentions(new ArrayList<>(), new ArrayList<>());
        mentions.visit(value, "", "");
        return mentions;
    }

    /** Whether it holds nothing that is certainly an account, an amount or a call. */
    boolean isEmpty() {
        return calls.isEmpty()
                && found.stream()
                        .allMatch(each -> each instanceof Quantity quantity
                                && quantity.typeName().isEmpty());
    }

    /** Words for a MultiAddress that holds an index or raw bytes. */
    static Optional<String> unusualAccount(Value value) {
        if (!value.typeName().equals("MultiAddress") || value.variant().equals("Id")) {
            return Optional.empty();
        }
        return Optional.of("the account given as " + Locations.inline(value));
    }

    private void visit(Value value, String label, String typeName) {
        Optional<Call> call = Call.of(value);
        Optional<String> unusual = unusualAccount(value);
        Optional<byte[]> account = account(value, typeName);
        Optional<BigInteger> fungible = Locations.fungible(value);
        Optional<BigInteger> number = value.wide();
        if (call.isPresent()) {
            calls.add(call.get());
        } else if (unusual.isPresent()) {
            found.add(new UnusualAccount(label, unusual.get()));
        } else if (account.isPresent()) {
            found.add(new Account(label, account.get()));
        } else if (fungible.isPresent()) {
            Value id = value.part("id").orElseThrow();
            found.add(new XcmAmount(label, fungible.get(), id));
            visit(id, "asset", "");
        } else if (number.isPresent()) {
            if (Units.isAmount(typeName) || Units.isAmount(value.typeName())) {
                found.add(new Quantity(label, number.get(), Units.isAmount(typeName) ? typeName : value.typeName()));
            } else if (AMOUNT_NAME.matcher(label).matches() || typeName.contains("Balance") || isWide(value)) {
                found.add(new Quantity(label, number.get(), ""));
            }
        } else if (value instanceof Value.Items list) {
            list.items().forEach(item -> visit(item, label, typeName));
        } else {
            for (Value.Part part : value.parts()) {
                visit(
                        part.value(),
                        part.name().isEmpty() ? label : part.name(),
                        part.typeName().isEmpty() ? typeName : part.typeName());
            }
        }
    }

    private static Optional<byte[]> account(Value value, String typeName) {
        boolean isAddress = ADDRESS_TYPES.contains(value.typeName()) || typeName.endsWith("AccountId");
        return value.account()
                .or(() -> Locations.account(value))
                .or(() -> isAddress ? value.accountBytes() : Optional.empty());
    }

    /** Little but amounts needs 128 bits. */
    private static boolean isWide(Value value) {
        return !(value.unwrapped() instanceof Value.Whole whole) || TypeCode.size(whole.type()) > Long.BYTES;
    }
}
