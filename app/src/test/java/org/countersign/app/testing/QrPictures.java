package org.countersign.app.testing;

import com.google.zxing.common.BitMatrix;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.countersign.app.files.QrCodes;

/** QR codes as image files. */
public final class QrPictures {
    private QrPictures() {}

    /** Black on a transparent background, as web pages often save them. */
    public static byte[] png(String text, int scale) throws IOException {
        BitMatrix code = QrCodes.of(text).orElseThrow();
        int side = code.getWidth() * scale;
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        for (int index = 0; index < side * side; index++) {
            image.setRGB(
                    index % side, index / side, code.get(index % side / scale, index / side / scale) ? 0xff000000 : 0);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }
}
