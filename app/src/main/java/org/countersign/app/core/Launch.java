package org.countersign.app.core;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** How the window was asked for. It has a file or a link to open, or neither. */
public record Launch(
        DeviceChoice device,
        Path dataFolder,
        @Nullable Path file,
        @Nullable Link link) {
    public Launch(DeviceChoice device, Path dataFolder, @Nullable Path file) {
        this(device, dataFolder, file, null);
    }
}
