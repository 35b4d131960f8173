package org.countersign.chains.stellar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.CAT;
import static org.countersign.chains.stellar.Fixtures.PUBLIC;
import static org.countersign.chains.stellar.Fixtures.STELLAR;
import static org.countersign.chains.stellar.Fixtures.TESTNET;
import static org.countersign.chains.stellar.Fixtures.code;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Authorization;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.junit.jupiter.api.Test;

class StellarSignaturesTest {
    private static final String UNSIGNED = Fixtures.payments(1);
    private static final byte[] VOID = {0, 0, 0, 1};
    private static final String ENTRY = Fixtures.base64(Fixtures.entry(500, VOID));

    private static Verification verify(String text, Options options) {
        return STELLAR.verify(Input.of(text), options);
    }

    private static String combine(Options options, String... copies) {
        Values values = options.values()
                .withFiles(
                        "copies",
                        Stream.of(copies).map(copy -> copy.getBytes(UTF_8)).toList());
        return STELLAR.tools()
                .get(0)
                .run(new Options(options.network(), values))
                .output();
    }

    private static String flip(String base64, int fromEnd) {
        byte[] bytes = Base64.getDecoder().decode(base64);
        bytes[bytes.length - fromEnd] ^= 1;
        return Fixtures.base64(bytes);
    }

    @Test
    void theNetworkIsNeverChosenForTheUser() {
        for (String input : List.of(UNSIGNED, ENTRY, ANN.sign(UNSIGNED, TESTNET))) {
            assertThat(Reviews.refusal(() -> STELLAR.read(Input.of(input), Options.NONE))
                            .field())
                    .hasValue(InputException.NETWORK);
        }
    }

    @Test
    void aSignatureFromAnotherNetworkStopsTheSigning() {
        for (String input : List.of(UNSIGNED, ENTRY)) {
            String signed = ANN.sign(input, TESTNET);
            assertThat(code(() -> Fixtures.read(signed))).isEqualTo("wrong-network");
            assertThat(verify(signed, PUBLIC).valid()).isFalse();
            assertThat(verify(signed, Options.NONE).facts()).containsEntry("network", "testnet");
        }
        assertThat(code(() -> CAT.sign(CAT.sign(UNSIGNED, TESTNET), PUBLIC))).isEqualTo("wrong-network");
    }

    @Test
    void aFeeBumpAnswersForItsInnerSignatures() {
        Function<String, String> bump = inner -> Fixtures.base64(BOB.address()
                .write(new XdrWriter().i32(5))
                .i64(400)
                .raw(Base64.getDecoder().decode(inner))
                .i32(0)
                .i32(0)
                .bytes());
        assertThat(verify(BOB.sign(bump.apply(ANN.sign(UNSIGNED, PUBLIC)), PUBLIC), PUBLIC)
                        .valid())
                .isTrue();
        assertThat(verify(BOB.sign(bump.apply(flip(ANN.sign(UNSIGNED, PUBLIC), 9)), PUBLIC), PUBLIC)
                        .valid())
                .isFalse();
        assertThat(code(() -> Fixtures.read(bump.apply(ANN.sign(UNSIGNED, TESTNET)))))
                .isEqualTo("wrong-network");
        assertThat(Reviews.warningCodes(Fixtures.review(bump.apply(UNSIGNED)))).containsExactly("inner-unsigned");
    }

    @Test
    void noKeySignsTwice() {
        for (String input : List.of(UNSIGNED, ENTRY)) {
            assertThat(code(() -> CAT.sign(ANN.sign(CAT.sign(input, PUBLIC), PUBLIC), PUBLIC)))
                    .isEqualTo("already-signed");
        }
    }

    @Test
    void aSignerIsKnownOnlyByVerifying() {
        String both = CAT.sign(ANN.sign(UNSIGNED, PUBLIC), PUBLIC);
        assertThat(verify(both, PUBLIC).facts())
                .containsEntry("signers", ANN.toString())
                .containsEntry("unchecked", "1");
        assertThat(verify(both, Fixtures.with("co-signers", BOB + ", " + CAT)).facts())
                .containsEntry("signers", ANN + "," + CAT);
        assertThat(verify(flip(both, 9), Fixtures.with("co-signers", CAT)).valid())
                .isFalse();
        assertThat(verify(CAT.sign(UNSIGNED, PUBLIC), PUBLIC).valid()).isFalse();
        assertThat(Reviews.warningCodes(Fixtures.review(flip(ANN.sign(UNSIGNED, PUBLIC), 9))))
                .containsExactly("bad-existing-signature");
        assertThat(code(() -> verify(UNSIGNED, PUBLIC))).isEqualTo("not-signed");
    }

