package org.countersign.chains.stellar.effects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.CAT;
import static org.countersign.chains.stellar.effects.Build.XLM;
import static org.countersign.chains.stellar.effects.Build.i128;
import static org.countersign.chains.stellar.effects.Build.leaving;
import static org.countersign.chains.stellar.effects.Build.review;
import static org.countersign.chains.stellar.effects.Build.value;
import static org.countersign.chains.stellar.effects.Build.warnings;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Total;
import org.countersign.chains.review.Warning;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.ScValue;
import org.countersign.chains.stellar.codec.Xdr;
import org.countersign.chains.stellar.codec.XdrWriter;
import org.countersign.chains.testing.Reviews;
import org.junit.jupiter.api.Test;

class StellarContractEffectsTest {
    @Test
    void paysAMuxedContractUnderItsOwnAddressAndOnlyByHash() {
        Fixtures.Person payer = new Fixtures.Person("payer");
        byte[] muxed = HexFormat.of()
                .parseHex("00000012" + "00000005" + "0000000000000007"
                        + "ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb");
        String address = "WDFJPAISZIN33SX2YIY3HGRD3RG2PBXP7AKHYTTSXGAHPBNP5ZELWAAAAAAAAAAAA6XOY";
        Review review = Build.review(Build.invoke(Build.call(
                Build.XLM_CONTRACT, "transfer", Build.value(payer.address()), muxed, Build.i128(Build.XLM))));

        assertThat(review.recipients()).containsExactly(address);
        assertThat(review.fields()).extracting(Row::label, Row::value).contains(tuple("Muxed id", "7"));
        assertThat(review.fields())
                .filteredOn(row -> row.label().equals("Underlying contract"))
                .singleElement()
                .extracting(Row::value)
                .asString()
                .startsWith("CDFJPAIS");
        assertThat(review.warnings()).extracting(Warning::code).contains("needs-hash-signing");
        assertThat(Reviews.refusal(() -> Address.parse(address))).hasMessageContaining("address of a contract");
    }

    private static final Address TOKEN = Build.contract(1);
    private static final byte[] ROUTER = Build.call(Build.contract(2), "route");

    private static Review nested(byte[]... calls) {
        byte[][] nodes = Stream.of(calls).map(Build::node).toArray(byte[][]::new);
        return review(Build.invoke(ROUTER, Build.own(Build.node(ROUTER, nodes))));
    }

    private static byte[] approve(long units) {
        return Build.call(
                TOKEN,
                "approve",
                value(ANN.address()),
                value(CAT.address()),
                i128(units),
                new XdrWriter().i32(3).i32(900).bytes());
    }

    @Test
    void aCallAndItsAuthorizationCountOnceButTwoNestedCallsTwice() {
        byte[] transfer = Build.transfer(Build.XLM_CONTRACT, ANN, BOB, 5 * XLM);
        Review direct = review(Build.invoke(transfer, Build.own(Build.node(transfer))));
        assertThat(leaving(direct)).containsExactly("5 XLM");
        assertThat(direct.warnings()).isEmpty();
        assertThat(leaving(nested(transfer, transfer))).containsExactly("10 XLM");
    }

    @Test
    void everyStandardFunctionOfAnUnlistedTokenIsUnderstood() {
        byte[] ann = value(ANN.address());
        byte[] bob = value(BOB.address());
        Review review = nested(
                Build.transfer(TOKEN, ANN, CAT, 1),
                Build.call(TOKEN, "transfer_from", bob, ann, bob, i128(20)),
                Build.call(TOKEN, "burn", ann, i128(300)),
                Build.call(TOKEN, "burn_from", bob, ann, i128(4000)),
                approve(7));
        assertThat(leaving(review)).containsExactly("4321 base units of the token " + TOKEN);
        assertThat(review.effects().of(Effect.Kind.GRANT))
                .singleElement()
                .extracting(Effect::to)
                .isEqualTo(Party.account(CAT.toString()));
        assertThat(warnings(review)).contains("DANGER token-approval", "CAUTION nested-token-call");
        assertThat(review.summary()).contains("4321 base units", "let " + CAT + " spend 7 base units");
    }

    @Test
    void anAllowanceOfNothingIsARevocation() {
        Review review = review(Build.invoke(approve(0)));
        assertThat(review.effects().of(Effect.Kind.REVOKE)).hasSize(1);
        assertThat(warnings(review)).containsExactly("NOTE unknown-contract-call");
    }

