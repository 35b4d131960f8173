package org.countersign.app.core;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** How the window was asked for. */
public record Launch(
        DeviceChoice device, Path dataFolder, @Nullable Path file) {}
