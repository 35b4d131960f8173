package org.countersign.app.window;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.testfx.util.WaitForAsyncUtils;

/** Pictures of the window, for looking at. */
final class Screenshots {
    private Screenshots() {}

    /** Of a window that is in the light theme, and is left in it. */
    static void inBothThemes(WindowDriver window, String page) {
        for (String theme : List.of("light", "dark")) {
            WaitForAsyncUtils.waitForFxEvents();
            save(window, Path.of("target", "screens", page + "-" + theme + ".png"));
            window.onUi(() -> {
                window.stage
                        .getScene()
                        .getAccelerators()
                        .get(KeyCombination.valueOf("Shortcut+Shift+D"))
                        .run();
                return true;
            });
        }
    }

    static void save(WindowDriver window, Path file) {
        BufferedImage picture = window.onUi(() -> {
            BufferedImage whole = pictureOf(window.stage);
            window.windows()
                    .skip(1)
                    .forEach(popup -> whole.getGraphics()
                            .drawImage(
                                    pictureOf(popup),
                                    (int) (popup.getX() - window.stage.getX()),
                                    (int) (popup.getY() - window.stage.getY()),
                                    null));
            return whole;
        });
        try {
            Files.createDirectories(file.getParent());
            ImageIO.write(picture, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedImage pictureOf(javafx.stage.Window window) {
        SnapshotParameters clear = new SnapshotParameters();
        clear.setFill(Color.TRANSPARENT);
        Image image = window instanceof Stage
                ? window.getScene().snapshot(null)
                : window.getScene().getRoot().snapshot(clear, null);
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        return picture;
    }
}
