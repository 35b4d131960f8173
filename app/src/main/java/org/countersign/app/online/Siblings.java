package org.countersign.app.online;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Values;

/** Carries a batch's transactions to a {@link Node}, for a chain on which each names the one before it and dies with it. */
public final class Siblings {
    private static final String PREFIX = "sibling/";

    private Siblings() {}

    public static Values attach(Values values, List<Signed> batch) {
        Values all = values;
        for (Signed signed : batch) {
            all = all.withFiles(PREFIX + signed.id(), List.of(signed.text().getBytes(UTF_8)));
        }
        return all;
    }

    /** The signed text of the batch's transaction with this id. */
    public static Optional<String> find(Values values, String id) {
        return values.files(PREFIX + id).stream().findFirst().map(text -> new String(text, UTF_8));
    }
}
