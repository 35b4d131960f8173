package org.countersign.chains.stellar.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.codec.Hashes;
import org.jspecify.annotations.Nullable;

/**
 * A transaction with its signatures. It keeps the bytes that it was read from, and never encodes the transaction anew.
 *
 * @param transaction in a fee bump, the inner one
 * @param signaturesAt where the outer list of signatures starts
 */
public record Envelope(
        byte[] bytes, Transaction transaction, @Nullable FeeBump bump, int signaturesAt, List<Signature> signatures) {
    public static final int V0 = 0;
    public static final int V1 = 2;
    public static final int FEE_BUMP = 5;
    public static final int MOST_SIGNATURES = 20;

    public record Signature(Bytes hint, Bytes value) {}

    /** @param inner the whole envelope whose fee is paid */
    public record FeeBump(Address source, long fee, Envelope inner) {}

    public static Envelope read(byte[] bytes) {
        XdrReader in = new XdrReader(bytes, "The transaction");
        int type = in.i32();
        if (type != V0 && type != V1 && type != FEE_BUMP) {
            throw in.unknown("kind of envelope", type);
        }
        FeeBump bump = type == FEE_BUMP ? readFeeBump(in, bytes) : null;
        Transaction transaction =
                bump == null ? Transaction.read(in, type == V0) : bump.inner().transaction();
        int signaturesAt = in.position();
        List<Signature> signatures = readSignatures(in);
        in.end();
        return new Envelope(bytes, transaction, bump, signaturesAt, signatures);
    }

    private static FeeBump readFeeBump(XdrReader in, byte[] bytes) {
        Address source = Address.readMuxed(in);
        long fee = in.i64();
        int start = in.position();
        in.only("kind of inner envelope", V1);
        Transaction transaction = Transaction.read(in, false);
        int signaturesAt = in.position() - start;
        List<Signature> signatures = readSignatures(in);
        Envelope inner = new Envelope(
                Arrays.copyOfRange(bytes, start, in.position()), transaction, null, signaturesAt, signatures);
        in.only("extension", 0);
        return new FeeBump(source, fee, inner);
    }

    private static List<Signature> readSignatures(XdrReader in) {
        return in.repeat(
                in.count("signatures", MOST_SIGNATURES),
                same -> new Signature(same.fixed(XdrReader.WORD), same.opaque("a signature", Ed25519.SIGNATURE)));
    }

    /** What the Ledger is sent. A version 0 transaction is signed as the version 1 that one added word makes of it. */
    public byte[] signatureBase(StellarNetwork network) {
        XdrWriter out = new XdrWriter().raw(network.id());
        return ByteBuffer.wrap(bytes).getInt() == V0
                ? out.i32(V1).raw(bytes, 0, signaturesAt).bytes()
                : out.raw(bytes, 0, signaturesAt).bytes();
    }

    /** Also the transaction's id. */
    public byte[] digest(StellarNetwork network) {
        return Hashes.sha256(signatureBase(network));
    }

    public String id(StellarNetwork network) {
        return HexFormat.of().formatHex(digest(network));
    }

    public Address feePayer() {
        return bump == null ? transaction.source() : bump.source();
    }

    /** The most that the network can take, in stroops. */
    public long fee() {
        return bump == null ? transaction.fee() : bump.fee();
    }

    /** The fee without a contract's resources. */
    public long bid() {
        Resources resources = transaction.resources();
        return fee() - (resources == null ? 0 : resources.fee());
    }

    /** A fee bump counts as one more. */
    public int paidOperations() {
        return transaction.operations().size() + (bump == null ? 0 : 1);
    }

    /** The accounts that the outer signatures are for. */
    public List<Address> accounts() {
        return bump == null ? transaction.accounts() : List.of(bump.source().base());
    }

    /** In Base64, with these outer signatures. */
    public String text(List<Signature> list) {
        XdrWriter out = new XdrWriter().raw(bytes, 0, signaturesAt).i32(list.size());
        list.forEach(signature ->
                out.raw(signature.hint().array()).opaque(signature.value().array()));
        return Base64.getEncoder().encodeToString(out.bytes());
    }
}
