package org.countersign.app.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** This build's version. */
public final class AppVersion {
    private AppVersion() {}

    public static String get() {
        try (InputStream version = AppVersion.class.getResourceAsStream("/org/countersign/app/version.txt")) {
            return new String(requireNonNull(version).readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
