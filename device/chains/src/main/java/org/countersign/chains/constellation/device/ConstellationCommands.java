package org.countersign.chains.constellation.device;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.countersign.chains.BadSignatureException;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.constellation.codec.Addresses;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Session;
import org.countersign.ledger.StatusWords;
import org.countersign.ledger.Version;

/** The three commands of the Constellation app. */
public final class ConstellationCommands {
    private static final int CLA = 0x80;
    private static final int SIGN_TRANSFER = 0x02;
    private static final int GET_PUBLIC_KEY = 0x04;
    private static final int SIGN_MESSAGE = 0x06;
    private static final int MORE = 0x00;
    private static final int LAST = 0x80;
    private static final int PATH_MISSING = 0x6d09;
    private static final int DER_SEQUENCE = 0x30;
    private static final int HASH_BYTES = 32;
    private static final byte[] SEPARATOR = {(byte) 0xff, (byte) 0xff};

    /** Earlier apps hash a transfer as the retired Mainnet 1.0 did, and cannot take a message in parts. */
    private static final Version FIRST_TO_SIGN = new Version(1, 0, 7);

    /** What an emulator that does not name its app counts as. There the echoed hash gives an old app away. */
    private static final Version UNSTATED = new Version(0, 0, 0);

    private static final String REOPEN =
            "Close other wallet programs, quit and reopen the Constellation app, and try again.";

    /** Every version gives the same keys, so only signing asks for a recent one. 6E08 is documented but never sent. */
    public static final LedgerApp APP = new LedgerApp(
            "Constellation",
            UNSTATED,
            0x6985,
            StatusWords.SYSTEM
                    .with(
                            "locked",
                            "The Ledger is locked, or received an empty command.",
                            "Enter your PIN on it and try again.",
                            0x6982)
                    .with(
                            "bad-command",
                            "The Constellation app found the command incomplete, or did not accept its parameters.",
                            "Update the Constellation app and Countersign, then try again.",
                            0x6a86,
                            PATH_MISSING)
                    .with(
                            "path-refused",
                            "The Constellation app may not use this derivation path.",
                            "Use a path such as m/44'/1137'/0'/0/0.",
                            0x6a15)
                    .with(
                            "too-large",
                            "The request is too long for the Constellation app.",
                            "Shorten it, close other wallet programs and try again.",
                            0x6d08,
                            0x6e08)
                    .with(
                            "unreadable",
                            "The Constellation app met a number of more than 17 digits, or mixed this request with another.",
                            REOPEN,
                            0x6d24)
                    .with(
                            "unreadable",
                            "The Constellation app found a part of the transfer too long, or mixed it with another request.",
                            REOPEN,
                            0x6d32,
                            0x6d33,
                            0x6d34,
                            0x6d35,
                            0x6d36)
                    .with(
                            "device-fault",
                            "The Constellation app could not convert a number.",
                            REOPEN,
                            0x6d11,
                            0x6d12,
                            0x6d15,
                            0x6d16,
                            0x6d21,
                            0x6d22,
                            0x6d23));

    private final Session session;

    public ConstellationCommands(Session session) {
        this.session = session;
    }

    public byte[] publicKey(Bip32Path path) {
        byte[] key = session.send(new Apdu(CLA, GET_PUBLIC_KEY, 0, 0, path.bytes(ByteOrder.BIG_ENDIAN)));
        if (!Addresses.isKey(key)) {
            throw DeviceException.garbled();
        }
        return key;
    }

    /** Returns the DER signature, unless the app says that it hashed something other than {@code id}. */
    public byte[] signTransfer(Bip32Path path, byte[] payload, String id) {
        prepareToSign();
        byte[] reply = session.upload(chunks(SIGN_TRANSFER, payload, path));
        byte[] signature = leadingDer(reply);
        if (echoedHash(reply, signature.length).filter(hash -> !hash.equals(id)).isPresent()) {
            throw new BadSignatureException();
        }
        return signature;
    }

    public byte[] signMessage(Bip32Path path, byte[] message) {
        prepareToSign();
        // With blind signing off the app never answers, which on a last chunk looks like a user who is still reading.
        // The length alone opens no prompt, so silence after it can only mean the setting.
        byte[] length =
                ByteBuffer.allocate(Integer.BYTES).putInt(message.length).array();
        Reply accepted = session.tryExchange(new Apdu(CLA, SIGN_MESSAGE, MORE, 0, length))
                .orElseThrow(() -> new DeviceException(
                        "blind-signing-off",
                        "The Constellation app did not answer, as happens when blind signing is off.",
                        "Dismiss the notice on the Ledger, turn on Settings > Blind Signing in the app, and try again."
                                + " The setting is off again each time the app starts."));
        if (session.dataOf(accepted).length != 0) {
            throw DeviceException.garbled();
        }
        return leadingDer(session.upload(chunks(SIGN_MESSAGE, message, path)));
    }

    private void prepareToSign() {
        DeviceState.Ready device = session.device();
        if (device.version().isBefore(FIRST_TO_SIGN) && !device.version().equals(UNSTATED)) {
            throw new DeviceException(
                    new DeviceState.AppTooOld(device.model(), device.app(), device.version(), FIRST_TO_SIGN));
        }
        // Nothing marks a first chunk, so what an abandoned upload left behind would be signed in our request's place.
        // A key request without a path is an error that empties the buffer.
        Reply cleared = session.exchange(new Apdu(CLA, GET_PUBLIC_KEY, 0, 0));
        if (cleared.status() != PATH_MISSING) {
            session.dataOf(cleared);
            throw DeviceException.garbled();
        }
    }

    private static List<Apdu> chunks(int instruction, byte[] data, Bip32Path path) {
        List<byte[]> parts =
                Apdu.chunks(org.bouncycastle.util.Arrays.concatenate(data, path.bytes(ByteOrder.BIG_ENDIAN)));
        return IntStream.range(0, parts.size())
                .mapToObj(index ->
                        new Apdu(CLA, instruction, index < parts.size() - 1 ? MORE : LAST, 0, parts.get(index)))
                .toList();
    }

    /** Cut by its own length, because a signature can contain the separator that follows it. */
    private static byte[] leadingDer(byte[] reply) {
        if (reply.length < 2 || reply[0] != DER_SEQUENCE || reply.length < 2 + (reply[1] & 0xff)) {
            throw DeviceException.garbled();
        }
        return Arrays.copyOf(reply, 2 + (reply[1] & 0xff));
    }

    /** The reply outgrows a Ledger's usual buffer, so what follows the signature may not arrive. */
    private static Optional<String> echoedHash(byte[] reply, int signatureEnd) {
        int start = signatureEnd + SEPARATOR.length;
        return reply.length >= start + HASH_BYTES
                        && Arrays.equals(reply, signatureEnd, start, SEPARATOR, 0, SEPARATOR.length)
                ? Optional.of(HexFormat.of().formatHex(reply, start, start + HASH_BYTES))
                : Optional.empty();
    }
}
