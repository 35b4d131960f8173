package org.countersign.chains.constellation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.countersign.chains.constellation.Fixtures.CHAIN;
import static org.countersign.chains.constellation.Fixtures.METAGRAPH;
import static org.countersign.chains.constellation.Fixtures.RAW;
import static org.countersign.chains.constellation.Fixtures.RECIPIENT;
import static org.countersign.chains.constellation.Fixtures.SENDER;
import static org.countersign.chains.constellation.Fixtures.SIGNED;
import static org.countersign.chains.constellation.Fixtures.SIGNER;
import static org.countersign.chains.constellation.Fixtures.UNSIGNED;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstellationEffectsTest {
    private static Review transfer(String json, Values values) {
        return CHAIN.read(Input.of(json), new Options(null, values)).review(Viewpoint.UNKNOWN);
    }

    private static Review stargazer(String content, String metadata) {
        String json = "{\"content\":\"" + content + "\",\"metadata\":{" + metadata.replace('\'', '"') + "}}";
        return CHAIN.message(Base64.getEncoder().encode(json.getBytes(UTF_8)), Options.NONE)
                .review(new Viewpoint(SIGNER, null));
    }

    private static List<Kind> kinds(Review review) {
        return review.effects().all().stream().map(Effect::kind).toList();
    }

    @Test
    void aTransferIsOnePaymentAndItsFee() {
        Effects effects = transfer(UNSIGNED.replace("\"fee\":0", "\"fee\":200000"), Values.NONE)
                .effects();

        assertThat(effects.signer()).isEqualTo(Party.account(SENDER));
        assertThat(effects.all())
                .extracting(Effect::kind, effect -> effect.amount().text(), Effect::warnings)
                .containsExactly(tuple(Kind.PAY, "12.5 DAG", List.of()), tuple(Kind.FEE, "0.002 DAG", List.of()));
    }

    @Test
    void countsATokenUnderItsMetagraphAndNeverAsDag() {
        Effect payment = transfer(UNSIGNED, Values.NONE.with("token", "DOR").with("metagraph", METAGRAPH))
                .effects()
                .of(Kind.PAY)
                .get(0);

        assertThat(payment.amount().asset().kind()).isEqualTo(Denomination.Kind.UNLISTED_TOKEN);
        assertThat(payment.text()).isEqualTo("Send 12.5 DOR (metagraph " + METAGRAPH + ") to " + RECIPIENT + ".");
        assertThat(payment.warnings()).map(Warning::code).containsExactly("token-not-signed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DAGSTARDUSTCOLLECTIVEHZOIPHXZUBFGNXWJETZVSPAPAHMLXS",
                "DAG0qgcEbMk8vQL6VrnbhMreNeEFXk12v1BvERCb",
                "DAG2KQrN97LpA5gRerJAQ5mDuy6kjC2dDtMr58fe",
                "DAG0Ch2kLMWV6kxdDouLcsHzJdtTNbQurtdVQsL1",
                "DAG79sKbzxfUB1UmjePJAeyNWt7ghYdPiya8LPPa",
                "DAG3qccrwmjRcQLa7sRtRioHFE8GRyf2XxC1PJ3j",
                "DAG0y9cvwP9hgTMNoSbXYgjyroCNPirzkHagsuqk"
            })
    void warnsOfEveryAddressThatNodesBarFromSpending(String locked) {
        Review review = transfer(UNSIGNED.replace(RECIPIENT, locked), Values.NONE);

        assertThat(review.effects().of(Kind.PAY).get(0).warnings())
                .extracting(Warning::code, Warning::severity)
                .containsExactly(tuple("locked-recipient", Warning.Severity.DANGER));
        assertThat(review.warnings().get(0).message()).contains(locked);
    }

    @ParameterizedTest
    @CsvSource({"199999, NOTE", "100000000,", "100000001, CAUTION", "999999999, CAUTION", "1000000000, DANGER"})
    void warnsOfAFeeByItsSize(long fee, Warning.Severity severity) {
        Review review = transfer(UNSIGNED.replace("\"fee\":0", "\"fee\":" + fee), Values.NONE);

        assertThat(review.effects().of(Kind.FEE).get(0).warnings())
                .extracting(Warning::severity)
                .isEqualTo(Stream.ofNullable(severity).toList());
    }

    private static String withParent(int ordinal, String hashDigit) {
        return UNSIGNED.replaceAll("\"ordinal\":\\d+", "\"ordinal\":" + ordinal)
                .replaceAll("\"hash\":\"\\w+", "\"hash\":\"" + hashDigit.repeat(64));
    }

    @ParameterizedTest
    @CsvSource({
        "mainnet, 0, 0,,",
        "mainnet, 0, a,, probably-a-token",
        "mainnet, 0, 0, DOR, spends-dag",
        "testnet, 0, 0,, valid-on-mainnet",
        "testnet, 1, a,,"
    })
    void warnsOfWhatElseAFirstTransferCouldSpend(
            String network, int ordinal, String hashDigit, String token, String code) {
        Values values =
                token == null ? Values.NONE : Values.NONE.with("token", token).with("metagraph", METAGRAPH);
        Review review = CHAIN.read(
                        Input.of(withParent(ordinal, hashDigit)), new Options(CHAIN.network(network), values))
                .review(Viewpoint.UNKNOWN);

        assertThat(review.effects().of(Kind.PAY).get(0).warnings())
                .extracting(Warning::code)
                .isEqualTo(Stream.ofNullable(code).toList());
    }

    @Test
    void reportsASignedTransferAsAResult() {
        assertThat(CHAIN.open(Input.of(SIGNED), Options.NONE)).isInstanceOf(Reading.AlreadySigned.class);
        assertThat(CHAIN.open(Input.of(UNSIGNED), Options.NONE)).isInstanceOf(Reading.Signable.class);
    }

    @Test
    void saysThatARequestSignsInAndIsQuietAboutItsNonceAndOwnAddress() {
        Review review = stargazer("Sign in to example.org", "'nonce':4711,'address':'" + SENDER + "'");

        assertThat(review.summary()).isEqualTo("Sign a message that reads as a sign-in to example.org.");
        assertThat(kinds(review)).containsExactly(Kind.SIGN_IN);
        assertThat(Reviews.warningCodes(review)).containsExactly("blind-signing", "needs-blind-signing");
    }

    @Test
    void saysThatARequestGivesPermission() {
        Review review = stargazer("Allow " + RECIPIENT + " to claim my rewards", "");

        assertThat(kinds(review)).containsExactly(Kind.GRANT);
        assertThat(review.recipients()).containsExactly(RECIPIENT);
    }

    @Test
    void neverLetsMetadataHideAnAccountOrAnAmountBehindASignIn() {
        Review review = stargazer("Sign in", "'to':'" + RECIPIENT + "','n':5000");

        assertThat(kinds(review)).containsExactly(Kind.SIGN_IN, Kind.UNKNOWN);
        assertThat(review.warnings().get(0).severity()).isEqualTo(Warning.Severity.DANGER);
        assertThat(review.warnings().get(0).message()).contains(RECIPIENT, "5000");
        assertThat(kinds(stargazer("Sign in", "'maxAmount':5000"))).contains(Kind.UNKNOWN);
    }

    @Test
    void doesNotUnderstandARequestThatItCannotShowWhole() {
        byte[] nested = Base64.getEncoder().encode("{\"content\":\"Sign in\",\"metadata\":{\"a\":{}}}".getBytes(UTF_8));

        for (String raw : List.of(new String(nested, UTF_8), new String(nested, UTF_8).replaceAll(".{8}", "$0\n"))) {
            assertThat(kinds(CHAIN.message(raw.getBytes(UTF_8), RAW).review(Viewpoint.UNKNOWN)))
                    .containsExactly(Kind.UNKNOWN);
        }
    }

    @TestFactory
    Stream<DynamicTest> everyTransferHasItsPaymentAndFeeSignedOrNot() {
        return Vectors.each("constellation/transactions.json", vector -> {
            JsonNode value = Json.parse(Vectors.text(vector, "input")).path("value");
            Effects effects =
                    transfer(Vectors.text(vector, "input"), Values.NONE).effects();

            assertThat(effects.all())
                    .map(effect -> effect.amount().units())
                    .containsExactly(
                            new BigInteger(value.path("amount").asText()),
                            new BigInteger(value.path("fee").asText()));
            assertThat(effects.recipients())
                    .containsExactly(value.path("destination").asText());
            assertThat(Fixtures.verify(Vectors.text(vector, "signed")).review().effects())
                    .isEqualTo(effects);
        });
    }
}
