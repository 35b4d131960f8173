package org.countersign.app.window.session;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.ExplainedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The window's words. {@code {0}} marks a value; MessageFormat is avoided because it eats apostrophes and localises digits. */
public final class Texts {
    private static final Logger LOG = LoggerFactory.getLogger(Texts.class);
    private static final Pattern SLOT = Pattern.compile("\\{([0-9])}");

    private final ResourceBundle bundle = ResourceBundle.getBundle("org.countersign.ui.messages");

    public ResourceBundle bundle() {
        return bundle;
    }

    public String get(String key, Object... values) {
        String text = bundle.getString(key);
        return values.length == 0
                ? text
                : SLOT.matcher(text)
                        .replaceAll(slot ->
                                Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(slot.group(1))])));
    }

    /** Uses the key's {@code .one} form for a count of one. */
    public String count(String key, int count, Object... more) {
        return get(
                count == 1 ? key + ".one" : key,
                Stream.concat(Stream.of(count), Arrays.stream(more)).toArray());
    }

    public String time(Instant instant) {
        return format("format.time", instant);
    }

    public String day(Instant instant) {
        return format("format.day", instant);
    }

    public String hour(Instant instant) {
        return format("format.hour", instant);
    }

    private String format(String key, Instant instant) {
        return DateTimeFormatter.ofPattern(get(key), Locale.ENGLISH).format(instant.atZone(ZoneId.systemDefault()));
    }

    /** A failure's cause and next step. */
    public String failure(Throwable failure) {
        if (failure instanceof ExplainedException explained) {
            return Visible.of(explained.explanation().message());
        }
        LOG.error("Unexpected failure", failure);
        return get("failure.bug", failure.getClass().getSimpleName());
    }
}
