package org.countersign.chains.stellar.effects;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.countersign.chains.stellar.codec.ScValue;
import org.countersign.chains.stellar.codec.StrKey;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** What can be said of arguments whose meaning is not known: every address and number in them, at any depth. */
final class CallArguments {
    /** Longer arguments are told by their addresses and numbers alone. The rows have them in full. */
    private static final int LONGEST_IN_FULL = 400;

    private final List<ScValue> arguments;
    private final Set<String> addresses = new LinkedHashSet<>();
    private final Set<String> numbers = new LinkedHashSet<>();

    CallArguments(List<ScValue> arguments) {
        this.arguments = arguments;
        arguments.forEach(this::collect);
    }

    private void collect(ScValue value) {
        if (value instanceof ScValue.Reference reference) {
            addresses.add(reference.address().toString());
        } else if (value instanceof ScValue.Whole whole) {
            numbers.add(whole.value().toString());
        } else if (value instanceof ScValue.Words words) {
            // A contract can turn a string into an address.
            String text = words.value().escaped();
            if (text.matches("[GMC][A-Z2-7]{55,68}") && StrKey.decode(text).isPresent()) {
                addresses.add(text);
            }
        } else if (value instanceof ScValue.Items vector) {
            vector.items().forEach(this::collect);
        } else if (value instanceof ScValue.Pairs map) {
            map.entries().forEach(entry -> {
                collect(entry.getKey());
                collect(entry.getValue());
            });
        } else if (value instanceof ScValue.Instance instance) {
            Optional.ofNullable(instance.executable().owner()).ifPresent(owner -> addresses.add(owner.toString()));
            collect(instance.storage());
        }
    }

    List<String> addresses() {
        return List.copyOf(addresses);
    }

    /** To follow the words for a call. */
    String words() {
        if (arguments.isEmpty()) {
            return " with no arguments";
        }
        String inFull = arguments.stream().map(ValueText::of).collect(Collectors.joining(", "));
        if (inFull.length() <= LONGEST_IN_FULL) {
            return " with " + Visible.line(inFull);
        }
        return " with " + Text.count(arguments.size(), "argument") + ", in which are "
                + listed(addresses, "address", "addresses") + " and " + listed(numbers, "number", "numbers");
    }

    private static String listed(Set<String> items, String one, String many) {
        return items.isEmpty()
                ? "no " + many
                : "the " + (items.size() == 1 ? one : many) + " " + String.join(", ", items);
    }
}
