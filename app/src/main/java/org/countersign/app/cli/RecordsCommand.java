package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.store.Origin;
import org.countersign.chains.InputException;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Visible;
import picocli.CommandLine.Model.CommandSpec;

/** A command over one kind of the store's records. Its first argument says what to do, and is {@code list} if left out. */
abstract class RecordsCommand implements Subcommand {
    /** Each action as it is typed, with its argument if it takes one, as in "import FILE". */
    abstract List<String> actions();

    /** The argument is empty for an action that takes none, and the first for one that takes many. */
    abstract Result run(Invocation call, String action, String argument);

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "ACTION", "0..*", String.join(", ", actions()) + ". Default: list.");
    }

    @Override
    public final Result run(Invocation call) {
        List<String> given = call.parameters().isEmpty() ? List.of("list") : call.parameters();
        boolean fits = actions().stream()
                .map(action -> action.split(" "))
                .anyMatch(words -> words[0].equals(given.get(0))
                        && (words[words.length - 1].endsWith("...")
                                ? given.size() >= words.length
                                : given.size() == words.length));
        if (!fits) {
            throw new InputException(
                    "usage",
                    "countersign " + name() + " does not take " + Visible.quote(String.join(" ", given)) + ".",
                    "Use one of: " + String.join(", ", actions()) + ".");
        }
        return run(call, given.get(0), given.size() > 1 ? given.get(1) : "");
    }

    /** A test of a chain's id against {@code --chain}. */
    static Predicate<String> chainFilter(Invocation call) {
        return call.option("--chain").isEmpty() ? id -> true : call.chain().id()::equals;
    }

    static boolean isOnNetwork(Invocation call, String network) {
        return call.option("--network").orElse(network).equalsIgnoreCase(network);
    }

    /** The one record that an address or a name stands for. */
    static <T> T theOne(List<T> matches, String given, String wayToNarrow) {
        if (matches.size() != 1) {
            throw matches.isEmpty()
                    ? new InputException(
                            "not-found",
                            "Nothing saved has the address " + Visible.quote(given) + ".",
                            "Copy it from the list.")
                    : new InputException(
                            "usage", "Several entries have the address " + Visible.quote(given) + ".", wayToNarrow);
        }
        return matches.get(0);
    }

    /** {@code --out} gets the table as it is. What is printed cannot command the terminal. */
    static Result csv(ObjectNode json, byte[] table) {
        String text = new String(table, UTF_8);
        String printed = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]")
                .matcher(text.stripTrailing())
                .replaceAll(control -> Visible.of(control.group()));
        return new Result(json, printed, text, Exit.DONE);
    }

    static String originInWords(Origin origin) {
        return switch (origin) {
            case LEDGER -> "read from a Ledger here";
            case TYPED -> "typed here";
            case IMPORTED -> "imported";
            case DEMO -> "demo: anyone can spend from it";
        };
    }

    /** Entries of a few lines each, or a sentence for none. */
    static String listing(Stream<List<String>> entries, String ifNone) {
        String text = entries.map(lines -> lines.stream().map(Visible::line).collect(Collectors.joining("\n  ")))
                .collect(Collectors.joining("\n"));
        return text.isEmpty() ? ifNone : text;
    }
}