    @Test
    void callsThatNeedNeverRunNeitherShrinkWhatLeavesNorPromiseAnything() {
        Review review = nested(
                Build.transfer(Build.XLM_CONTRACT, ANN, CAT, 90 * XLM),
                Build.transfer(Build.XLM_CONTRACT, ANN, CAT, -89 * XLM),
                Build.transfer(Build.XLM_CONTRACT, CAT, ANN, 500 * XLM));
        assertThat(leaving(review)).containsExactly("90 XLM");
        assertThat(Build.totals(review, Total.Direction.IN)).containsExactly("at most 500 XLM");
        assertThat(review.effects().net()).isEmpty();
    }

    @Test
    void anyOtherCallIsUnknownWithEveryAddressAndAmount() {
        byte[] deep = Build.join(new XdrWriter().i32(ScValue.VECTOR).i32(1), value(CAT.address()), i128(123_456));
        byte[] spelled = new XdrWriter().i32(14).raw(Xdr.string(BOB.toString())).bytes();
        for (int padding : List.of(1, 5000)) {
            byte[] filler =
                    new XdrWriter().i32(14).raw(Xdr.string("x".repeat(padding))).bytes();
            Review review = review(Build.invoke(Build.call(Build.XLM_CONTRACT, "transfer", filler, deep, spelled)));
            assertThat(review.effects().of(Effect.Kind.UNKNOWN))
                    .singleElement()
                    .extracting(Effect::text)
                    .asString()
                    .contains(CAT.toString(), BOB.toString(), "123456")
                    .hasSizeLessThan(600);
            assertThat(review.recipients()).contains(CAT.toString(), BOB.toString());
            assertThat(warnings(review)).contains("DANGER not-understood");
        }
    }

    @Test
    void anAddressInAMapIsFoundAsKeyOrValue() {
        byte[] map = new XdrWriter()
                .i32(17)
                .i32(1)
                .i32(1)
                .raw(value(BOB.address()))
                .raw(value(CAT.address()))
                .bytes();

        assertThat(review(Build.invoke(Build.call(TOKEN, "pay", map))).recipients())
                .contains(BOB.toString(), CAT.toString());
    }

    @Test
    void aNegativeTransferIsNotUnderstood() {
        assertThat(warnings(review(Build.invoke(Build.transfer(Build.XLM_CONTRACT, ANN, CAT, -1)))))
                .contains("DANGER not-understood");
    }

    @Test
    void onlyANestedCallThatMovesOrGrantsIsWarnedOf() {
        assertThat(warnings(nested(Build.transfer(TOKEN, ANN, CAT, 1)))).contains("CAUTION nested-token-call");
        assertThat(warnings(nested(approve(7)))).contains("CAUTION nested-token-call");
        assertThat(warnings(nested(approve(0)))).doesNotContain("CAUTION nested-token-call");
    }

    @Test
    void aSpenderIsNamedBesideTheHolderWhoPays() {
        byte[] call = Build.call(
                Build.XLM_CONTRACT,
                "transfer_from",
                value(ANN.address()),
                value(BOB.address()),
                value(CAT.address()),
                i128(XLM));
        Review review = review(Build.invoke(call));

        assertThat(Reviews.movements(review)).startsWith("PAY 1 XLM from " + BOB + " to " + CAT);
        assertThat(review.effects().all().get(0).text()).contains("out of the allowance of " + ANN);
    }

    private static final byte[] TWO_TRANSFERS = Build.node(
            Build.transfer(Build.XLM_CONTRACT, ANN, BOB, 2 * XLM),
            Build.node(Build.transfer(Build.XLM_CONTRACT, ANN, CAT, 5 * XLM)));

    @Test
    void anEntryThatComesAloneCountsItsRootAndWhatIsNested() {
        Review review = Fixtures.review(Fixtures.base64(Build.separate(ANN.address(), TWO_TRANSFERS)));

        assertThat(Reviews.movements(review)).containsExactly("PAY 2 XLM to " + BOB, "PAY 5 XLM to " + CAT, "OTHER");
        assertThat(review.effects().all().get(2).text()).contains(ANN + " until ledger 500");
    }

    @Test
    void soDoesAPreimageWhichIsSeenFromTheSigningKey() {
        byte[] network = Hashes.sha256("Public Global Stellar Network ; September 2015".getBytes(UTF_8));
        byte[] preimage = new XdrWriter()
                .i32(9)
                .raw(network)
                .i64(9)
                .i32(500)
                .raw(TWO_TRANSFERS)
                .bytes();
        Review review = Build.seenBy(ANN, preimage);

        assertThat(Reviews.movements(review)).containsExactly("PAY 2 XLM to " + BOB, "PAY 5 XLM to " + CAT, "OTHER");
        assertThat(review.effects().all().get(2).text()).contains("any account that the signing key can sign for");
    }
}
