package org.countersign.simulator;

import java.util.List;
import java.util.function.Supplier;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Reply;
import org.jspecify.annotations.Nullable;

/** What an app does about a command, or about the user's answer. */
public sealed interface Response {
    static Response ok(byte[]... parts) {
        return new Answer(Reply.ok(org.bouncycastle.util.Arrays.concatenate(parts)));
    }

    static Response status(int status) {
        return new Answer(Reply.of(status));
    }

    record Answer(Reply reply) implements Response {}

    /** Screens for the user to page through; the reply waits for their answer. */
    record Prompt(List<Row> screens, Supplier<Response> approved, Supplier<Response> rejected) implements Response {}

    /**
     * A screen that only informs. Commands sent while it is up are dropped.
     *
     * @param reply sent as it appears; null for none
     * @param passing whether it goes away by itself
     */
    record Notice(@Nullable Reply reply, Row screen, boolean passing) implements Response {}

    record Silence() implements Response {}

    /** The app quits with no answer. */
    record Crash() implements Response {}
}
