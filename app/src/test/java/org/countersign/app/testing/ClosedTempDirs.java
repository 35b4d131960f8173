package org.countersign.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDirFactory;

/** Makes each {@code @TempDir}, and fails a test that leaves a file in it open, which Windows could not then delete. */
public final class ClosedTempDirs implements TempDirFactory {
    private Path folder;

    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context) throws IOException {
        folder = Files.createTempDirectory("junit").toRealPath();
        return folder;
    }

    @Override
    public void close() {
        // Only Linux lists a process's open files. Windows refuses by itself.
        File[] descriptors = new File("/proc/self/fd").listFiles();
        if (descriptors != null) {
            assertThat(Stream.of(descriptors).flatMap(ClosedTempDirs::fileOf).filter(file -> file.startsWith(folder)))
                    .as("files left open")
                    .isEmpty();
        }
    }

    private static Stream<Path> fileOf(File descriptor) {
        try {
            return Stream.of(Files.readSymbolicLink(descriptor.toPath()));
        } catch (IOException closedMeanwhile) {
            return Stream.empty();
        }
    }
}
