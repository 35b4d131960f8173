package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.countersign.chains.InputException;

/** Makes QR codes, and reads them from images. */
public final class QrCodes {
    /** Beyond this a code is too dense for a camera pointed at a screen. */
    private static final int MOST_BYTES = 2000;

    private static final int SHORT_TEXT = 200;
    private static final int PIXELS_PER_MODULE = 8;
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

    /** The codes in an image, or in every frame of an animated one, a line each. See {@link BinaryCodes} for those of bytes. */
    public static String read(byte[] image) {
        Set<String> codes = new LinkedHashSet<>();
        ImageFrames.forEach(image, frame -> {
            int width = frame.getWidth();
            codes.addAll(QrScanner.scan(
                    width, frame.getHeight(), frame.getRGB(0, 0, width, frame.getHeight(), null, 0, width)));
        });
        return joined(codes);
    }

    /** From ARGB pixels, row by row. The array is changed. */
    public static String read(int width, int height, int[] pixels) {
        return joined(QrScanner.scan(width, height, pixels));
    }

    /** Several files as one input. They must be images, such as the frames of an animated code. */
    public static byte[] readAll(List<Supplier<byte[]>> files) {
        if (files.size() == 1) {
            return files.get(0).get();
        }
        Set<String> codes = new LinkedHashSet<>();
        for (Supplier<byte[]> file : files) {
            byte[] content = file.get();
            if (!isImage(content)) {
                throw new InputException(
                        "usage", "Only images of QR codes can be opened together.", "Open one file at a time.");
            }
            codes.add(read(content));
        }
        return joined(codes).getBytes(UTF_8);
    }

    private static String joined(Collection<String> codes) {
        if (codes.isEmpty()) {
            throw new InputException(
                    "no-qr-code",
                    "No QR code was found in the image.",
                    "Use a sharp picture of the whole code, or paste its text.");
        }
        return String.join("\n", codes);
    }

    /** Black on white, as a PNG file. */
    public static byte[] png(BitMatrix code) {
        int side = code.getWidth() * PIXELS_PER_MODULE;
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_BINARY);
        for (int index = 0; index < side * side; index++) {
            int x = index % side;
            int y = index / side;
            image.setRGB(x, y, code.get(x / PIXELS_PER_MODULE, y / PIXELS_PER_MODULE) ? 0xff000000 : 0xffffffff);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }
}
