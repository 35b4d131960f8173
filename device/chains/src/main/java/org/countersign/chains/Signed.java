package org.countersign.chains;

import org.jspecify.annotations.Nullable;

/**
 * A verified result.
 *
 * @param text what a node takes; for a message, a {@link SignedMessage} as JSON
 * @param signature lower-case hex
 * @param id the transaction's id; a message has none
 * @param extension for a file holding the text, without the dot
 * @param context what verifying needs besides the text, on a chain whose signed form leaves some of the signed bytes
 *     out. Our own files keep it, and {@link Chain#verify} gets it back as the option {@link #CONTEXT}
 */
public record Signed(
        String text,
        String signature,
        @Nullable String id,
        String extension,
        @Nullable String context) {
    public static final String CONTEXT = "context";

    public Signed(String text, String signature, @Nullable String id, String extension) {
        this(text, signature, id, extension, null);
    }
}
