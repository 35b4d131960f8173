package org.countersign.chains;

import org.jspecify.annotations.Nullable;

/**
 * A verified result.
 *
 * @param text what a node takes; for a message, a {@link SignedMessage} as JSON
 * @param signature lower-case hex
 * @param id the transaction's id; a message has none
 * @param extension for a file holding the text, without the dot
 */
public record Signed(
        String text, String signature, @Nullable String id, String extension) {}
