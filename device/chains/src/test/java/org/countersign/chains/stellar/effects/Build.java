package org.countersign.chains.stellar.effects;

import static org.countersign.chains.stellar.Fixtures.ANN;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Total;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Xdr;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.compose.Envelopes;

/** Writes the XDR of operations and transactions. Ann is the source. */
final class Build {
    static final long XLM = 10_000_000;
    static final Asset USDC = Asset.issued("USDC", Address.parse(Fixtures.USDC_ISSUER));
    static final Asset GIFT = Asset.issued("GIFT", new Fixtures.Person("issuer").address());
    static final Address XLM_CONTRACT = Xdr.contractOf(Asset.NATIVE);

    private Build() {}

    static Address contract(int fill) {
        byte[] id = new byte[32];
        Arrays.fill(id, (byte) fill);
        return new Address(Address.Kind.CONTRACT, new Bytes(id));
    }

    static Address muxed(Address account, long id) {
        return new Address(
                Address.Kind.MUXED,
                new Bytes(new XdrWriter().raw(account.body().array()).i64(id).bytes()));
    }

    static byte[] join(XdrWriter start, byte[]... items) {
        start.i32(items.length);
        Stream.of(items).forEach(start::raw);
        return start.bytes();
    }

    /** The same operation for another account. */
    static byte[] by(Address source, byte[] operation) {
        return source.write(new XdrWriter().i32(1))
                .raw(Arrays.copyOfRange(operation, 4, operation.length))
                .bytes();
    }

    static byte[] pay(Fixtures.Person payee, long stroops) {
        return Envelopes.payment(payee.address(), Asset.NATIVE, stroops);
    }

    static byte[] path(
            boolean strictSend, Asset sent, long sentAmount, Address to, Asset received, long receivedAmount) {
        XdrWriter out = sent.write(Envelopes.operation(strictSend ? 13 : 2)).i64(sentAmount);
        return received.write(to.write(out)).i64(receivedAmount).i32(0).bytes();
    }

    static byte[] offer(boolean buys, Asset selling, Asset buying, long amount, int numerator, int denominator) {
        return buying.write(selling.write(Envelopes.operation(buys ? 12 : 3)))
                .i64(amount)
                .i32(numerator)
                .i32(denominator)
                .i64(0)
                .bytes();
    }

    static byte[] data(String name, String value) {
        return Envelopes.operation(10)
                .raw(Xdr.string(name))
                .i32(1)
                .raw(Xdr.string(value))
                .bytes();
    }

    static byte[] value(Address address) {
        return new XdrWriter().i32(18).raw(address(address)).bytes();
    }

    private static byte[] address(Address address) {
        return address.kind() == Address.Kind.CONTRACT
                ? new XdrWriter().i32(1).raw(address.body().array()).bytes()
                : address.write(new XdrWriter().i32(0)).bytes();
    }

    static byte[] i128(long number) {
        return new XdrWriter().i32(10).i64(number >> 63).i64(number).bytes();
    }

    static byte[] call(Address contract, String function, byte[]... arguments) {
        return join(new XdrWriter().i32(0).raw(address(contract)).raw(Xdr.string(function)), arguments);
    }

    static byte[] transfer(Address token, Fixtures.Person from, Fixtures.Person to, long units) {
        return call(token, "transfer", value(from.address()), value(to.address()), i128(units));
    }

    static byte[] node(byte[] call, byte[]... nested) {
        return join(new XdrWriter().raw(call), nested);
    }

    /** A tree that the transaction's own signature authorizes. */
    static byte[] own(byte[] root) {
        return new XdrWriter().i32(0).raw(root).bytes();
    }

    static byte[] separate(Address address, byte[] root) {
        return new XdrWriter()
                .i32(1)
                .raw(address(address))
                .i64(9)
                .i32(500)
                .i32(1)
                .raw(root)
                .bytes();
    }

    static byte[] invoke(byte[] call, byte[]... entries) {
        return join(Envelopes.operation(24).raw(call), entries);
    }

    static byte[] transaction(long sequence, byte[]... operations) {
        return Envelopes.of(ANN.address(), Fixtures.NOW.plusSeconds(60), sequence, List.of(operations))
                .bytes();
    }

    static byte[] bumped(Fixtures.Person payer, byte[] envelope) {
        return payer.address()
                .write(new XdrWriter().i32(5))
                .i64(100_000)
                .raw(envelope)
                .i32(0)
                .i32(0)
                .bytes();
    }

    static Review review(byte[]... operations) {
        return Fixtures.review(Fixtures.base64(transaction(7, operations)));
    }

    static Review seenBy(Fixtures.Person signer, byte[] input) {
        return Fixtures.read(Fixtures.base64(input)).review(new Viewpoint(signer.account(), null));
    }

    static List<String> warnings(Review review) {
        return review.warnings().stream()
                .map(warning -> warning.severity() + " " + warning.code())
                .toList();
    }

    /** The signer's totals in one direction. */
    static List<String> totals(Review review, Total.Direction direction) {
        return review.effects().totals().stream()
                .filter(total -> total.account().equals(review.effects().signer()) && total.direction() == direction)
                .map(total -> total.amount().text())
                .toList();
    }

    static List<String> leaving(Review review) {
        return totals(review, Total.Direction.OUT);
    }

    /** The operation of every sample that has just one, with no source of its own and nothing around it. */
    static List<byte[]> sampleOperations() {
        int start = 80;
        return Fixtures.SAMPLES.entrySet().stream()
                .filter(sample -> !sample.getKey()
                        .matches("(entry|fee-bump|v0|memo|conditions|muxed|multisig|soroban|address).*"))
                .map(sample -> Base64.getDecoder().decode(sample.getValue()))
                .filter(bytes -> ByteBuffer.wrap(bytes).getLong(start - 4) == 1L << 32)
                .map(bytes -> Arrays.copyOfRange(bytes, start, bytes.length - 8))
                .toList();
    }
}