    @Test
    void combiningGivesWhatSigningInTurnGives() {
        String ann = ANN.sign(UNSIGNED, PUBLIC);
        String inTurn = CAT.sign(BOB.sign(ann, PUBLIC), PUBLIC);
        assertThat(combine(
                        Options.NONE,
                        ann,
                        BOB.sign(ann, PUBLIC),
                        UNSIGNED,
                        "{\"signed\":\"" + CAT.sign(UNSIGNED, PUBLIC) + "\"}",
                        ann))
                .isEqualTo(inTurn);
    }

    @Test
    void combiningRefusesWhatWouldFail() {
        String ann = ANN.sign(UNSIGNED, PUBLIC);
        assertThat(code(() -> combine(PUBLIC, ann, Fixtures.payments(2)))).isEqualTo("different-transactions");
        assertThat(code(() -> combine(Options.NONE, ann, ANN.sign(UNSIGNED, TESTNET))))
                .isEqualTo("wrong-network");
        assertThat(code(() -> combine(PUBLIC, ann, flip(ann, 9)))).isEqualTo("bad-existing-signature");
        assertThat(code(() -> combine(PUBLIC, CAT.sign(UNSIGNED, PUBLIC), CAT.sign(UNSIGNED, TESTNET))))
                .isEqualTo("conflicting-signatures");
        String[] many = IntStream.range(0, 21)
                .mapToObj(index -> new Fixtures.Person("" + index).sign(UNSIGNED, PUBLIC))
                .toArray(String[]::new);
        assertThat(code(() -> combine(PUBLIC, many))).isEqualTo("too-many-signatures");
        assertThat(code(() -> Fixtures.read(combine(PUBLIC, Arrays.copyOf(many, 20)))))
                .isEqualTo("already-signed");
    }

    @Test
    void anEntrysSignersAreSortedByKeyWhoeverSignsFirst() {
        String signed = ANN.sign(BOB.sign(ENTRY, PUBLIC), PUBLIC);
        assertThat(signed).isEqualTo(BOB.sign(ANN.sign(ENTRY, PUBLIC), PUBLIC));
        assertThat(verify(signed, PUBLIC).facts().get("signers").split(","))
                .hasSize(2)
                .extracting(address -> Address.parse(address).body().hex())
                .isSorted();
    }

    @Test
    void anEntrysExpiryIsAskedForOnceAndThenKept() {
        Input unset = Input.of(Fixtures.entry(0, VOID));
        assertThat(Reviews.refusal(() -> STELLAR.read(unset, PUBLIC)).field()).hasValue("valid-until");
        assertThat(STELLAR.read(unset, Fixtures.with("valid-until", 500)).unsigned())
                .isEqualTo(ENTRY);
        assertThat(code(() -> STELLAR.read(Input.of(ENTRY), Fixtures.with("valid-until", 501))))
                .isEqualTo("expiry-already-set");
    }

    @Test
    void aDelegateSignsInItsOwnPlaceAndAContractsSignatureIsNotWritten() {
        XdrWriter credentials = new XdrWriter()
                .i32(3)
                .i32(1)
                .raw(new byte[32])
                .i64(9)
                .i32(500)
                .raw(VOID)
                .i32(1)
                .i32(0);
        String entry = Fixtures.base64(
                Fixtures.call(BOB.address().write(credentials).raw(VOID).i32(0))
                        .raw(VOID)
                        .i32(0)
                        .bytes());
        AuthorizationEntry signed = AuthorizationEntry.read(Base64.getDecoder().decode(BOB.sign(entry, PUBLIC)));
        assertThat(signed.credentials().slots())
                .extracting(Authorization.Slot::isEmpty)
                .containsExactly(true, false);
        assertThat(signed.signatures().signers(StellarNetwork.PUBLIC)).containsExactly(BOB.address());
        assertThat(code(() -> ANN.sign(entry, PUBLIC))).isEqualTo("unsupported-signature");
    }
}
