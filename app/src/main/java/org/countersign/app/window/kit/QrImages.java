package org.countersign.app.window.kit;

import com.google.zxing.common.BitMatrix;
import java.util.Arrays;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Draws QR codes black on white in either theme, since scanners expect that. */
public final class QrImages {
    /** Drawn at twice the size shown, to stay sharp at 200%. */
    private static final int DENSITY = 2;

    private static final int SMALLEST_MODULE = 3;

    private QrImages() {}

    /** Shows the code at about this size, or larger if its modules would be too fine to scan. */
    public static void show(ImageView view, BitMatrix code, int size) {
        int module = Math.max(SMALLEST_MODULE, size / code.getWidth());
        int scale = module * DENSITY;
        int side = code.getWidth() * scale;
        int[] pixels = new int[side * side];
        Arrays.setAll(pixels, index -> code.get(index % side / scale, index / side / scale) ? 0xff000000 : 0xffffffff);
        WritableImage image = new WritableImage(side, side);
        image.getPixelWriter().setPixels(0, 0, side, side, PixelFormat.getIntArgbPreInstance(), pixels, 0, side);
        view.setImage(image);
        view.setPreserveRatio(true);
        view.setFitWidth((double) module * code.getWidth());
    }
}
