package org.countersign.chains;

/** A signature as the program that asked for it wants it back. */
public record SignatureReply(String text, Form form) {
    public enum Form {
        /** It is shown to that program's camera. */
        QR_CODE,
        /** It is pasted at that program's prompt. */
        TEXT
    }
}
