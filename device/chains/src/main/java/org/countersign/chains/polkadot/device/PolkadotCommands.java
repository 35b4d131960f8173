package org.countersign.chains.polkadot.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Session;
import org.countersign.ledger.Version;

/** The five commands of the Polkadot app, which the Migration app shares. */
final class PolkadotCommands {
    /** Earlier majors are the retired app of the same name, with another protocol. */
    private static final Version GENERIC = new Version(100, 0, 0);

    static final LedgerApp APP = new LedgerApp("Polkadot", GENERIC, AppErrors.REJECTED, AppErrors.WORDS);
    static final LedgerApp MIGRATION =
            new LedgerApp("Polkadot Migration", GENERIC, AppErrors.REJECTED, AppErrors.WORDS);

    private static final Version FIRST_ECDSA = new Version(100, 0, 12);
    private static final Version FIRST_LONG_ECDSA = new Version(100, 0, 18);

    private static final int CLA = 0xf9;
    private static final int GET_VERSION = 0;
    private static final int GET_ADDRESS = 1;
    private static final int SIGN = 2;
    private static final int SIGN_RAW = 3;
    private static final int FIRST = 0;
    private static final int MORE = 1;
    private static final int LAST = 2;
    private static final int SIGNATURE_REPLY = 65;

    record DeviceInfo(String targetId, String osVersion, String mcuVersion) {}

    private final Session session;

    PolkadotCommands(Session session) {
        this.session = session;
    }

    DeviceInfo deviceInfo() {
        ByteBuffer reply = ByteBuffer.wrap(session.send(new Apdu(0xe0, 1, 0, 0)));
        try {
            String targetId = HexFormat.of().toHexDigits(reply.getInt());
            String osVersion = counted(reply);
            counted(reply);
            return new DeviceInfo(targetId, osVersion, counted(reply));
        } catch (BufferUnderflowException e) {
            throw DeviceException.garbled();
        }
    }

    /** Zondax's apps answer with numbers of one, two or four bytes, with or without a target id after them. */
    Version version() {
        byte[] reply = session.send(new Apdu(CLA, GET_VERSION, 0, 0));
        int width =
                switch (reply.length) {
                    case 5, 9 -> 1;
                    case 8, 12 -> 2;
                    case 14, 18 -> 4;
                    default -> throw DeviceException.garbled();
                };
        IntUnaryOperator part = index -> new BigInteger(1, reply, 1 + index * width, width).intValue();
        return new Version(part.applyAsInt(0), part.applyAsInt(1), part.applyAsInt(2));
    }

    /** The public key. The address that comes with it must be the one that the key gives here. */
    byte[] publicKey(Bip32Path path, Scheme scheme, int prefix, boolean confirm) {
        ScaleWriter data = new ScaleWriter().bytes(path.bytes(ByteOrder.LITTLE_ENDIAN));
        if (scheme == Scheme.ECDSA) {
            require(FIRST_ECDSA, "has no ECDSA keys");
        } else {
            data.u16(prefix);
        }
        Apdu command = new Apdu(CLA, GET_ADDRESS, confirm ? 1 : 0, scheme.p2, data.toBytes());
        byte[] reply = confirm ? session.ask(command) : session.send(command);
        byte[] key = Arrays.copyOf(reply, scheme.keyBytes);
        byte[] account = scheme.account(key).orElseThrow(DeviceException::garbled);
        byte[] address = scheme == Scheme.ECDSA
                ? account
                : new Ss58(prefix, account).text().getBytes(US_ASCII);
        if (!Arrays.equals(reply, org.bouncycastle.util.Arrays.concatenate(key, address))) {
            throw DeviceException.garbled();
        }
        return key;
    }

    byte[] signTransaction(Bip32Path path, Scheme scheme, byte[] payload, byte[] proof) {
        return sign(SIGN, path, scheme, payload, proof);
    }

    byte[] signMessage(Bip32Path path, Scheme scheme, byte[] wrapped) {
        return sign(SIGN_RAW, path, scheme, wrapped, new byte[0]);
    }

    private byte[] sign(int instruction, Bip32Path path, Scheme scheme, byte[] signed, byte[] proof) {
        if (scheme == Scheme.ECDSA && signed.length > Scheme.SIGNED_WHOLE) {
            require(FIRST_LONG_ECDSA, "makes invalid ECDSA signatures for more than 256 bytes");
        }
        byte[] head = new ScaleWriter()
                .bytes(path.bytes(ByteOrder.LITTLE_ENDIAN))
                .u16(signed.length)
                .toBytes();
        byte[] data = org.bouncycastle.util.Arrays.concatenate(signed, proof);
        List<Apdu> chunks = new ArrayList<>(List.of(new Apdu(CLA, instruction, FIRST, scheme.p2, head)));
        List<byte[]> parts = Apdu.chunks(data);
        for (int number = 1; number <= parts.size(); number++) {
            chunks.add(
                    new Apdu(CLA, instruction, number < parts.size() ? MORE : LAST, scheme.p2, parts.get(number - 1)));
        }
        byte[] reply;
        try {
            reply = session.upload(chunks);
        } catch (DeviceException e) {
            throw AppErrors.explain(e);
        }
        if (reply.length != SIGNATURE_REPLY || (scheme == Scheme.ED25519 && reply[0] != 0)) {
            throw DeviceException.garbled();
        }
        return Arrays.copyOfRange(reply, SIGNATURE_REPLY - scheme.signatureBytes, SIGNATURE_REPLY);
    }

    private void require(Version least, String fault) {
        Version version = version();
        if (version.isBefore(least)) {
            throw new DeviceException(
                    "app-too-old",
                    "Version " + version + " of the Polkadot app " + fault + ".",
                    "Update it to " + least
                            + " or later with Ledger Wallet (Ledger Live). The Nano S stops at 100.0.14.");
        }
    }

    private static String counted(ByteBuffer reply) {
        byte[] text = new byte[reply.get() & 0xff];
        reply.get(text);
        return Visible.line(new String(text, US_ASCII).replace("\0", ""));
    }
}
