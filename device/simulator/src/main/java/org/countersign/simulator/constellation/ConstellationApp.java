package org.countersign.simulator.constellation;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.bouncycastle.crypto.signers.StandardDSAEncoding;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Version;
import org.countersign.simulator.DemoApp;
import org.countersign.simulator.Hardware;
import org.countersign.simulator.InstalledApp;
import org.countersign.simulator.Response;
import org.countersign.simulator.Secp256k1Key;

/**
 * The Constellation app 1.0.7 with its faults: it checks nothing, signs what an abandoned upload left in its buffer,
 * and is silent when blind signing is off. Installed as an older version, it differs only in the hash of a transfer.
 */
public final class ConstellationApp implements DemoApp {
    public static final Version NEWEST = new Version(1, 0, 7);

    private static final int CLA = 0x80;
    private static final int SIGN_TRANSFER = 0x02;
    private static final int GET_PUBLIC_KEY = 0x04;
    private static final int SIGN_MESSAGE = 0x06;
    private static final int MORE = 0x00;
    private static final int LAST = 0x80;
    private static final int HEADER = 5;
    private static final int BUFFER = 768;
    private static final int PATH_LEVELS = 5;
    private static final int PATH_BYTES = PATH_LEVELS * Integer.BYTES;
    private static final int WRONG_CLASS = 0x6e00;
    private static final int TOO_LITTLE_DATA = 0x6d09;
    private static final byte[] SEPARATOR = {(byte) 0xff, (byte) 0xff};

    /** What a Nano S Plus has overwritten the hashed length with by the time it echoes it. */
    private static final byte[] LEFTOVERS = {'0', '0'};

    private final Hardware hardware;
    private final byte[] kryoPrefix;
    private final Predicate<Bip32Path> permitted;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private boolean startAfresh = true;
    private boolean hung;

    /** It is the operating system, not the app, that limits the paths. */
    ConstellationApp(Hardware hardware, Version version, Predicate<Bip32Path> permitted) {
        this.hardware = hardware;
        this.kryoPrefix = version.isBefore(NEWEST) ? new byte[] {3, 1} : new byte[] {3};
        this.permitted = permitted;
    }

    public static InstalledApp installed(Version version) {
        return new InstalledApp(
                "Constellation",
                version,
                hardware -> new ConstellationApp(hardware, version, path -> path.hasCoinType(1137)));
    }

    /** A key request counts the bytes that came, whatever its length byte says. Other such commands are refused here. */
    @Override
    public Reply malformed(byte[] command) {
        if (command.length == 0) {
            return clearing(0x6982);
        }
        if ((command[0] & 0xff) != CLA) {
            return clearing(WRONG_CLASS);
        }
        return command.length >= HEADER && command[1] == GET_PUBLIC_KEY
                ? publicKey(Arrays.copyOfRange(command, HEADER, command.length))
                : clearing(TOO_LITTLE_DATA);
    }

    @Override
    public Response handle(Apdu command) {
        if (hung) {
            return new Response.Silence();
        }
        if (command.cla() != CLA) {
            return refuse(WRONG_CLASS);
        }
        return switch (command.ins()) {
            case GET_PUBLIC_KEY -> new Response.Answer(publicKey(command.data()));
            case SIGN_TRANSFER -> receive(command, data -> data, this::reviewTransfer);
            // The real notice stays up but lets commands through; the nearest here is one that passes by itself.
            case SIGN_MESSAGE ->
                hardware.blindSigning()
                        ? receive(command, ConstellationApp::withMessagePrefix, this::reviewMessage)
                        : new Response.Notice(null, new Row("Blind Signing must be enabled", "in Settings"), true);
            default -> refuse(0x6d00);
        };
    }

    private Reply publicKey(byte[] data) {
        if (data.length < PATH_BYTES) {
            return clearing(TOO_LITTLE_DATA);
        }
        return key(data, 0).map(key -> Reply.ok(key.publicKey(false))).orElse(Reply.of(0x6a15));
    }

    /** Both signing commands fill one buffer, and only the app's own flag says which chunk is a first one. */
    private Response receive(Apdu command, UnaryOperator<byte[]> asFirstChunk, Function<byte[], Response> review) {
        if (command.p1() != MORE && command.p1() != LAST) {
            return refuse(0x6a86);
        }
        byte[] data = command.data();
        if (startAfresh) {
            startAfresh = false;
            buffer.reset();
            data = asFirstChunk.apply(data);
        }
        if (buffer.size() + data.length > BUFFER) {
            return refuse(0x6d08);
        }
        buffer.writeBytes(data);
        return command.p1() == MORE ? Response.ok() : review.apply(buffer.toByteArray());
    }

    /** The declared length is printed, never checked. */
    private static byte[] withMessagePrefix(byte[] chunk) {
        byte[] data = Arrays.copyOf(chunk, Math.max(chunk.length, Integer.BYTES));
        String prefix =
                "\u0019Constellation Signed Message:\n" + ByteBuffer.wrap(data).getInt() + "\n";
        return join(prefix.getBytes(US_ASCII), Arrays.copyOfRange(data, Integer.BYTES, data.length));
    }

    private Response reviewTransfer(byte[] upload) {
        TransferParser transfer = new TransferParser(upload);
        if (transfer.status() != Reply.OK) {
            // These errors leave the buffer as it is.
            return Response.status(transfer.status());
        }
        byte[] text = transfer.text();
        byte[] length = {(byte) (0xc0 | ((text.length + 1) % 64)), (byte) ((text.length + 1) / 64)};
        byte[] hash = Hashes.sha256(kryoPrefix, length, text);
        return prompt(
                transfer.screens(),
                upload,
                HexFormat.of().formatHex(hash).getBytes(US_ASCII),
                join(SEPARATOR, hash, SEPARATOR, kryoPrefix, LEFTOVERS, text));
    }

    private Response reviewMessage(byte[] upload) {
        return prompt(
                List.of(new Row("Review Message", ""), new Row("Blind Signing", "")),
                upload,
                Arrays.copyOf(upload, Math.max(0, upload.length - PATH_BYTES)),
                new byte[0]);
    }

    private Response prompt(List<Row> screens, byte[] upload, byte[] signed, byte[] trailer) {
        return new Response.Prompt(screens, () -> sign(upload, signed, trailer), () -> refuse(0x6985));
    }

    private Response sign(byte[] upload, byte[] signed, byte[] trailer) {
        Optional<Secp256k1Key> key =
                upload.length < PATH_BYTES ? Optional.empty() : key(upload, upload.length - PATH_BYTES);
        if (key.isEmpty()) {
            hung = true;
            return new Response.Silence();
        }
        startAfresh = true;
        Secp256k1Key.Ecdsa signature = key.get().signEcdsa(Arrays.copyOf(Hashes.sha512(signed), 32));
        try {
            return Response.ok(
                    StandardDSAEncoding.INSTANCE.encode(Secp256k1.CURVE.getN(), signature.r(), signature.s()), trailer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<Secp256k1Key> key(byte[] data, int pathStart) {
        return Optional.of(Bip32Path.read(ByteBuffer.wrap(data).position(pathStart), PATH_LEVELS))
                .filter(permitted)
                .map(path -> Secp256k1Key.derive(hardware.seed(), path));
    }

    private Response refuse(int status) {
        return new Response.Answer(clearing(status));
    }

    private Reply clearing(int status) {
        startAfresh = true;
        return Reply.of(status);
    }

    private static byte[] join(byte[]... parts) {
        return org.bouncycastle.util.Arrays.concatenate(parts);
    }
}
