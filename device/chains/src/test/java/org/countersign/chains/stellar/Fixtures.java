package org.countersign.chains.stellar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Xdr;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.compose.Envelopes;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;

/** Keys, samples and shortcuts for the Stellar tests. */
public final class Fixtures {
    public static final Instant NOW = Instant.parse("2026-12-01T00:00:00Z");
    public static final Chain STELLAR = new StellarChain(Clock.fixed(NOW, ZoneOffset.UTC));
    public static final Options PUBLIC = Options.on(STELLAR.network("public"));
    public static final Options TESTNET = Options.on(STELLAR.network("testnet"));
    public static final String USDC_ISSUER = "GA5ZSEJYB37JRC5AVCIA5MOP4RHTM335X2KGX3IHOJAPP5RE34K4KZVN";
    public static final Person ANN = new Person("ann");
    public static final Person BOB = new Person("bob");
    public static final Person CAT = new Person("cat");
    public static final SortedMap<String, String> SAMPLES = load();

    /** Someone whose key is made from their name. */
    public record Person(String name) {
        private byte[] secret() {
            return Hashes.sha256(name.getBytes(UTF_8));
        }

        public Address address() {
            byte[] key = new byte[32];
            Ed25519.generatePublicKey(secret(), 0, key, 0);
            return Address.ofKey(key);
        }

        public Account account() {
            return new Account(
                    STELLAR.keys().key(PUBLIC.network(), null, null),
                    address().body().array(),
                    toString());
        }

        public String sign(String text, Options options) {
            Request request = STELLAR.read(Input.of(text), options);
            request.checkSigner(account());
            byte[] signature = new byte[64];
            Ed25519.sign(secret(), 0, request.byHash().orElseThrow().payload(), 0, 32, signature, 0);
            return request.attach(account(), signature).text();
        }

        @Override
        public String toString() {
            return address().toString();
        }
    }

    private Fixtures() {}

    private static SortedMap<String, String> load() {
        try (InputStream file = Fixtures.class.getResourceAsStream("samples.properties")) {
            Properties properties = new Properties();
            properties.load(file);
            SortedMap<String, String> samples = new TreeMap<>();
            properties.forEach((name, input) -> samples.put((String) name, (String) input));
            return samples;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Request read(String text) {
        return STELLAR.read(Input.of(text), PUBLIC);
    }

    public static Review review(String text) {
        return read(text).review(Viewpoint.UNKNOWN);
    }

    public static Options with(String option, Object value) {
        return new Options(PUBLIC.network(), Values.NONE.with(option, value.toString()));
    }

    public static String code(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        return Reviews.refusal(call).explanation().code();
    }

    public static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    /** Ann's transaction with these operations. */
    public static String envelope(List<byte[]> operations) {
        return base64(
                Envelopes.of(ANN.address(), NOW.plusSeconds(60), 7, operations).bytes());
    }

    /** The first is to Bob, and each other to someone else. */
    public static String payments(int count) {
        return envelope(IntStream.range(0, count)
                .mapToObj(index -> index == 0 ? BOB : new Person("payee " + index))
                .map(payee -> Envelopes.payment(payee.address(), Asset.NATIVE, 341_672))
                .toList());
    }

    /** The start of a call to a contract, up to its one argument. */
    public static XdrWriter call(XdrWriter out) {
        return out.i32(0).i32(1).raw(new byte[32]).raw(Xdr.string("f")).i32(1);
    }

    /** Ann's authorization entry for a call with this argument. */
    public static byte[] entry(int lastLedger, byte[] argument) {
        XdrWriter out = ANN.address()
                .write(new XdrWriter().i32(1).i32(0))
                .i64(9)
                .i32(lastLedger)
                .i32(1);
        return call(out).raw(argument).i32(0).bytes();
    }
}
