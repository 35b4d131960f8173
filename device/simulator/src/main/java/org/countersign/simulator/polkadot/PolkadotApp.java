package org.countersign.simulator.polkadot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Version;
import org.countersign.simulator.DemoApp;
import org.countersign.simulator.Hardware;
import org.countersign.simulator.InstalledApp;
import org.countersign.simulator.Response;
import org.jspecify.annotations.Nullable;

/** The commands of the Polkadot app and of its twin for old paths, Polkadot Migration, as of version 100.0.25. */
public final class PolkadotApp implements DemoApp {
    private static final Version VERSION = new Version(100, 0, 25);
    private static final String NAME = "Polkadot";
    private static final String MIGRATION_NAME = "Polkadot Migration";
    private static final int COIN_TYPE = 354;
    private static final String MIGRATION_COIN_TYPES =
            "295|354|434|523|537|594|595|617|631|643|686|718|747|787|788|799|810|819|907|995|1003|1005|1155|1955";
    private static final byte[] TARGET_ID = {0x33, 0x10, 0x00, 0x04};

    private static final int PATH_LEVELS = 5;
    private static final int PATH_BYTES = PATH_LEVELS * Integer.BYTES;
    private static final int BUFFER = 16_384;
    private static final int ECDSA = 2;
    private static final int SIGN_MESSAGE = 3;

    private static final int WRONG_LENGTH = 0x6700;
    private static final int INVALID = 0x6984;
    private static final int NOT_ALLOWED = 0x6986;
    private static final int WRONG_PARAMETER = 0x6b00;

    private record Upload(Bip32Path path, int signedLength, ByteArrayOutputStream data) {}

    private final Hardware hardware;
    private final boolean migration;
    private final boolean expert;
    private @Nullable Upload upload;

    private PolkadotApp(Hardware hardware, boolean migration, boolean expert) {
        this.hardware = hardware;
        this.migration = migration;
        this.expert = expert;
    }

    /** Both apps, with their default settings. */
    public static List<InstalledApp> installed() {
        return List.of(installed(false, false), installed(true, false));
    }

    static InstalledApp installed(boolean migration, boolean expert) {
        return new InstalledApp(
                migration ? MIGRATION_NAME : NAME, VERSION, hardware -> new PolkadotApp(hardware, migration, expert));
    }

    @Override
    public boolean takesFourByteCommands() {
        return false;
    }

    @Override
    public Reply malformed(byte[] command) {
        return Reply.of(WRONG_LENGTH);
    }

    @Override
    public Optional<Reply> interrupt(Apdu command) {
        return Optional.of(Reply.of(NOT_ALLOWED));
    }

    @Override
    public Response handle(Apdu command) {
        if (command.cla() == 0xe0 && command.ins() == 1) {
            return Response.ok(TARGET_ID, "\u00051.1.1\u0000\u00044.03".getBytes(US_ASCII));
        }
        if (command.cla() != 0xf9) {
            return Response.status(0x6e00);
        }
        return switch (command.ins()) {
            case 0 ->
                Response.ok(
                        new byte[] {
                            0, 0, (byte) VERSION.major(), 0, (byte) VERSION.minor(), 0, (byte) VERSION.patch(), 0
                        },
                        TARGET_ID);
            case 1 -> withPath(command, path -> address(command, path));
            case 2, SIGN_MESSAGE -> chunk(command);
            default -> Response.status(0x6d00);
        };
    }

    /** Any new path ends an upload. The Migration app leaves the check of its path to the operating system. */
    private Response withPath(Apdu command, Function<Bip32Path, Response> handler) {
        upload = null;
        if (command.data().length < PATH_BYTES) {
            return Response.status(WRONG_LENGTH);
        }
        Bip32Path path = Bip32Path.read(littleEndian(command), PATH_LEVELS);
        return migration || path.hasCoinType(COIN_TYPE) ? handler.apply(path) : Response.status(INVALID);
    }

    private Optional<DemoKey> key(Bip32Path path, Apdu command) {
        boolean ecdsa = command.p2() == ECDSA;
        boolean permitted =
                !migration || (!ecdsa && path.toString().matches("m/44'/(" + MIGRATION_COIN_TYPES + ")'/.*"));
        return permitted ? Optional.of(new DemoKey(hardware.seed(), path, ecdsa)) : Optional.empty();
    }

