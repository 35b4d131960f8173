package org.countersign.chains.solar.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.ByteReader;
import org.countersign.chains.text.Text;

/** Solar's binary format, which is what gets signed. */
public final class TransactionBytes {
    static final int LONGEST_MEMO = 255;
    private static final int MARKER = 0xff;

    private TransactionBytes() {}

    /** Reads one transaction and leaves the reader at whatever follows it. */
    public static Transaction read(ByteReader in) {
        int marker = in.u8();
        int version = in.u8();
        if (marker != MARKER) {
            throw InputException.malformed("This does not start as a Solar transaction does.");
        }
        SolarNetwork network = network(version, in.u8());
        TransactionType kind = TransactionType.of(in.u32(), in.u16());
        long nonce = positive(in, "The nonce");
        byte[] senderKey = in.bytes(Addresses.KEY_BYTES);
        long fee = positive(in, "The fee");
        byte[] memo = in.bytes(in.u8());
        return new Transaction(network, nonce, senderKey, fee, memo, body(kind, in));
    }

    public static Transaction read(byte[] unsigned) {
        ByteReader in = reader(unsigned);
        Transaction transaction = read(in);
        in.end();
        return transaction;
    }

    public static ByteReader reader(byte[] bytes) {
        return new ByteReader(bytes, ByteOrder.LITTLE_ENDIAN, "The transaction");
    }

    static SolarNetwork network(long version, long code) {
        return SolarNetwork.ofCode(code)
                .filter(network -> version == Transaction.VERSION)
                .orElseThrow(() -> new InputException(
                        "wrong-network",
                        "This has version " + version + " and network byte " + code
                                + "; Solar has version 3, and 63 or 30.",
                        "Check that it was made for Solar, by a current wallet."));
    }

    private static Transaction.Body body(TransactionType kind, ByteReader in) {
        return switch (kind) {
            case TRANSFER ->
                new Transaction.Transfer(repeat(in.u16(), () -> {
                    long amount = positive(in, "An amount");
                    return new Transaction.Payment(Base58.encodeChecked(in.bytes(Addresses.BYTES)), amount);
                }));
            case VOTE ->
                new Transaction.Vote(repeat(
                        in.u8(), () -> new Transaction.Share(new String(in.bytes(in.u8()), ISO_8859_1), in.u16())));
            case BURN -> new Transaction.Burn(positive(in, "The amount"));
            case IPFS -> {
                int code = in.u8();
                byte[] digest = in.bytes(in.u8());
                yield new Transaction.Ipfs(ByteBuffer.allocate(2 + digest.length)
                        .put((byte) code)
                        .put((byte) digest.length)
                        .put(digest)
                        .array());
            }
        };
    }

    private static <T> List<T> repeat(int count, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (items.size() < count) {
            items.add(item.get());
        }
        return List.copyOf(items);
    }

    private static long positive(ByteReader in, String what) {
        long value = in.i64();
        if (value < 0) {
            throw InputException.malformed(what + " is larger than any node accepts.");
        }
        return value;
    }

    public static byte[] write(Transaction transaction) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(new byte[] {
            (byte) MARKER, Transaction.VERSION, (byte) transaction.network().code()
        });
        number(out, transaction.type().group(), 4);
        number(out, transaction.type().number(), 2);
        number(out, transaction.nonce(), 8);
        out.writeBytes(transaction.senderKey());
        number(out, transaction.fee(), 8);
        counted(out, transaction.memo(), "The memo");
        out.writeBytes(write(transaction.body()));
        return out.toByteArray();
    }

    public static byte[] write(Transaction.Body body) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (body instanceof Transaction.Transfer transfer) {
            length(out, transfer.payments().size(), 2, "The list of recipients");
            for (Transaction.Payment payment : transfer.payments()) {
                number(out, payment.amount(), 8);
                out.writeBytes(Addresses.decode(payment.recipient()));
            }
        } else if (body instanceof Transaction.Vote vote) {
            length(out, vote.shares().size(), 1, "The list of producers");
            for (Transaction.Share share : vote.shares()) {
                counted(out, Text.bytes(share.producer()), "A producer's name");
                number(out, share.hundredths(), 2);
            }
        } else if (body instanceof Transaction.Burn burn) {
            number(out, burn.amount(), 8);
        } else if (body instanceof Transaction.Ipfs ipfs) {
            out.writeBytes(ipfs.multihash());
        }
        return out.toByteArray();
    }

    private static void counted(ByteArrayOutputStream out, byte[] bytes, String what) {
        length(out, bytes.length, 1, what);
        out.writeBytes(bytes);
    }

    private static void length(ByteArrayOutputStream out, int length, int size, String what) {
        int most = (1 << (Byte.SIZE * size)) - 1;
        if (length > most) {
            throw new InputException(
                    "too-large",
                    what + " has a length of " + length + "; the format holds " + most + ".",
                    "Shorten it.");
        }
        number(out, length, size);
    }

    private static void number(ByteArrayOutputStream out, long value, int size) {
        out.write(
                ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(value)
                        .array(),
                0,
                size);
    }
}
