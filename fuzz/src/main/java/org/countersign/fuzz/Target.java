package org.countersign.fuzz;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.countersign.ledger.ExplainedException;

/** Jazzer's entry point. Its argument names the parser. */
public final class Target {
    private static Consumer<byte[]> parser = bytes -> {};

    private Target() {}

    public static void fuzzerInitialize(String[] arguments) {
        parser = requireNonNull(Parsers.all().get(arguments[0]), "There is no such target")
                .read();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            parser.accept(input);
        } catch (ExplainedException refusal) {
            if (refusal.explanation().message().chars().anyMatch(character -> character < ' ')) {
                throw new AssertionError("A refusal carries a control character", refusal);
            }
        }
    }
}
