package org.countersign.chains.stellar.device;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.screens.AppLimits;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Session;
import org.countersign.ledger.StatusWords;
import org.countersign.ledger.Version;

/** The six commands of the Stellar app. */
final class StellarCommands {
    private static final int CLA = 0xe0;
    private static final int GET_PUBLIC_KEY = 0x02;
    private static final Apdu GET_CONFIGURATION = new Apdu(CLA, 0x06, 0, 0);
    private static final int LATER = 0x80;
    private static final int MORE = 0x80;

    /** Enough, at a couple of seconds each, to outlast a closing screen. */
    private static final int KNOCKS = 4;

    private static final String BLIND_SIGNING_OFF = "blind-signing-off";
    private static final String UPDATE = "Update the Stellar app and Countersign, then try again.";
    private static final String REOPEN = "Quit and reopen the Stellar app, then try again.";

    /** The words of every version from 3.3.5 to 6.0.0. */
    static final LedgerApp APP = new LedgerApp(
            "Stellar",
            AppLimits.OLDEST,
            0x6985,
            StatusWords.SYSTEM
                    .with(
                            BLIND_SIGNING_OFF,
                            "The Stellar app's Blind Signing setting is off.",
                            "Answer the question on the Ledger, turn on Blind Signing (Hash signing in older versions) in the app's settings, and try again.",
                            0x6c66)
                    .with(
                            "bad-command",
                            "The Stellar app did not accept the command's parameters or length.",
                            UPDATE,
                            0x6b00,
                            0x6a87)
                    .with(
                            "path-refused",
                            "The Stellar app could not derive the key.",
                            "Use a path such as m/44'/148'/0'.",
                            0xb001,
                            0x0001)
                    .with(
                            "too-large",
                            "The request is too long for the Stellar app.",
                            "Split or shorten it.",
                            0xb004,
                            0x6126)
                    .with("unreadable", "The Stellar app could not read the request.", UPDATE, 0xb005, 0x6c24, 0x6c25)
                    .with("unreadable", "The Stellar app could not show a part of the request.", UPDATE, 0x6125)
                    .with("device-fault", "The Stellar app could not fit its answer in its buffer.", REOPEN, 0xb000)
                    .with("device-fault", "The Stellar app could not show the address or hash.", REOPEN, 0xb002, 0xb003)
                    .with("device-fault", "The Stellar app could not hash or sign the request.", REOPEN, 0xb006, 0xb008)
                    .with(
                            "interrupted",
                            "The upload was interrupted, probably by another program.",
                            "Close other wallet programs and try again.",
                            0xb007)
                    .with(
                            "swap-mode",
                            "The Stellar app was started for a swap, and this is not that swap.",
                            REOPEN,
                            0xb009)
                    .with(
                            "device-fault",
                            "The Stellar app quit, probably out of memory.",
                            "Reopen it, turn off the extra rows in its settings, and try again.",
                            0xe000));

    /** @param blindSigning before version 6, whether hashes may be signed */
    record Configuration(boolean blindSigning, AppLimits limits) {
        /** Spares the user the app's own refusal, whose prompt blocks it until it is answered. */
        void requireBlindSigning() {
            if (!blindSigning) {
                String setting = limits.hashSetting().orElse("Hash signing");
                throw new DeviceException(
                        BLIND_SIGNING_OFF,
                        "The Stellar app signs this only with its " + setting
                                + " setting on, and it is off. Nothing was sent.",
                        "On the Ledger, open the Stellar app's settings and turn on " + setting
                                + ", then try again. Turn it off afterwards.");
            }
        }
    }

    private final Session session;

    StellarCommands(Session session) {
        this.session = session;
    }

    /** App 6.0.0 drops a command while a closing screen is up, so this harmless one is repeated until it is answered. */
    Configuration configuration() {
        for (int knock = 0; knock < KNOCKS; knock++) {
            Optional<Reply> reply = session.tryExchange(GET_CONFIGURATION);
            if (reply.isPresent()) {
                return readConfiguration(session.dataOf(reply.get()));
            }
        }
        throw new DeviceException(
                "busy",
                "The Stellar app does not answer.",
                "Finish or dismiss what is on the Ledger's screen, and try again.");
    }

    private Configuration readConfiguration(byte[] reply) {
        if (reply.length < 4 || (reply[0] & 0xff) > 1) {
            throw DeviceException.garbled();
        }
        Version version = new Version(reply[1] & 0xff, reply[2] & 0xff, reply[3] & 0xff);
        AppLimits limits = reply.length < 6
                ? AppLimits.assumed(session.device().model(), version)
                : new AppLimits(version, ByteBuffer.wrap(reply).getChar(4));
        return new Configuration(reply[0] == 1, limits);
    }

    /**
     * After silence the app is woken with another command than this one. Were this one repeated, a late answer to it
     * could be taken for the key at the next path.
     */
    byte[] publicKey(Bip32Path path) {
        Apdu command = new Apdu(CLA, GET_PUBLIC_KEY, 0, 0, path.counted());
        return key(session.tryExchange(command).map(session::dataOf).orElseGet(() -> {
            configuration();
            return session.send(command);
        }));
    }

    byte[] confirmPublicKey(Bip32Path path) {
        return key(session.ask(new Apdu(CLA, GET_PUBLIC_KEY, 0, 1, path.counted())));
    }

    private static byte[] key(byte[] reply) {
        if (reply.length != Ed25519.KEY) {
            throw DeviceException.garbled();
        }
        return reply;
    }

    byte[] sign(SigningCommand command, Bip32Path path, byte[] payload) {
        List<byte[]> chunks =
                Apdu.chunks(new XdrWriter().raw(path.counted()).raw(payload).bytes());
        List<Apdu> commands = new ArrayList<>();
        for (int index = 0; index < chunks.size(); index++) {
            commands.add(new Apdu(
                    CLA,
                    command.code(),
                    index == 0 ? 0 : LATER,
                    index < chunks.size() - 1 ? MORE : 0,
                    chunks.get(index)));
        }
        return session.upload(commands);
    }
}
