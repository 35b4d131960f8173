package org.countersign.app.window.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.countersign.app.window.session.Desktop;

/** Dialogs and a clipboard whose answers a test sets beforehand. */
public final class FakeDesktop implements Desktop {
    public volatile List<Path> chosen = List.of();
    public volatile Path target;
    public volatile String clipboard = "";
    public volatile String browsed = "";

    @Override
    public Optional<Path> chooseFile() {
        return chosen.stream().findFirst();
    }

    @Override
    public List<Path> chooseFiles() {
        return chosen;
    }

    @Override
    public Optional<Path> chooseTarget(String suggestedName) {
        return Optional.ofNullable(target);
    }

    @Override
    public void copy(String text) {
        clipboard = text;
    }

    @Override
    public Optional<Supplier<byte[]>> paste() {
        String text = clipboard;
        return text.isEmpty() ? Optional.empty() : Optional.of(() -> text.getBytes(UTF_8));
    }

    @Override
    public void browse(String url) {
        browsed = url;
    }
}
