package org.countersign.chains.stellar.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.CAT;
import static org.countersign.chains.stellar.effects.Build.GIFT;
import static org.countersign.chains.stellar.effects.Build.USDC;
import static org.countersign.chains.stellar.effects.Build.XLM;
import static org.countersign.chains.stellar.effects.Build.leaving;
import static org.countersign.chains.stellar.effects.Build.review;
import static org.countersign.chains.stellar.effects.Build.warnings;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Total;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.stellar.compose.Envelopes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StellarTradeEffectsTest {
    /** The id by which the public network knows its pool of XLM and USDC. */
    private static final byte[] XLM_USDC =
            HexFormat.of().parseHex("a468d41d8e9b8f3c7209651608b74b7db7ac9952dcae0cdf24871d1d9c7b0088");

    private static Asset asset(String name) {
        return switch (name) {
            case "XLM" -> Asset.NATIVE;
            case "USDC" -> USDC;
            case "BTC" ->
                Asset.issued("BTC", Address.parse("GDPJALI4AZKUU2W426U5WKMAT6CN3AJRPIIRYR2YM54TL2GDWO5O2MZM"));
            default -> GIFT;
        };
    }

    private static long units(String amount) {
        return Asset.NATIVE.coin().parse(amount).longValueExact();
    }

    @ParameterizedTest
    @CsvSource({
        "true, 1000, XLM, 95, USDC,", "false, 100, USDC, 250, XLM,", "true, 100, XLM, 0.0001, BTC,",
                "true, 0.01, BTC, 900, USDC,", "true, 900000000, GIFT, 10, XLM,", "true, 500, XLM, 1, GIFT,",
        "true, 5000, USDC, 1, XLM, CAUTION", "true, 2, BTC, 0.5, XLM, CAUTION", "false, 1000000, XLM, 1, USDC, CAUTION",
                "true, 5000, USDC, 0.0000001, XLM, DANGER", "true, 5000, GIFT, 0.00001, XLM, DANGER",
                "false, 922337203685.4775807, GIFT, 10, XLM, DANGER",
        "true, 1, GIFT, 0.0000001, XLM, DANGER", "true, 1, GIFT, 0.00001, XLM,"
    })
    void aSwapIsQuietUnlessItsLimitProtectsNothing(
            boolean strictSend, String sent, String from, String received, String to, String severity) {
        Review review =
                review(Build.path(strictSend, asset(from), units(sent), ANN.address(), asset(to), units(received)));
        assertThat(warnings(review)).isEqualTo(severity == null ? List.of() : List.of(severity + " no-price-limit"));
        assertThat(leaving(review))
                .singleElement()
                .asString()
                .startsWith((strictSend ? "" : "at most ") + sent + " " + from);
        assertThat(Build.totals(review, Total.Direction.IN))
                .singleElement()
                .asString()
                .startsWith((strictSend ? "at least " : "") + received + " " + to);
        assertThat(review.recipients()).isEmpty();
    }

    @Test
    void aPathPaymentSaysWhoGetsTheProceeds() {
        assertThat(review(Build.path(true, Asset.NATIVE, 10 * XLM, ANN.address(), USDC, XLM))
                        .summary())
                .startsWith("Swap 10 XLM for at least 1 USDC on ");
        assertThat(review(Build.path(false, Asset.NATIVE, 10 * XLM, CAT.address(), USDC, XLM))
                        .summary())
                .startsWith("Spend at most 10 XLM to send 1 USDC to " + CAT);
    }

    @Test
    void aPaymentInItsOwnAssetCanLoseOnlyByWayOfOthers() {
        byte[] direct = Build.path(true, Asset.NATIVE, 100 * XLM, CAT.address(), Asset.NATIVE, XLM);
        byte[] roundabout = USDC.write(new XdrWriter()
                        .raw(Arrays.copyOf(direct, direct.length - 4))
                        .i32(1))
                .bytes();

        assertThat(warnings(review(direct))).isEmpty();
        assertThat(warnings(review(roundabout))).containsExactly("CAUTION no-price-limit");
        assertThat(review(roundabout).effects().all().get(0).text()).endsWith("by way of USDC.");
    }

    @Test
    void anOfferOfNothingFreesWhatWasOffered() {
        Effects effects =
                Fixtures.review(Fixtures.SAMPLES.get("sell-offer-remove")).effects();

        assertThat(effects.of(Effect.Kind.UNLOCK)).hasSize(1);
        assertThat(effects.totals()).isEmpty();
    }

    @Test
    void aWithdrawalPromisesItsFloors() {
        Review review = review(Envelopes.operation(23)
                .raw(XLM_USDC)
                .i64(XLM)
                .i64(40 * XLM)
                .i64(10 * XLM)
                .bytes());

        assertThat(review.summary())
                .startsWith("Cash in 1 shares")
                .contains("for at least 40 XLM and at least 10 USDC");
        assertThat(Build.totals(review, Total.Direction.IN)).containsExactly("at least 40 XLM", "at least 10 USDC");
        assertThat(warnings(review)).isEmpty();
    }

    @Test
    void pathPaymentsToAStrangerNeverPassForSwaps() {
        byte[] path = Build.path(true, Asset.NATIVE, 10 * XLM, CAT.address(), USDC, XLM);
        Review review = review(path, path, path, path);
        assertThat(review.summary()).contains("40 XLM", CAT.toString());
        assertThat(review.recipients()).containsExactly(CAT.toString());
        assertThat(Build.totals(review, Total.Direction.IN)).isEmpty();
    }

    @Test
    void anOfferCountsTheMostItCanCostAndPromisesNothing() {
        Review review = review(
                Build.offer(true, Asset.NATIVE, USDC, 10 * XLM, 10, 3),
                Build.offer(false, Asset.NATIVE, USDC, 6 * XLM, 1, 4),
                Build.pay(BOB, XLM));
        assertThat(review.summary())
                .contains("buy 10 USDC for at most 33.3333334 XLM", "sell 6 XLM for at least 1.5 USDC");
        assertThat(leaving(review)).containsExactly("at most 40.3333334 XLM");
        assertThat(Build.totals(review, Total.Direction.IN)).isEmpty();
        assertThat(warnings(review)).isEmpty();
        assertThat(warnings(review(Build.offer(false, Asset.NATIVE, USDC, 9000 * XLM, 1, 1_000_000))))
                .containsExactly("CAUTION no-price-limit");
        assertThat(leaving(review(Build.offer(true, Asset.NATIVE, GIFT, Long.MAX_VALUE, 2, 1))))
                .containsExactly("at most 1844674407370.9551614 XLM");
    }

    private static byte[] deposit(byte[] pool, int lowest, int highest) {
        return Envelopes.operation(22)
                .raw(pool)
                .i64(400 * XLM)
                .i64(100 * XLM)
                .i32(lowest)
                .i32(100)
                .i32(highest)
                .i32(100)
                .bytes();
    }

    @Test
    void aPoolsAssetsAreNamedWhereItsIdCanBeMatched() {
        Review known = review(deposit(XLM_USDC, 390, 410));
        assertThat(leaving(known)).containsExactly("at most 400 XLM", "at most 100 USDC");
        assertThat(warnings(known)).isEmpty();

        byte[] pool = new Pools.Pair(Asset.NATIVE, GIFT).pool().body().array();
        assertThat(warnings(review(deposit(pool, 390, 410)))).containsExactly("NOTE pool-assets");
        byte[] trust = GIFT.write(Envelopes.operation(6).i32(3).i32(0).i32(0))
                .i32(30)
                .i64(Long.MAX_VALUE)
                .bytes();
        assertThat(leaving(review(trust, deposit(pool, 390, 410))))
                .containsExactly("at most 400 XLM", "at most 100 " + GIFT);
        assertThat(leaving(review(trust, deposit(XLM_USDC, 390, 410))))
                .as("a trustline to another pool does not rename this one's assets")
                .containsExactly("at most 400 XLM", "at most 100 USDC");
    }

    @Test
    void poolLimitsThatTakeAnyPriceAreCalledOut() {
        assertThat(warnings(review(deposit(XLM_USDC, 1, Integer.MAX_VALUE)))).containsExactly("CAUTION no-price-limit");
        assertThat(warnings(review(deposit(XLM_USDC, 100, 1000)))).containsExactly("CAUTION no-price-limit");
        assertThat(warnings(review(deposit(XLM_USDC, 100, 999)))).isEmpty();
        assertThat(warnings(review(Envelopes.operation(23)
                        .raw(XLM_USDC)
                        .i64(XLM)
                        .i64(1)
                        .i64(1)
                        .bytes())))
                .containsExactly("CAUTION no-price-limit");
    }

    @Test
    void assetsThatShareACodeAreNeverAddedUp() {
        Asset otherBitcoin =
                Asset.issued("BTC", Address.parse("GBVOL67TMUQBGL4TZYNMY3ZQ5WGQYFPFD5VJRWXR72VA33VFNL225PL5"));
        Asset imitation = Asset.issued("USDC", CAT.address());
        Review review = review(Stream.of(asset("BTC"), otherBitcoin, USDC, imitation)
                .map(asset -> Envelopes.payment(BOB.address(), asset, XLM))
                .toArray(byte[][]::new));
        assertThat(leaving(review))
                .containsExactly("1 " + asset("BTC"), "1 " + otherBitcoin, "1 USDC", "1 " + imitation);
        assertThat(review.recipients()).containsExactly(BOB.toString());
    }
}
