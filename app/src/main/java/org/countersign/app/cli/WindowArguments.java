package org.countersign.app.cli;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Launch;
import org.countersign.app.core.Link;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Visible;

/** Reads what the window is to open: a file, or a link from a browser. */
final class WindowArguments {
    private WindowArguments() {}

    static Launch launch(Invocation call) {
        DeviceChoice device = call.flag("--demo") ? DeviceChoice.DEMO : call.deviceChoice();
        List<String> names = call.parameters();
        if (names.isEmpty()) {
            return new Launch(device, call.dataFolder(), null);
        }
        if (names.size() == 1) {
            // First, because Windows allows no such name for a file.
            Optional<Link> link = Link.of(names.get(0));
            if (link.isPresent()) {
                return new Launch(device, call.dataFolder(), null, link.get());
            }
            Optional<Path> file = fileOf(names.get(0)).filter(Files::isRegularFile);
            if (file.isPresent()) {
                return new Launch(device, call.dataFolder(), file.get());
            }
        }
        throw new InputException(
                "usage",
                Visible.quote(String.join(" ", names)) + " is neither a command nor a file.",
                "See 'countersign --help'.");
    }

    /** A Linux desktop may give a file as a URI to a program that also takes links. */
    private static Optional<Path> fileOf(String name) {
        if (!name.startsWith("file:///")) {
            return Optional.of(Invocation.path(name));
        }
        try {
            return Optional.of(Path.of(URI.create(name)));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
