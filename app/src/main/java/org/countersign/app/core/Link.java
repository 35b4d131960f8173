package org.countersign.app.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.regex.Pattern;

/** A link that a browser hands to Countersign. It is read as pasted text is, and never fetched. */
public record Link(String text) {
    private static final Pattern SCHEME = Pattern.compile("web\\+[a-z]+:", Pattern.CASE_INSENSITIVE);

    /** Only the scheme is looked at. Whether any chain understands the rest is for the review to say. */
    public static Optional<Link> of(String text) {
        return SCHEME.matcher(text).lookingAt() ? Optional.of(new Link(text)) : Optional.empty();
    }

    public byte[] content() {
        return text.getBytes(UTF_8);
    }
}
