package org.countersign.app.files;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.countersign.chains.InputException;
import org.w3c.dom.Element;

/** Decodes an image, or each frame of an animated GIF, within limits. */
final class ImageFrames {
    private static final long MOST_PIXELS = 50_000_000;
    private static final int LONGEST_SIDE = 20_000;
    private static final int DECODED_SIDE = 2400;
    private static final int MOST_FRAMES = 100;

    private ImageFrames() {}

    /** Sizes are read from the headers first, because a small file can unpack to gigabytes. */
    static void forEach(byte[] image, Consumer<BufferedImage> action) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(image))) {
            ImageReader reader = decoding(() -> ImageIO.getImageReaders(in).next());
            try {
                boolean gif = image[0] == 'G';
                reader.setInput(in, !gif, !gif);
                int frames = gif ? decoding(() -> reader.getNumImages(true)) : 1;
                if (frames > 1) {
                    animate(reader, frames, action);
                } else {
                    action.accept(decoding(() -> still(reader)));
                }
            } finally {
                reader.dispose();
            }
        } catch (IOException e) {
            throw damaged();
        }
    }

    private static BufferedImage still(ImageReader reader) throws IOException {
        int side = Math.max(reader.getWidth(0), reader.getHeight(0));
        if (side > LONGEST_SIDE || (long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
            throw new InputException(
                    "too-large",
                    "The image is larger than 50 megapixels, or 20000 pixels on a side.",
                    "Crop it to the QR code.");
        }
        ImageReadParam part = reader.getDefaultReadParam();
        int step = (side + DECODED_SIDE - 1) / DECODED_SIDE;
        part.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, part);
    }

    /** A frame may hold only what changed, so each is drawn over those before it. */
    private static void animate(ImageReader reader, int frames, Consumer<BufferedImage> action) {
        int width = decoding(() -> reader.getWidth(0));
        int height = decoding(() -> reader.getHeight(0));
        if (frames > MOST_FRAMES
                || Math.max(width, height) > DECODED_SIDE
                || (long) width * height * frames > MOST_PIXELS) {
            throw new InputException(
                    "too-large",
                    "The animation has more than 100 frames, 2400 pixels on a side, or 50 megapixels in all.",
                    "Take a picture of each QR code in it instead.");
        }
        BufferedImage canvas = decoding(() -> new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB));
        for (int index = 0; index < frames; index++) {
            int frame = index;
            action.accept(decoding(() -> draw(reader, frame, canvas)));
        }
    }

    private static BufferedImage draw(ImageReader reader, int index, BufferedImage canvas) throws IOException {
        if (reader.getWidth(index) > canvas.getWidth() || reader.getHeight(index) > canvas.getHeight()) {
            throw damaged();
        }
        IIOMetadata metadata = reader.getImageMetadata(index);
        Element place = (Element) ((Element) metadata.getAsTree(metadata.getNativeMetadataFormatName()))
                .getElementsByTagName("ImageDescriptor")
                .item(0);
        int left = Integer.parseInt(place.getAttribute("imageLeftPosition"));
        int top = Integer.parseInt(place.getAttribute("imageTopPosition"));
        BufferedImage frame = reader.read(index);
        for (int y = 0; y < frame.getHeight() && top + y < canvas.getHeight(); y++) {
            for (int x = 0; x < frame.getWidth() && left + x < canvas.getWidth(); x++) {
                int pixel = frame.getRGB(x, y);
                if (pixel >>> 24 != 0) {
                    canvas.setRGB(left + x, top + y, pixel);
                }
            }
        }
        return canvas;
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    private static <T> T decoding(Step<T> step) {
        try {
            return step.run();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK's image readers answer damage with unchecked exceptions of many kinds.
            throw damaged();
        }
    }

    private static InputException damaged() {
        return InputException.malformed("The image is damaged.");
    }
}
