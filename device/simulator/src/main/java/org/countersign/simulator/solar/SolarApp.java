package org.countersign.simulator.solar;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.bouncycastle.crypto.digests.RIPEMD160Digest;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Version;
import org.countersign.simulator.DemoApp;
import org.countersign.simulator.Hardware;
import org.countersign.simulator.InstalledApp;
import org.countersign.simulator.Response;
import org.countersign.simulator.Secp256k1Key;
import org.jspecify.annotations.Nullable;

/** The Solar app's commands, with the limits and status words of 1.2.0 or 1.1.3. */
public final class SolarApp implements DemoApp {
    public static final Version NEWEST = new Version(1, 2, 0);
    private static final String NAME = "Solar";
    private static final int SIGN_MESSAGE = 0xc1;
    private static final int MORE = 0x80;
    private static final int DENIED = 0x6985;

    private final Hardware hardware;
    private final Version version;
    private final boolean old;
    private final int wrongParameter;
    private final int wrongLength;
    private @Nullable Upload upload;

    private static final class Upload {
        final int instruction;
        final Bip32Path path;
        final ByteArrayOutputStream payload = new ByteArrayOutputStream();
        int chunk;

        Upload(int instruction, Bip32Path path) {
            this.instruction = instruction;
            this.path = path;
        }
    }

    private SolarApp(Hardware hardware, Version version) {
        this.hardware = hardware;
        this.version = version;
        old = version.isBefore(NEWEST);
        wrongParameter = old ? 0x6a86 : 0x6b00;
        wrongLength = old ? 0x6a87 : 0x6700;
    }

    public static InstalledApp installed(Version version) {
        return new InstalledApp(NAME, version, hardware -> new SolarApp(hardware, version));
    }

    @Override
    public Reply malformed(byte[] command) {
        return Reply.of(wrongLength);
    }

    @Override
    public Response handle(Apdu command) {
        if (command.cla() != 0xe0) {
            return Response.status(0x6e00);
        }
        int p1 = command.p1();
        int p2 = command.p2();
        return switch (command.ins()) {
            case 0xa1 -> when(p1 == 0 && p2 == 0, () -> Response.ok(NAME.getBytes(US_ASCII)));
            case 0xa2 ->
                when(
                        p1 == 0 && p2 == 0,
                        () -> Response.ok(
                                new byte[] {(byte) version.major(), (byte) version.minor(), (byte) version.patch()}));
            case 0xb1 -> when(p1 <= 1 && p2 <= 1, () -> withKey(command, this::publicKey));
            case 0xb2 -> when(p1 <= 1 && SolarParser.isNetwork(p2), () -> withKey(command, this::address));
            case SIGN_MESSAGE, 0xc2 ->
                when(
                        (p2 == MORE || (p2 == 0 && p1 != 0)) && (!old || p1 <= 8),
                        () -> p1 == 0 ? begin(command) : append(command));
            default -> Response.status(0x6d00);
        };
    }

    private Response when(boolean parametersFit, Supplier<Response> handler) {
        return parametersFit ? handler.get() : Response.status(wrongParameter);
    }

    private Response withKey(Apdu command, BiFunction<Apdu, Optional<Secp256k1Key>, Response> handler) {
        upload = null;
        Optional<Bip32Path> path = path(command.data());
        if (path.isEmpty()) {
            return Response.status(old || !hasLevelCount(command.data()) ? wrongLength : 0xb001);
        }
        Optional<Secp256k1Key> key = key(path.get());
        return key.isEmpty() && !old ? Response.status(0x4215) : handler.apply(command, key);
    }

    /** App 1.1.3 does not notice a refused path, and goes on with zeros. */
    private Response publicKey(Apdu command, Optional<Secp256k1Key> key) {
        byte[] publicKey = key.map(each -> each.publicKey(true)).orElse(new byte[33]);
        byte[] chainCode = key.map(Secp256k1Key::chainCode).orElse(new byte[32]);
        Response reply = command.p2() == 1
                ? Response.ok(counted(publicKey), counted(chainCode))
                : Response.ok(counted(publicKey));
        HexFormat hex = old ? HexFormat.of().withUpperCase() : HexFormat.of();
        return confirmed(command, "Public Key", hex.formatHex(publicKey), reply);
    }

    private Response address(Apdu command, Optional<Secp256k1Key> key) {
        byte[] hash = Hashes.with(
                new RIPEMD160Digest(), key.map(each -> each.publicKey(true)).orElse(new byte[33]));
        String address = Base58.encodeChecked(org.bouncycastle.util.Arrays.prepend(hash, (byte) command.p2()));
        return confirmed(command, "Address", address, Response.ok(counted(address.getBytes(US_ASCII))));
    }

    private Response confirmed(Apdu command, String label, String value, Response reply) {
        List<Row> screens = List.of(new Row((old ? "Confirm " : "Verify ") + label, ""), new Row(label, value));
        return command.p1() == 0 ? reply : new Response.Prompt(screens, () -> reply, () -> Response.status(DENIED));
    }

    private Response begin(Apdu command) {
        upload = path(command.data())
                .map(path -> new Upload(command.ins(), path))
                .orElse(null);
        return Response.status(upload == null ? wrongLength : Reply.OK);
    }

    private Response append(Apdu command) {
        byte[] data = command.data();
        if (old && data.length == 0) {
            return Response.status(wrongLength);
        }
        Upload open = upload;
        if (open == null || open.instruction != command.ins()) {
            return Response.status(0xb007);
        }
        if (command.p1() != open.chunk + 1) {
            return Response.status(0xb009);
        }
        open.chunk++;
        boolean more = command.p2() == MORE;
        if (open.payload.size() + data.length > (old ? 1600 : 4096) || (old && more && data.length != Apdu.MAX_DATA)) {
            return Response.status(0xb004);
        }
        open.payload.writeBytes(data);
        return more ? Response.ok() : review(open);
    }

    private Response review(Upload complete) {
        byte[] payload = complete.payload.toByteArray();
        SolarParser parser = new SolarParser(payload, old, hardware.model().hasTouchScreen());
        return (complete.instruction == SIGN_MESSAGE ? parser.message() : parser.transaction())
                .<Response>map(screens -> new Response.Prompt(screens, () -> sign(complete.path, payload), this::deny))
                .orElse(Response.status(0xb005));
    }

    private Response sign(Bip32Path path, byte[] payload) {
        upload = null;
        return key(path)
                .map(key -> Response.ok(key.signSchnorr(Hashes.sha256(payload))))
                .orElse(old ? new Response.Crash() : Response.status(0xb008));
    }

    private Response deny() {
        upload = null;
        return Response.status(DENIED);
    }

    private boolean hasLevelCount(byte[] data) {
        return data.length > 0 && data[0] >= (old ? 1 : 2) && data[0] <= 10;
    }

    private Optional<Bip32Path> path(byte[] data) {
        return hasLevelCount(data) && data.length > Integer.BYTES * data[0]
                ? Optional.of(Bip32Path.read(ByteBuffer.wrap(data).position(1), data[0]))
                : Optional.empty();
    }

    private Optional<Secp256k1Key> key(Bip32Path path) {
        return path.hasCoinType(3333) || path.hasCoinType(1)
                ? Optional.of(Secp256k1Key.derive(hardware.seed(), path))
                : Optional.empty();
    }

    private static byte[] counted(byte[] bytes) {
        return org.bouncycastle.util.Arrays.prepend(bytes, (byte) bytes.length);
    }
}
