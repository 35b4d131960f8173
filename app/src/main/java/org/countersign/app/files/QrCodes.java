package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.EncodeHintType;
import com.google.zxing.LuminanceSource;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.countersign.chains.InputException;

/** Makes QR codes, and reads them from images. */
public final class QrCodes {
    /** Beyond this a code is too dense for a camera pointed at a screen. */
    private static final int MOST_BYTES = 2000;

    private static final int SHORT_TEXT = 200;
    private static final long MOST_PIXELS = 50_000_000;
    private static final int LONGEST_SIDE = 20_000;
    private static final int DECODED_SIDE = 2400;
    private static final List<String> IMAGE_STARTS =
            List.of("89504e470d0a1a0a", "ffd8ff", "474946383761", "474946383961");

    private QrCodes() {}

    /** The modules with their quiet zone; empty when the text does not fit. */
    public static Optional<BitMatrix> of(String text) {
        if (text.isEmpty() || text.getBytes(UTF_8).length > MOST_BYTES) {
            return Optional.empty();
        }
        Map<EncodeHintType, Object> hints = new EnumMap<>(EncodeHintType.class);
        hints.put(
                EncodeHintType.ERROR_CORRECTION,
                text.length() < SHORT_TEXT ? ErrorCorrectionLevel.M : ErrorCorrectionLevel.L);
        if (!US_ASCII.newEncoder().canEncode(text)) {
            hints.put(EncodeHintType.CHARACTER_SET, UTF_8.name());
        }
        try {
            return Optional.of(new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0, hints));
        } catch (WriterException e) {
            return Optional.empty();
        }
    }

    /** PNG, JPEG or GIF. */
    public static boolean isImage(byte[] content) {
        String start = HexFormat.of().formatHex(content, 0, Math.min(content.length, 8));
        return IMAGE_STARTS.stream().anyMatch(start::startsWith);
    }

    public static String read(byte[] image) {
        BufferedImage pixels = decode(image);
        int width = pixels.getWidth();
        return read(width, pixels.getHeight(), pixels.getRGB(0, 0, width, pixels.getHeight(), null, 0, width));
    }

    /** From ARGB pixels, row by row. The array is changed. */
    public static String read(int width, int height, int[] pixels) {
        // A transparent background counts as white, whatever colour hides under it.
        Arrays.setAll(pixels, index -> pixels[index] >>> 24 < 0x80 ? -1 : pixels[index]);
        LuminanceSource source = new RGBLuminanceSource(width, height, pixels);
        return scan(source, DecodeHintType.TRY_HARDER)
                .or(() -> scan(source, DecodeHintType.PURE_BARCODE))
                .or(() -> scan(source.invert(), DecodeHintType.TRY_HARDER))
                .orElseThrow(() -> new InputException(
                        "no-qr-code",
                        "No QR code was found in the image.",
                        "Use a sharp picture of the whole code, or paste its text."));
    }

    private static Optional<String> scan(LuminanceSource source, DecodeHintType hint) {
        try {
            return Optional.of(new QRCodeReader()
                    .decode(new BinaryBitmap(new HybridBinarizer(source)), Map.of(hint, true))
                    .getText());
        } catch (ReaderException e) {
            return Optional.empty();
        }
    }

    /** The size is read from the header first, because a small file can unpack to gigabytes. */
    private static BufferedImage decode(byte[] image) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(image))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            try {
                reader.setInput(in, true, true);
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
            } finally {
                reader.dispose();
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK's image readers answer damage with unchecked exceptions of many kinds.
            throw InputException.malformed("The image is damaged.");
        }
    }
}
