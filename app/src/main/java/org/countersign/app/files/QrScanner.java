package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.LuminanceSource;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.ResultPoint;
import com.google.zxing.ResultPointCallback;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import com.google.zxing.qrcode.QRCodeReader;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.countersign.chains.text.BinaryCodes;

/** Finds the QR codes in one picture. */
final class QrScanner {
    /** ZXing tries every three marks that might be a code's corners, so a picture full of them would take hours. */
    private static final int MOST_MARKS = 400;

    private static final int BORDER = 32;
    private static final int WHITE = -1;

    private QrScanner() {}

    /** From ARGB pixels, row by row; the array is changed. Codes come in reading order. */
    static List<String> scan(int width, int height, int[] pixels) {
        // A transparent background counts as white, whatever colour hides under it.
        Arrays.setAll(pixels, index -> pixels[index] >>> 24 < 0x80 ? WHITE : pixels[index]);
        LuminanceSource source = new RGBLuminanceSource(width, height, pixels);
        List<Supplier<List<Result>>> attempts = List.of(
                () -> several(source),
                () -> one(source, DecodeHintType.TRY_HARDER),
                () -> one(source, DecodeHintType.PURE_BARCODE),
                () -> several(source.invert()),
                () -> one(source.invert(), DecodeHintType.TRY_HARDER),
                () -> one(bordered(width, height, pixels), DecodeHintType.TRY_HARDER));
        for (Supplier<List<Result>> attempt : attempts) {
            List<Result> found = attempt.get();
            if (!found.isEmpty()) {
                return found.stream()
                        .sorted(readingOrder(found.get(0)))
                        .map(QrScanner::textOf)
                        .distinct()
                        .toList();
            }
        }
        return List.of();
    }

    private static List<Result> several(LuminanceSource source) {
        try {
            return List.of(new QRCodeMultiReader().decodeMultiple(bitmap(source), hints(DecodeHintType.TRY_HARDER)));
        } catch (ReaderException | TooManyMarks e) {
            return List.of();
        }
    }

    private static List<Result> one(LuminanceSource source, DecodeHintType hint) {
        try {
            return List.of(new QRCodeReader().decode(bitmap(source), hints(hint)));
        } catch (ReaderException | TooManyMarks e) {
            return List.of();
        }
    }

    private static BinaryBitmap bitmap(LuminanceSource source) {
        return new BinaryBitmap(new HybridBinarizer(source));
    }

    private static Map<DecodeHintType, Object> hints(DecodeHintType hint) {
        AtomicInteger marks = new AtomicInteger();
        ResultPointCallback counter = point -> {
            if (marks.incrementAndGet() > MOST_MARKS) {
                throw new TooManyMarks();
            }
        };
        return Map.of(hint, true, DecodeHintType.NEED_RESULT_POINT_CALLBACK, counter);
    }

    /** polkadot-js draws its codes with no margin. */
    private static LuminanceSource bordered(int width, int height, int[] pixels) {
        int wider = width + 2 * BORDER;
        int[] framed = new int[wider * (height + 2 * BORDER)];
        Arrays.fill(framed, WHITE);
        for (int row = 0; row < height; row++) {
            System.arraycopy(pixels, row * width, framed, (row + BORDER) * wider + BORDER, width);
        }
        return new RGBLuminanceSource(wider, height + 2 * BORDER, framed);
    }

    /** By rows as high as one of the codes, and then from the left. */
    private static Comparator<Result> readingOrder(Result sample) {
        ResultPoint[] corners = sample.getResultPoints();
        float side = corners.length < 2 ? 1 : Math.max(1, ResultPoint.distance(corners[0], corners[1]));
        return Comparator.<Result>comparingInt(code ->
                        Math.round((topLeft(code).getY() - topLeft(sample).getY()) / side))
                .thenComparingDouble(code -> topLeft(code).getX());
    }

    private static ResultPoint topLeft(Result code) {
        return code.getResultPoints().length < 2 ? new ResultPoint(0, 0) : code.getResultPoints()[1];
    }

    /** ZXing guesses a character set for bytes, which would garble those that are no text. */
    private static String textOf(Result code) {
        Map<ResultMetadataType, Object> details = code.getResultMetadata();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (details != null && details.get(ResultMetadataType.BYTE_SEGMENTS) instanceof List<?> segments) {
            segments.forEach(segment -> bytes.writeBytes((byte[]) segment));
        }
        boolean binary = bytes.toString(ISO_8859_1).chars().anyMatch(next -> next < '\t');
        return binary ? BinaryCodes.line(bytes.toByteArray()) : code.getText();
    }

    private static final class TooManyMarks extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
