package org.countersign.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;

/** Inputs as people bring them. They were made with each chain's reference library, and their outcomes are model-labelled. */
public final class Brought {
    private static final int SEQUENCE_AT = 44;

    private Brought() {}

    public static byte[] bytes(String name) {
        try (InputStream in = Brought.class.getResourceAsStream("/cases/input/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String name) {
        return new String(bytes(name), UTF_8).strip();
    }

    /** Two unsigned Stellar payments that follow each other: 5 XLM, then 6. */
    public static List<String> envelopes() {
        return text("several-envelopes.txt").lines().toList();
    }

    /** One of those with another sequence number, since the very same transaction may not stand twice in a list. */
    public static String envelope(int index, long sequence) {
        ByteBuffer envelope =
                ByteBuffer.wrap(Base64.getDecoder().decode(envelopes().get(index)));
        return Base64.getEncoder()
                .encodeToString(envelope.putLong(SEQUENCE_AT, sequence).array());
    }
}
