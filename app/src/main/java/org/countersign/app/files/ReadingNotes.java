package org.countersign.app.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * What the user should know of how a table was read.
 *
 * @param ignoredColumns the titles of those that hold something but were not used
 * @param ignoredLines what stands above the header
 * @param codePage what text that is not Unicode was read as; else null
 */
public record ReadingNotes(
        List<String> ignoredColumns,
        List<String> ignoredLines,
        @Nullable Charset codePage) {
    public static final ReadingNotes NONE = new ReadingNotes(List.of(), List.of(), null);

    /** Titles or lines, fit to be shown in a sentence. */
    public static String quoted(List<String> texts) {
        return texts.stream().map(Visible::quote).collect(Collectors.joining(", "));
    }
}
