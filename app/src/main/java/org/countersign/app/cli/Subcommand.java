package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.countersign.chains.registry.Chains;
import org.countersign.ledger.ExplainedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** One command. */
interface Subcommand {
    String name();

    /** The first line is shown in the list of commands. */
    List<String> description();

    /** Adds its own parameters and options; the common ones are added for it. */
    void declare(CommandSpec spec, Chains chains);

    Result run(Invocation call);

    /**
     * What a command found or made.
     *
     * @param text for people
     * @param file what {@code --out} writes; null for whatever would be printed
     * @param failure what stopped the command after it had made something that must not be lost
     */
    record Result(
            ObjectNode json,
            String text,
            @Nullable String file,
            int exitCode,
            @Nullable ExplainedException failure) {
        Result(ObjectNode json, String text) {
            this(json, text, null, Exit.DONE);
        }

        Result(ObjectNode json, String text, @Nullable String file, int exitCode) {
            this(json, text, file, exitCode, null);
        }

        Result cutShortBy(ExplainedException cause) {
            return new Result(json, text, file, Exit.of(cause), cause);
        }
    }
}
