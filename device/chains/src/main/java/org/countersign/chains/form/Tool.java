package org.countersign.chains.form;

import java.util.List;
import java.util.Map;
import org.countersign.chains.Options;
import org.jspecify.annotations.Nullable;

/** A job of one chain that needs no device. It is a command, and an entry in the window's Tools menu. */
public interface Tool {
    /** The command's name, unique among all chains. */
    String id();

    List<Field> fields();

    /** Whether there is a network to choose for it. */
    default boolean takesNetwork() {
        return true;
    }

    /** The network and the fields' values are in the options. */
    Result run(Options options);

    /**
     * What a tool did.
     *
     * @param output text to copy or save, if it makes any
     * @param facts the same for programs, by JSON name
     */
    record Result(String summary, @Nullable String output, Map<String, String> facts) {}
}
