package org.countersign.chains.stellar;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.PUBLIC;
import static org.countersign.chains.stellar.Fixtures.STELLAR;
import static org.countersign.chains.stellar.Fixtures.code;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.ScValue;
import org.countersign.chains.stellar.codec.XdrReader;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.compose.Envelopes;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that input comes in, and the limits on it. */
class StellarInputTest {
    private static final String PAY = "web+stellar:pay?destination=" + BOB;
    private static final Values PAYER = Values.of(Map.of("link-from", ANN.toString(), "link-sequence", "8"));

    private static Review pay(String link, Values values) {
        return STELLAR.read(Input.of(link), new Options(null, values)).review(Viewpoint.UNKNOWN);
    }

    @Test
    void everySampleIsRecognisedAndReadAlikeInEveryForm() {
        Fixtures.SAMPLES.forEach((name, base64) -> {
            byte[] bytes = Base64.getDecoder().decode(base64);
            List<Input> forms = List.of(
                    Input.of(base64),
                    Input.of(bytes),
                    Input.of("```\n" + Base64.getMimeEncoder().encodeToString(bytes) + "\n```"),
                    Input.of(Base64.getUrlEncoder()
                            .withoutPadding()
                            .encodeToString(bytes)
                            .getBytes(UTF_16LE)),
                    Input.of("0x" + HexFormat.of().withUpperCase().formatHex(bytes)));
            assertThat(forms).as(name).allMatch(form -> STELLAR.recognise(form) == Chain.Match.YES);
            if (!name.equals("entry-expiry-not-set-yet")) {
                assertThat(forms)
                        .extracting(form -> STELLAR.read(form, PUBLIC).unsigned())
                        .containsOnly(base64);
            }
        });
        assertThat(STELLAR.recognise(Input.of("ff033f01000000"))).isEqualTo(Chain.Match.NO);
    }

    @Test
    void aSourceWhoseKeyStartsWithZerosIsNotTakenForAnEntry() {
        Envelope envelope = Envelopes.of(
                Address.ofKey(new byte[32]),
                Fixtures.NOW,
                1,
                List.of(Envelopes.payment(BOB.address(), Asset.NATIVE, 1)));
        assertThat(Fixtures.review(Fixtures.base64(envelope.bytes())).summary()).startsWith("Send 0.0000001 XLM");
    }

    private static byte[] nested(int depth) {
        XdrWriter value = new XdrWriter();
        IntStream.range(0, depth)
                .forEach(level -> value.i32(ScValue.VECTOR).i32(1).i32(1));
        return Fixtures.entry(5, value.i32(1).bytes());
    }

    private static byte[] voids(int declared, int present) {
        XdrWriter value = new XdrWriter().i32(ScValue.VECTOR).i32(1).i32(declared);
        IntStream.range(0, present).forEach(item -> value.i32(1));
        return Fixtures.entry(5, value.bytes());
    }

    private static List<String> warnings(byte[] bytes) {
        return Reviews.warningCodes(STELLAR.read(Input.of(bytes), PUBLIC).review(Viewpoint.UNKNOWN));
    }

    @Test
    void limitsAreKeptExactly() {
        assertThat(warnings(nested(31))).doesNotContain(Request.NEEDS_HASH_SIGNING);
        assertThat(warnings(nested(32))).contains(Request.NEEDS_HASH_SIGNING);
        assertThat(warnings(nested(127))).contains(Request.NEEDS_HASH_SIGNING);
        assertThat(warnings(voids(19_999, 19_999))).contains(Request.NEEDS_HASH_SIGNING);
        for (byte[] past : List.of(
                nested(128),
                nested(20_000),
                voids(20_000, 20_000),
                Arrays.copyOf(nested(1), XdrReader.MOST_BYTES + 1))) {
            assertThat(code(() -> warnings(past))).isEqualTo("too-large");
        }
        assertThat(code(() -> warnings(voids(1 << 30, 1)))).isEqualTo("malformed");
        assertThat(code(() -> warnings(Fixtures.entry(
                        5,
                        new XdrWriter()
                                .i32(ScValue.BYTES)
                                .i32(Integer.MAX_VALUE)
                                .bytes()))))
                .isEqualTo("malformed");
    }

    @Test
    @Timeout(10)
    void mapsUsedAsKeysDoNotExplodeTheScreenText() {
        XdrWriter value = new XdrWriter();
        IntStream.range(0, 100).forEach(level -> value.i32(ScValue.MAP).i32(1).i32(1));
        IntStream.rangeClosed(0, 100).forEach(level -> value.i32(1));
        assertThat(warnings(Fixtures.entry(5, value.bytes()))).contains(Request.NEEDS_HASH_SIGNING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000000000000002", "0000000d0000000161000001", "00000017", "0000000100000000"})
    void refusesLooseXdr(String argument) {
        assertThat(code(() -> warnings(Fixtures.entry(5, HexFormat.of().parseHex(argument)))))
                .isEqualTo("malformed");
    }

    @Test
    void aPaymentLinkAsksForWhatItLacksOneFieldAtATime() {
        String link = PAY + "&memo=123";
        Values values = Values.NONE;
        for (List<String> answer : List.of(
                List.of("link-memo-type", "id"),
                List.of("link-amount", "2.5"),
                List.of("link-from", ANN.toString()),
                List.of("link-sequence", "8"))) {
            Values soFar = values;
            assertThat(Reviews.refusal(() -> pay(link, soFar)).field()).hasValue(answer.get(0));
            values = values.with(answer.get(0), answer.get(1));
        }
        assertThat(Reviews.text(pay(link, values)))
                .contains("Send 2.5 XLM to " + BOB, "Memo (id): 123", "Sequence number: 8");
    }

    @Test
    void aLinkSurvivesMailAndWebPagesAndSaysWhatItCannotVouchFor() {
        Review review = pay(
                "<" + PAY
                        + "&amp;amo\r\n  unt=1&amp;memo=a%20b&memo_type=MEMO_TEXT&Memo=c&origin_domain=shop.example&callback=url:x&signature=AA>",
                PAYER);
        assertThat(Reviews.text(review)).contains("Amount: 1 XLM", "Memo (text): a b");
        assertThat(Reviews.warningCodes(review))
                .containsExactly("unverified-origin", "ignored-parameter", "link-callback");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "&amount=1&amount=2 | malformed",
                "&amount=1,000 | malformed",
                "&amount=0 | malformed",
                "&amount=1&msg=100% | malformed",
                "&amount=1&memo=a+b&memo_type=MEMO_TEXT | ambiguous-memo",
                "&amount=1&memo=AAAA&memo_type=MEMO_HASH | bad-memo",
                "&amount=1&origin_domain=shop.example | unsigned-link",
                "&amount=1&replace=sourceAccount | unsupported-link",
                "&amount=1&network_passphrase=Mine | unknown-network",
                "*shop.example&amount=1 | bad-address"
            })
    void refusesALinkRatherThanGuess(String rest, String code) {
        assertThat(code(() -> pay(PAY + rest, PAYER))).isEqualTo(code);
    }

    @Test
    void aTransactionLinkKeepsItsPlusSignsAndItsSigner() {
        String xdr = Fixtures.SAMPLES.values().stream()
                .filter(sample -> sample.contains("+"))
                .findFirst()
                .orElseThrow();
        Request request = STELLAR.read(Input.of("web+stellar:tx?xdr=" + xdr + "&pubkey=" + BOB), Options.NONE);
        assertThat(request.unsigned()).isEqualTo(xdr);
        assertThat(code(() -> request.checkSigner(ANN.account()))).isEqualTo("wrong-signer");
    }
}
