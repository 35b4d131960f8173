package org.countersign.chains;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.chains.review.Review;
import org.jspecify.annotations.Nullable;

/**
 * What checking a signed transaction or message found.
 *
 * @param detail who signed, or why it is not valid, in a sentence
 * @param signed a valid transaction as a node takes it
 * @param facts more findings, by JSON name
 * @param signers the addresses whose signatures were found valid
 */
public record Verification(
        boolean valid,
        String detail,
        Review review,
        @Nullable Signed signed,
        Map<String, String> facts,
        List<String> signers) {
    /** With the fact "address", if there is one, as the only signer. */
    public Verification(
            boolean valid, String detail, Review review, @Nullable Signed signed, Map<String, String> facts) {
        this(
                valid,
                detail,
                review,
                signed,
                facts,
                valid ? Stream.ofNullable(facts.get("address")).toList() : List.of());
    }
}
