package org.countersign.simulator.stellar;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.AppReview;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Version;
import org.countersign.simulator.DemoApp;
import org.countersign.simulator.Hardware;
import org.countersign.simulator.InstalledApp;
import org.countersign.simulator.Response;

/** Version 6.0.0 of the Stellar app, with its closing screens and its crash on long reviews. */
public final class StellarApp implements DemoApp {
    private static final Version VERSION = new Version(6, 0, 0);
    private static final int MOST_BYTES = 8192;
    private static final int LEVELS = 3;
    private static final int PATH_BYTES = 1 + LEVELS * Integer.BYTES;
    private static final int HASH_BYTES = 32;
    private static final int SIGN_TRANSACTION = 0x04;
    private static final int SIGN_AUTHORIZATION = 0x0a;
    private static final int SIGN_MESSAGE = 0x0c;
    private static final int FLAG = 0x80;
    private static final int WRONG_LENGTH = 0x6a87;

    private final Hardware hardware;
    private final Set<AppReview.Setting> settings;
    private final ByteArrayOutputStream upload = new ByteArrayOutputStream();
    private Bip32Path uploadPath = new Bip32Path(List.of());

    private StellarApp(Hardware hardware, Set<AppReview.Setting> settings) {
        this.hardware = hardware;
        this.settings = settings;
    }

    /** With the display settings of a new device. */
    public static InstalledApp installed() {
        return installed(Set.of());
    }

    static InstalledApp installed(Set<AppReview.Setting> settings) {
        return new InstalledApp("Stellar", VERSION, hardware -> new StellarApp(hardware, settings));
    }

    @Override
    public Reply malformed(byte[] command) {
        return Reply.of(0x6e03);
    }

    @Override
    public Response handle(Apdu command) {
        if (command.cla() != 0xe0) {
            return Response.status(0x6e00);
        }
        boolean plain = command.p1() == 0 && command.p2() == 0;
        Response wrongParameters = Response.status(0x6b00);
        return switch (command.ins()) {
            case 0x02 -> command.p1() == 0 && command.p2() <= 1 ? publicKey(command) : wrongParameters;
            case 0x06 -> plain ? configuration() : wrongParameters;
            case 0x08 -> plain ? signHash(command.data()) : wrongParameters;
            case SIGN_TRANSACTION, SIGN_AUTHORIZATION, SIGN_MESSAGE ->
                ((command.p1() | command.p2()) & ~FLAG) == 0 ? chunk(command) : wrongParameters;
            default -> Response.status(0x6d00);
        };
    }

    private Response configuration() {
        return Response.ok(ByteBuffer.allocate(6)
                .put((byte) (hardware.blindSigning() ? 1 : 0))
                .put((byte) VERSION.major())
                .put((byte) VERSION.minor())
                .put((byte) VERSION.patch())
                .putShort((short) MOST_BYTES)
                .array());
    }

    private Response publicKey(Apdu command) {
        if (!hasPath(command.data())) {
            return Response.status(WRONG_LENGTH);
        }
        return withKey(
                path(command.data()),
                key -> command.p2() == 0
                        ? Response.ok(key.publicKey())
                        : prompt(
                                "Verify Stellar address",
                                AppReview.address(key.publicKey()),
                                key::publicKey,
                                "Address verified",
                                "Address verification cancelled"));
    }

    private Response signHash(byte[] data) {
        forgetUpload();
        if (!hasPath(data) || data.length != PATH_BYTES + HASH_BYTES) {
            return Response.status(WRONG_LENGTH);
        }
        byte[] hash = Arrays.copyOfRange(data, PATH_BYTES, data.length);
        return withKey(path(data), key -> review(AppReview.hash(hash), key, hash, "Transaction"));
    }

    /** Like the real app, this adds a later chunk to whatever it holds, under any of the three commands. */
    private Response chunk(Apdu command) {
        byte[] data = command.data();
        int start = 0;
        if (command.p1() == 0) {
            forgetUpload();
            if (!hasPath(data)) {
                return Response.status(WRONG_LENGTH);
            }
            uploadPath = path(data);
            start = PATH_BYTES;
        }
        if (upload.size() + data.length - start > MOST_BYTES) {
            return Response.status(0xb004);
        }
        upload.write(data, start, data.length - start);
        return command.p2() == FLAG
                ? Response.ok()
                : withKey(uploadPath, key -> review(command.ins(), upload.toByteArray(), key));
    }

    private Response review(int instruction, byte[] payload, Slip10Key key) {
        return switch (instruction) {
            case SIGN_MESSAGE ->
                review(
                        AppReview.message(payload),
                        key,
                        Hashes.sha256("Stellar Signed Message:\n".getBytes(US_ASCII), payload),
                        "Message");
            case SIGN_AUTHORIZATION ->
                hardware.blindSigning()
                        ? review(AppReview.authorization(payload, settings), key, Hashes.sha256(payload), "Transaction")
                        : blindSigningOff();
            default ->
                review(
                        AppReview.transaction(payload, key.publicKey(), settings),
                        key,
                        Hashes.sha256(payload),
                        "Transaction");
        };
    }

    private Response review(AppReview review, Slip10Key key, byte[] digest, String noun) {
        return switch (review.verdict()) {
            case UNREADABLE -> Response.status(0xb005);
            case UNDISPLAYABLE -> Response.status(0x6125);
            case OUT_OF_MEMORY -> new Response.Crash();
            case SHOWN ->
                review.blind() && !hardware.blindSigning()
                        ? blindSigningOff()
                        : prompt(
                                "Review " + review.subject(),
                                review,
                                () -> key.sign(digest),
                                noun + " signed",
                                noun + " rejected");
        };
    }

    private Response prompt(String title, AppReview review, Supplier<byte[]> answer, String approved, String rejected) {
        List<Row> pages = new ArrayList<>();
        if (hardware.model().hasTouchScreen()) {
            pages.add(new Row((review.blind() ? "Blind signing ahead. " : "") + title, ""));
            pages.addAll(TouchScreen.byCharacter(review.rows()));
        } else {
            if (review.blind()) {
                pages.add(new Row("Blind signing ahead", "To accept risk, press both buttons"));
            }
            pages.add(new Row(title, ""));
            pages.addAll(review.rows());
        }
        return new Response.Prompt(
                pages,
                () -> new Response.Notice(Reply.ok(answer.get()), new Row(approved, ""), true),
                () -> new Response.Notice(Reply.of(0x6985), new Row(rejected, ""), true));
    }

    private static Response blindSigningOff() {
        return new Response.Notice(
                Reply.of(0x6c66),
                new Row(
                        "This transaction cannot be clear-signed.",
                        "Enable blind signing in the settings to sign this transaction."),
                false);
    }

    private void forgetUpload() {
        upload.reset();
        uploadPath = new Bip32Path(List.of());
    }

    private Response withKey(Bip32Path path, Function<Slip10Key, Response> use) {
        return path.hasCoinType(148) && path.levels().stream().allMatch(level -> level < 0)
                ? use.apply(new Slip10Key(hardware.seed().bytes(), path))
                : Response.status(0xb001);
    }

    private static boolean hasPath(byte[] data) {
        return data.length >= PATH_BYTES && data[0] == LEVELS;
    }

    private static Bip32Path path(byte[] data) {
        return Bip32Path.read(ByteBuffer.wrap(data).position(1), LEVELS);
    }
}
