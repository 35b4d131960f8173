package org.countersign.chains.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.constellation.Fixtures.CHAIN;
import static org.countersign.chains.constellation.Fixtures.MAINNET;
import static org.countersign.chains.constellation.Fixtures.METAGRAPH;
import static org.countersign.chains.constellation.Fixtures.PARENT;
import static org.countersign.chains.constellation.Fixtures.RECIPIENT;
import static org.countersign.chains.constellation.Fixtures.SENDER;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.Options;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.constellation.codec.TransferBytes;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstellationFormTest {
    private static final Form FORM = CHAIN.forms(MAINNET).get(0);
    private static final Account WATCHED = new Account(Fixtures.SIGNER.key(), "", SENDER);
    private static final Values ONE = Values.of(Map.of(
            "payments.0.to", RECIPIENT, "payments.0.amount", "12.5", "parent-ordinal", "131", "parent-hash", PARENT));

    private static List<Transfer> compose(Values values) {
        return FORM.compose(values, WATCHED, null).stream()
                .map(request -> TransferBytes.read(request.payload()))
                .toList();
    }

    @Test
    void composesFromAnAddressAloneWithTheUsualFeeAndAFreshSalt() {
        Transfer transfer = compose(ONE).get(0);
        assertThat(transfer)
                .isEqualTo(new Transfer(
                        SENDER, RECIPIENT, 1_250_000_000, 200_000, new Transfer.Parent(PARENT, 131), transfer.salt()));
        assertThat(transfer.salt())
                .isBetween(8_725_724_278_030_335L, 9_007_199_254_740_990L)
                .isNotEqualTo(compose(ONE).get(0).salt());
        assertThat(FORM.suggest(Values.NONE, WATCHED, null)).containsEntry("fee", "0.002");
    }

    @Test
    void eachTransferIsTheParentOfTheNext() {
        List<Transfer> chain = compose(ONE.with("fee", "0")
                .with("payments.1.to", METAGRAPH)
                .with("payments.1.amount", "1")
                .with("payments.10.to", RECIPIENT)
                .with("payments.10.amount", "0,00000001"));
        assertThat(chain).extracting(Transfer::amount).containsExactly(1_250_000_000L, 100_000_000L, 1L);
        assertThat(chain).extracting(Transfer::fee).containsOnly(0L);
        assertThat(chain)
                .extracting(Transfer::parent)
                .containsExactly(
                        new Transfer.Parent(PARENT, 131),
                        new Transfer.Parent(chain.get(0).id(), 132),
                        new Transfer.Parent(chain.get(1).id(), 133));
    }

    @Test
    void onlyAFirstDagTransferMayLeaveTheParentsHashOut() {
        Values first = ONE.with("parent-ordinal", "0").with("parent-hash", "");
        assertThat(compose(first).get(0).parent()).isEqualTo(new Transfer.Parent("0".repeat(64), 0));
        assertThat(Reviews.refusal(() -> compose(first.with("token", "DOR"))).field())
                .hasValue("parent-hash");
    }

    @Test
    void aTypedHashIsBroughtToTheSpellingThatIsSigned() {
        Values typed = ONE.with("parent-hash", " 0x" + PARENT.toUpperCase(Locale.ROOT));
        assertThat(compose(typed).get(0).parent().hash()).isEqualTo(PARENT);
    }

    @Test
    void amountsAreInTheChosenToken() {
        Values token = ONE.with("token", "DOR").with("metagraph", METAGRAPH).with("payments.0.amount", "75 DOR");
        assertThat(FORM.coin(token, MAINNET)).isEqualTo(new Coin("DOR", 8));
        assertThat(Fixtures.read(FORM.compose(token, WATCHED, null).get(0).unsigned())
                        .review(Viewpoint.UNKNOWN)
                        .summary())
                .isEqualTo("Send 75 DOR to " + RECIPIENT + ".");
    }

    @ParameterizedTest
    @CsvSource({
        "payments.0.to, " + SENDER,
        "payments.0.to, DAG1hEbe13gVVGXViMKZisVY8uycD65YN1P8ow4P",
        "payments.0.amount, 0",
        "payments.0.amount, 1000000000",
        "payments.0.amount, 0.000000001",
        "fee, -1",
        "parent-ordinal, ''",
        "parent-hash, ''",
        "parent-hash, 94d0",
        "parent-hash, 0000000000000000000000000000000000000000000000000000000000000000",
        "metagraph, DOR",
        "token, 1000"
    })
    void tiesARefusalToItsField(String field, String value) {
        assertThat(Reviews.refusal(() -> compose(ONE.with(field, value))).field())
                .hasValue(field);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void isTheSameInEveryLocale(String language) {
        Options token = new Options(null, Values.NONE.with("token", "fil"));
        Supplier<Review> review =
                () -> CHAIN.read(Input.of(Fixtures.UNSIGNED), token).review(Viewpoint.UNKNOWN);
        Review expected = review.get();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(review.get()).isEqualTo(expected);
            assertThat(compose(ONE).get(0).amount()).isEqualTo(1_250_000_000L);
        } finally {
            Locale.setDefault(before);
        }
    }
}
