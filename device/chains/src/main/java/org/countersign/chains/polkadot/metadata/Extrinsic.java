package org.countersign.chains.polkadot.metadata;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.codec.SignatureFormat;
import org.jspecify.annotations.Nullable;

/**
 * A signed extrinsic of version 4.
 *
 * @param body the extensions' explicit data, then the call
 */
public record Extrinsic(SignatureFormat signatureFormat, byte[] signer, byte[] signature, byte[] body) {
    private static final int SIGNED = 0x80 | ExtrinsicLayout.VERSION;
    private static final String SUBJECT = "The signed transaction";

    /** The body in its two parts, with what the first says. */
    public record Body(byte[] explicit, byte[] call, Era era, BigInteger nonce, boolean checksMetadata) {}

    public static Extrinsic of(NetworkProfile network, byte[] signer, byte[] signature, SigningPayload payload) {
        byte[] body = org.bouncycastle.util.Arrays.concatenate(payload.explicitBytes(), payload.callBytes());
        return new Extrinsic(network.signatureFormat(), signer, signature, body);
    }

    /** Whether these bytes start with their own length and the mark of a signed extrinsic. */
    public static boolean isOne(byte[] bytes) {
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
    public static Extrinsic read(byte[] bytes, SignatureFormat signatureFormat) {
        ScaleReader in = new ScaleReader(bytes, SUBJECT);
        in.index();
        in.skip(1);
        byte[] signer = tagged(in, signatureFormat.addressTag(), signatureFormat.scheme().accountBytes);
        byte[] signature = tagged(in, signatureFormat.signatureTag(), signatureFormat.scheme().signatureBytes);
        return new Extrinsic(signatureFormat, signer, signature, in.bytes(in.remaining()));
    }

    private static byte[] tagged(ScaleReader in, int tag, int length) {
        if (tag != SignatureFormat.BARE && in.u8() != tag) {
            throw new InputException(
                    "unsupported",
                    "This has a kind of signer or signature that a Ledger does not make, such as sr25519.",
                    "Check it with the wallet that signed it.");
        }
        return in.bytes(length);
    }

    public Body split(RuntimeTypes types) {
        TransactionExtensions.checkSupported(types);
        ScaleReader in = new ScaleReader(body, SUBJECT);
        Map<String, byte[]> data = SigningPayload.byName(
                SigningPayload.carried(types, ExtrinsicLayout.Extension::explicit, new ValueDecoder(types, in), in));
        byte[] explicit = in.since(0);
        byte[] call = in.bytes(in.remaining());
        SigningPayload.checkIsOneCall(call, types);
        return new Body(
                explicit,
                call,
                Era.read(requireNonNull(data.get(TransactionExtensions.MORTALITY))),
                new ScaleReader(requireNonNull(data.get(TransactionExtensions.NONCE)), "The nonce")
                        .compact(Digests.SIZE),
                !Arrays.equals(data.get(TransactionExtensions.METADATA_HASH), new byte[1]));
    }

    public byte[] bytes() {
        ScaleWriter out = new ScaleWriter().u8(SIGNED);
        if (signatureFormat.addressTag() != SignatureFormat.BARE) {
            out.u8(signatureFormat.addressTag());
        }
        out.bytes(signer);
        if (signatureFormat.signatureTag() != SignatureFormat.BARE) {
            out.u8(signatureFormat.signatureTag());
        }
        return new ScaleWriter()
                .counted(out.bytes(signature).bytes(body).toBytes())
                .toBytes();
    }

    public Signed signed(@Nullable String context) {
        byte[] bytes = bytes();
        return new Signed(
                Hex.of(bytes), HexFormat.of().formatHex(signature), Hex.of(Digests.blake2(bytes)), "txt", context);
    }
}
