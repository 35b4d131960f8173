package org.countersign.chains.polkadot;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.jspecify.annotations.Nullable;

/**
 * A signed extrinsic of version 4.
 *
 * @param body the extensions' explicit data, then the call
 */
record Extrinsic(Envelope envelope, byte[] signer, byte[] signature, byte[] body) {
    private static final int SIGNED = 0x80 | Layout.VERSION;
    private static final String SUBJECT = "The signed transaction";

    /** The body in its two parts, with what the first says. */
    record Body(byte[] explicit, byte[] call, Era era, BigInteger nonce, boolean checksMetadata) {}

    static Extrinsic of(Profile network, byte[] signer, byte[] signature, Payload payload) {
        byte[] body = org.bouncycastle.util.Arrays.concatenate(payload.explicitBytes(), payload.callBytes());
        return new Extrinsic(network.envelope(), signer, signature, body);
    }

    /** Whether these bytes start with their own length and the mark of a signed extrinsic. */
    static boolean isOne(byte[] bytes) {
        if (bytes.length <= Scheme.ECDSA.accountBytes + Scheme.ECDSA.signatureBytes) {
            return false;
        }
        try {
            ScaleReader in = new ScaleReader(bytes, SUBJECT);
            return in.index() == in.remaining() && in.u8() == SIGNED;
        } catch (InputException noLength) {
            return false;
        }
    }

    /** From bytes for which {@link #isOne} holds. */
    static Extrinsic read(byte[] bytes, Envelope envelope) {
        ScaleReader in = new ScaleReader(bytes, SUBJECT);
        in.index();
        in.skip(1);
        byte[] signer = tagged(in, envelope.addressTag(), envelope.scheme().accountBytes);
        byte[] signature = tagged(in, envelope.signatureTag(), envelope.scheme().signatureBytes);
        return new Extrinsic(envelope, signer, signature, in.bytes(in.remaining()));
    }

    private static byte[] tagged(ScaleReader in, int tag, int length) {
        if (tag != Envelope.BARE && in.u8() != tag) {
            throw new InputException(
                    "unsupported",
                    "This has a kind of signer or signature that a Ledger does not make, such as sr25519.",
                    "Check it with the wallet that signed it.");
        }
        return in.bytes(length);
    }

    Body split(Types types) {
        Terms.checkSupported(types);
        ScaleReader in = new ScaleReader(body, SUBJECT);
        Map<String, byte[]> data =
                Payload.byName(Payload.carried(types, Layout.Extension::explicit, new Decoder(types, in), in));
        byte[] explicit = in.since(0);
        byte[] call = in.bytes(in.remaining());
        Payload.checkIsOneCall(call, types);
        return new Body(
                explicit,
                call,
                Era.read(requireNonNull(data.get(Terms.MORTALITY))),
                new ScaleReader(requireNonNull(data.get(Terms.NONCE)), "The nonce").compact(Digests.SIZE),
                !Arrays.equals(data.get(Terms.METADATA_HASH), new byte[1]));
    }

    byte[] bytes() {
        ScaleWriter out = new ScaleWriter().u8(SIGNED);
        if (envelope.addressTag() != Envelope.BARE) {
            out.u8(envelope.addressTag());
        }
        out.bytes(signer);
        if (envelope.signatureTag() != Envelope.BARE) {
            out.u8(envelope.signatureTag());
        }
        return new ScaleWriter()
                .counted(out.bytes(signature).bytes(body).toBytes())
                .toBytes();
    }

    Signed signed(@Nullable String context) {
        byte[] bytes = bytes();
        return new Signed(
                Hex.of(bytes), HexFormat.of().formatHex(signature), Hex.of(Digests.blake2(bytes)), "txt", context);
    }
}
