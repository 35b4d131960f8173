package org.countersign.app.window.session;

import java.util.Optional;
import java.util.function.Supplier;
import org.countersign.app.files.UserFiles;
import org.countersign.chains.text.Visible;

/** How content enters and leaves the window: files and the clipboard. */
public final class Exchange {
    private final Desktop desktop;
    private final Background background;
    private final Notices notices;

    public Exchange(Desktop desktop, Background background, Notices notices) {
        this.desktop = desktop;
        this.background = background;
        this.notices = notices;
    }

    public void copy(String text) {
        desktop.copy(text);
        notices.tell("notice.copied");
    }

    /** Asks where, then writes the file whole or not at all. */
    public void save(String suggestedName, Supplier<byte[]> content) {
        save(suggestedName, content, () -> {});
    }

    public void save(String suggestedName, Supplier<byte[]> content, Runnable then) {
        desktop.chooseTarget(suggestedName)
                .ifPresent(file -> background.run(
                        () -> {
                            UserFiles.write(file, content.get(), true);
                            return file;
                        },
                        saved -> {
                            notices.tell("notice.saved", Visible.line(saved.toString()));
                            then.run();
                        },
                        notices::failure));
    }

    /** Asks which file; it is read when the supplier is called. */
    public Optional<Supplier<byte[]>> chooseContent() {
        return desktop.chooseFile().map(file -> () -> UserFiles.read(file));
    }
}