    private Response address(Apdu command, Bip32Path path) {
        if (!hasScheme(command)) {
            return Response.status(WRONG_PARAMETER);
        }
        if (command.p2() != ECDSA && !hasTrailer(command)) {
            return Response.status(WRONG_LENGTH);
        }
        DemoKey key = key(path, command).orElse(null);
        if (key == null) {
            return Response.status(INVALID);
        }
        byte[] publicKey = key.publicKey();
        if (key.ecdsa()) {
            byte[] account = key.shortAccount();
            return offer(command, path, publicKey, "0x" + HexFormat.of().formatHex(account), account);
        }
        return DemoKey.ss58(publicKey, trailer(command))
                .map(address -> offer(command, path, publicKey, address, address.getBytes(US_ASCII)))
                .orElse(Response.status(INVALID));
    }

    private Response offer(Apdu command, Bip32Path path, byte[] publicKey, String shown, byte[] address) {
        List<Row> screens = new ArrayList<>(List.of(
                new Row("Address", shown), new Row("Public key", HexFormat.of().formatHex(publicKey))));
        if (expert) {
            screens.add(new Row("Your Path", path.toString().substring("m/".length())));
        }
        return command.p1() == 0
                ? Response.ok(publicKey, address)
                : prompt(screens, () -> Response.ok(publicKey, address));
    }

    private Response chunk(Apdu command) {
        if (!hasScheme(command) || command.p1() > 2) {
            return Response.status(WRONG_PARAMETER);
        }
        if (command.p1() == 0) {
            return withPath(command, path -> {
                upload = hasTrailer(command) ? new Upload(path, trailer(command), new ByteArrayOutputStream()) : null;
                return Response.status(upload == null ? WRONG_LENGTH : Reply.OK);
            });
        }
        Upload open = upload;
        if (open == null) {
            return Response.status(0x6987);
        }
        open.data().writeBytes(command.data());
        boolean overflows = open.data().size() > BUFFER;
        if (command.p1() == 1 && !overflows) {
            return Response.ok();
        }
        upload = null;
        return overflows ? Response.status(0x6983) : review(open, command);
    }

    /** The last chunk alone decides the kind of request and the scheme. */
    private Response review(Upload complete, Apdu last) {
        byte[] data = complete.data().toByteArray();
        try {
            List<Row> screens = last.ins() == SIGN_MESSAGE
                    ? messageScreens(data, complete.signedLength())
                    : TransactionParser.screens(data, complete.signedLength(), expert);
            return prompt(
                    ItemDisplay.drawn(screens, hardware.model()),
                    () -> key(complete.path(), last)
                            .map(key -> Response.ok(key.sign(Arrays.copyOf(data, complete.signedLength()))))
                            .orElse(Response.status(0x6f01)));
        } catch (Refusal refusal) {
            return new Response.Answer(
                    new Reply(requireNonNull(refusal.getMessage()).getBytes(US_ASCII), INVALID));
        }
    }

    private static List<Row> messageScreens(byte[] data, int announced) {
        String text = new String(data, ISO_8859_1);
        if (data.length != announced || !text.startsWith("<Bytes>") || !text.endsWith("</Bytes>")) {
            throw Refusal.unexpectedValue();
        }
        return List.of(
                new Row("Sign and Verify", "Arbitrary text"),
                text.matches("[ -~]*")
                        ? new Row("Payload", text)
                        : new Row("Payload (hex)", HexFormat.of().formatHex(data)));
    }

    private static Response prompt(List<Row> screens, Supplier<Response> approved) {
        return new Response.Prompt(screens, approved, () -> Response.status(NOT_ALLOWED));
    }

    private static boolean hasScheme(Apdu command) {
        return command.p2() == 0 || command.p2() == ECDSA;
    }

    private static boolean hasTrailer(Apdu command) {
        return command.data().length >= PATH_BYTES + Short.BYTES;
    }

    /** The prefix or length that follows the path. */
    private static int trailer(Apdu command) {
        return littleEndian(command).getChar(PATH_BYTES);
    }

    private static ByteBuffer littleEndian(Apdu command) {
        return ByteBuffer.wrap(command.data()).order(ByteOrder.LITTLE_ENDIAN);
    }
}
