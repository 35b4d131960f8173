package org.countersign.app.window;

import java.awt.Desktop;
import java.awt.desktop.OpenFilesEvent;
import java.awt.desktop.OpenFilesHandler;
import java.awt.desktop.OpenURIEvent;
import java.awt.desktop.OpenURIHandler;
import java.awt.desktop.QuitEvent;
import java.awt.desktop.QuitHandler;
import java.awt.desktop.QuitResponse;
import java.util.function.Consumer;
import org.countersign.app.core.Link;
import org.countersign.app.lock.WindowLock.Handover;

/**
 * macOS gives an app its double-clicked files and its links as events, not as arguments. JavaFX 21 passes no link on,
 * so AWT is started first and owns the application. That is also why the menus stay inside the window.
 */
final class MacEvents implements OpenFilesHandler, OpenURIHandler, QuitHandler {
    private final Consumer<Handover> listener;
    private final Runnable quit;

    /** Both are called on AWT's thread. */
    MacEvents(Consumer<Handover> listener, Runnable quit) {
        this.listener = listener;
        this.quit = quit;
    }

    /** Must come before JavaFX starts. AWT has kept the event that launched the app, and delivers it now. */
    void listen() {
        Desktop desktop = Desktop.getDesktop();
        desktop.setOpenFileHandler(this);
        desktop.setOpenURIHandler(this);
        desktop.setQuitHandler(this);
    }

    @Override
    public void openFiles(OpenFilesEvent event) {
        event.getFiles().forEach(file -> listener.accept(new Handover(false, file.toPath())));
    }

    @Override
    public void openURI(OpenURIEvent event) {
        listener.accept(new Handover(false, null, new Link(event.getURI().toString())));
    }

    /** The process ends once the store and the Ledger are closed. Cancelling here would also cancel a logout. */
    @Override
    public void handleQuitRequestWith(QuitEvent event, QuitResponse response) {
        quit.run();
    }
}
