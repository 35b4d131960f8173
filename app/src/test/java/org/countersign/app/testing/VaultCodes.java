package org.countersign.app.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.Shelf;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;

/** Requests for Polkadot Vault on the small runtime, framed and drawn as polkadot-js does it: with no margin. */
public final class VaultCodes {
    /** The demo device's first account. */
    public static final String KEY = "99405c51beca857ce98b05734e047cf563583e769f5c9362e14d87825136e63f";

    public static final String GENESIS = "68d56f15f85d3136970ec16946040bc1752654e906147f7e43e9d539d7c3de2f";
    private static final int FRAME = 1024;
    private static final int SCALE = 3;

    private VaultCodes() {}

    /** The signing payload of so many transfers, in mode 1. */
    public static String payload(int transfers) {
        Chain polkadot = new PolkadotChain(Shelf.inMemory(), Clock.systemUTC());
        Options options = new Options(polkadot.networks().get(0), SmallRuntime.ASSET_HUB.values());
        String proven = polkadot.read(Input.of(SmallRuntime.transfers(transfers)), options)
                .unsigned();
        return Json.parse(proven).path("payload").asText().substring(2);
    }

    public static List<byte[]> transaction(int transfers) {
        return frames(
                "02", SmallRuntime.compact(SmallRuntime.transfers(transfers).length() / 2) + payload(transfers));
    }

    public static List<byte[]> frames(String command, String content) {
        byte[] request = HexFormat.of().parseHex("5301" + command + KEY + content + GENESIS);
        int count = (request.length + FRAME - 1) / FRAME;
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    int length = Math.min(FRAME, request.length - index * FRAME);
                    return ByteBuffer.allocate(5 + length)
                            .put((byte) 0)
                            .putShort((short) count)
                            .putShort((short) index)
                            .put(request, index * FRAME, length)
                            .array();
                })
                .toList();
    }

    /** Side by side, with a gap between them. */
    public static byte[] png(byte[]... frames) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(draw(0, frames), "png", file);
        return file.toByteArray();
    }

    public static byte[] animation(List<byte[]> frames) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (byte[] frame : frames) {
                writer.writeToSequence(new IIOImage(draw(400, frame), null, null), null);
            }
            writer.endWriteSequence();
        }
        return file.toByteArray();
    }

    private static BufferedImage draw(int leastSide, byte[]... frames) {
        List<BitMatrix> codes = Stream.of(frames).map(VaultCodes::encode).toList();
        int side = Math.max(
                leastSide, codes.stream().mapToInt(BitMatrix::getWidth).max().orElseThrow() * SCALE);
        int step = side + 30;
        BufferedImage image = new BufferedImage(step * codes.size() - 30, side, BufferedImage.TYPE_BYTE_BINARY);
        for (int x = 0; x < image.getWidth(); x++) {
            BitMatrix code = codes.get(x / step);
            for (int y = 0; y < side; y++) {
                boolean inside = Math.max(x % step, y) / SCALE < code.getWidth();
                image.setRGB(x, y, inside && code.get(x % step / SCALE, y / SCALE) ? 0xff000000 : 0xffffffff);
            }
        }
        return image;
    }

    private static BitMatrix encode(byte[] frame) {
        try {
            Map<EncodeHintType, Object> hints = Map.of(EncodeHintType.MARGIN, 0, EncodeHintType.ERROR_CORRECTION, "M");
            return new QRCodeWriter().encode(new String(frame, ISO_8859_1), BarcodeFormat.QR_CODE, 0, 0, hints);
        } catch (WriterException e) {
            throw new AssertionError(e);
        }
    }
}
