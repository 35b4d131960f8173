package org.countersign.chains.solar.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.solar.codec.Addresses;
import org.countersign.chains.solar.codec.AppLimits;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Session;
import org.countersign.ledger.StatusWords;
import org.countersign.ledger.Version;

/** The six commands of the Solar app. */
public final class SolarCommands {
    public static final int SIGN_MESSAGE = 0xc1;
    static final int SIGN_TRANSACTION = 0xc2;
    private static final int CLA = 0xe0;
    private static final int GET_APP_NAME = 0xa1;
    private static final int GET_VERSION = 0xa2;
    private static final int GET_PUBLIC_KEY = 0xb1;
    private static final int GET_ADDRESS = 0xb2;
    private static final int MORE = 0x80;
    private static final int CHAIN_CODE_BYTES = 32;
    private static final int ADDRESS_CHARACTERS = 34;

    private static final String UPDATE = "Update the Solar app and Countersign, then try again.";
    private static final String REOPEN = "Quit and reopen the Solar app, then try again.";

    /** The words of both 1.1.3 and 1.2.0. B002 is the key in the first and the address in the second. */
    public static final LedgerApp APP = new LedgerApp(
            "Solar",
            new Version(1, 1, 3),
            0x6985,
            StatusWords.SYSTEM
                    .with(
                            "bad-command",
                            "The Solar app did not accept the command's parameters.",
                            UPDATE,
                            0x6a86,
                            0x6b00)
                    .with(
                            "bad-command",
                            "The Solar app found the command or its path of the wrong length.",
                            "Check the derivation path, and update the Solar app.",
                            0x6a87,
                            0x6700)
                    .with("device-fault", "The Solar app could not fit its answer in its buffer.", REOPEN, 0xb000)
                    .with(
                            "path-refused",
                            "The Solar app could not read the derivation path.",
                            "Use a path such as m/44'/3333'/0'/0/0.",
                            0xb001)
                    .with("device-fault", "The Solar app could not show the key or address.", REOPEN, 0xb002, 0xb011)
                    .with("device-fault", "The Solar app could not show an amount.", REOPEN, 0xb003)
                    .with(
                            "too-large",
                            "The request is too long for the Solar app.",
                            "Split or shorten it, or update the app.",
                            0xb004)
                    .with(
                            "unreadable",
                            "The Solar app could not read the request.",
                            "Try fewer recipients or a plainer memo, and update the app.",
                            0xb005)
                    .with("device-fault", "The Solar app could not hash the request.", REOPEN, 0xb006)
                    .with(
                            "interrupted",
                            "The upload was interrupted, probably by another program.",
                            "Close other wallet programs and try again.",
                            0xb007,
                            0xb009)
                    .with(
                            "device-fault",
                            "The Solar app could not make the signature.",
                            "Check that the path starts with 44'/3333' or 44'/1', and try again.",
                            0xb008)
                    .with("device-fault", "The Solar app could not draw its review.", REOPEN, 0xb00a)
                    .with(
                            "device-fault",
                            "The Solar app could not derive the key or its address.",
                            REOPEN,
                            0xb00b,
                            0xb010)
                    .with(
                            "interrupted",
                            "The request changed on the Ledger between its review and its signing, so nothing was signed.",
                            "Close other wallet programs and try again.",
                            0xb00c));

    public record ExtendedKey(byte[] publicKey, byte[] chainCode) {}

    private final Session session;

    public SolarCommands(Session session) {
        this.session = session;
    }

    public String appName() {
        return new String(session.send(new Apdu(CLA, GET_APP_NAME, 0, 0)), US_ASCII);
    }

    public Version version() {
        byte[] reply = session.send(new Apdu(CLA, GET_VERSION, 0, 0));
        if (reply.length < 3) {
            throw DeviceException.garbled();
        }
        return new Version(reply[0] & 0xff, reply[1] & 0xff, reply[2] & 0xff);
    }

    /** Other apps use the same class byte, so the name is checked before the version is believed. */
    AppLimits limits() {
        if (!appName().equals(APP.name())) {
            throw new DeviceException(
                    "wrong-app", "The app on the Ledger is not the Solar app.", "Open the Solar app and try again.");
        }
        return AppLimits.of(version());
    }

    /** The chain code is empty unless asked for. */
    public ExtendedKey publicKey(Bip32Path path, boolean confirm, boolean withChainCode) {
        ByteBuffer reply =
                run(new Apdu(CLA, GET_PUBLIC_KEY, confirm ? 1 : 0, withChainCode ? 1 : 0, path.counted()), confirm);
        byte[] key = counted(reply, Addresses.KEY_BYTES);
        byte[] chainCode = withChainCode ? counted(reply, CHAIN_CODE_BYTES) : new byte[0];
        // App 1.1.3 answers a path that it may not use with a key of zeros.
        if (reply.hasRemaining() || !Addresses.isKey(key)) {
            throw DeviceException.garbled();
        }
        return new ExtendedKey(key, chainCode);
    }

    public String address(Bip32Path path, SolarNetwork network, boolean confirm) {
        ByteBuffer reply = run(new Apdu(CLA, GET_ADDRESS, confirm ? 1 : 0, network.code(), path.counted()), confirm);
        String address = new String(counted(reply, ADDRESS_CHARACTERS), US_ASCII);
        if (reply.hasRemaining() || Base58.decodeChecked(address).isEmpty()) {
            throw DeviceException.garbled();
        }
        return address;
    }

    public byte[] sign(int instruction, Bip32Path path, byte[] payload) {
        List<Apdu> commands = new ArrayList<>(List.of(new Apdu(CLA, instruction, 0, MORE, path.counted())));
        List<byte[]> chunks = Apdu.chunks(payload);
        for (int number = 1; number <= chunks.size(); number++) {
            commands.add(new Apdu(CLA, instruction, number, number < chunks.size() ? MORE : 0, chunks.get(number - 1)));
        }
        return session.upload(commands);
    }

    private ByteBuffer run(Apdu command, boolean confirm) {
        return ByteBuffer.wrap(confirm ? session.ask(command) : session.send(command));
    }

    private static byte[] counted(ByteBuffer reply, int length) {
        if (reply.remaining() <= length || reply.get() != length) {
            throw DeviceException.garbled();
        }
        byte[] bytes = new byte[length];
        reply.get(bytes);
        return bytes;
    }
}
