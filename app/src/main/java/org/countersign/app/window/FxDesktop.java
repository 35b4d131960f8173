package org.countersign.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.UserFiles;
import org.countersign.app.window.session.Desktop;
import org.countersign.chains.text.Input;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, clipboard and browser. */
final class FxDesktop implements Desktop {
    private static final long MOST_PIXELS = 20_000_000;

    private final Stage owner;
    private final Consumer<String> browser;
    private @Nullable File lastFolder;

    FxDesktop(Stage owner, Consumer<String> browser) {
        this.owner = owner;
        this.browser = browser;
    }

    @Override
    public Optional<Path> chooseFile() {
        return Optional.ofNullable(chooser().showOpenDialog(owner)).map(this::noted);
    }

    @Override
    public List<Path> chooseFiles() {
        return requireNonNullElse(chooser().showOpenMultipleDialog(owner), List.<File>of()).stream()
                .map(this::noted)
                .toList();
    }

    @Override
    public Optional<Path> chooseTarget(String suggestedName) {
        FileChooser chooser = chooser();
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::noted);
    }

    private FileChooser chooser() {
        FileChooser chooser = new FileChooser();
        if (lastFolder != null && lastFolder.isDirectory()) {
            chooser.setInitialDirectory(lastFolder);
        }
        return chooser;
    }

    private Path noted(File file) {
        lastFolder = file.getParentFile();
        return file.toPath();
    }

    @Override
    public void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    @Override
    public Optional<Supplier<byte[]>> paste() {
        return contentOf(Clipboard.getSystemClipboard());
    }

    /** A link is taken as its text. It is never fetched. */
    static Optional<Supplier<byte[]>> contentOf(Clipboard board) {
        if (board.hasFiles() && !board.getFiles().isEmpty()) {
            List<Supplier<byte[]>> files = board.getFiles().stream()
                    .<Supplier<byte[]>>map(file -> () -> UserFiles.read(file.toPath()))
                    .toList();
            return Optional.of(() -> QrCodes.readAll(files));
        }
        String text = board.hasString() ? board.getString() : board.getUrl();
        if (text != null && !text.isEmpty()) {
            return Optional.of(() -> text.getBytes(UTF_8));
        }
        return Optional.ofNullable(board.getImage())
                .map(image -> () -> textOf(image).getBytes(UTF_8));
    }

    private static String textOf(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        if ((long) width * height > MOST_PIXELS) {
            throw Input.tooLarge();
        }
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return QrCodes.read(width, height, pixels);
    }

    @Override
    public void browse(String url) {
        browser.accept(url);
    }
}
