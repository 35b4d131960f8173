package org.countersign.chains;

import java.util.Map;
import org.countersign.chains.review.Review;
import org.jspecify.annotations.Nullable;

/**
 * What checking a signed transaction or message found.
 *
 * @param detail who signed, or why it is not valid, in a sentence
 * @param signed a valid transaction as a node takes it
 * @param facts more findings, by JSON name
 */
public record Verification(
        boolean valid,
        String detail,
        Review review,
        @Nullable Signed signed,
        Map<String, String> facts) {}
