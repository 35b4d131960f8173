package org.countersign.app.window.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What the window needs of the operating system. */
public interface Desktop {
    Optional<Path> chooseFile();

    List<Path> chooseFiles();

    /** The system's dialog asks before an existing file is replaced. */
    Optional<Path> chooseTarget(String suggestedName);

    void copy(String text);

    /** The clipboard's file, text or QR image, to be read off the UI thread. */
    Optional<Supplier<byte[]>> paste();

    void browse(String url);
}
