package org.countersign.chains.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.countersign.chains.Bip32Path;
import org.countersign.chains.Coin;
import org.countersign.chains.testing.Reviews;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedValuesTest {
    private static final Coin SXP = new Coin("SXP", 8);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12.5|1250000000",
                "12,5|1250000000",
                ".5|50000000",
                "0,125|12500000",
                "1.000|100000000",
                "1,234.50|123450000000",
                "1.234,5|123450000000",
                "1\u00a0234,5|123450000000",
                "1,000,000|100000000000000",
                "1234,567|123456700000",
                "3 sxp|300000000",
                "0.000000010|1",
                "\u0661\u0662\u066b\u0665|1250000000"
            })
    void readsAmountsThatHaveOneMeaning(String typed, long units) {
        assertThat(SXP.parse(typed)).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,000|ambiguous-amount",
                "12,345|ambiguous-amount",
                "0.000000001|too-many-decimals",
                "-1|bad-amount",
                "1e3|bad-amount",
                "1,23,4|bad-amount",
                "1.2.3|bad-amount",
                "1 DOT|bad-amount",
                "1 2|bad-amount",
                "SXP|bad-amount"
            })
    void neverGuessesOrRoundsAnAmount(String typed, String code) {
        assertThat(Reviews.refusal(() -> SXP.parse(typed)).explanation().code()).isEqualTo(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m/44'/3333'/0'/0/7", "44h/3333H/0h/0/7", " M/44\u2019/3333\u2019/0\u2019/0/7 "})
    void readsPathsHoweverTheyAreWritten(String typed) {
        assertThat(Bip32Path.parse(typed)).hasToString("m/44'/3333'/0'/0/7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "m", "m/44'/", "44''", "2147483648", "-1", "1/2/3/4/5/6/7/8/9/10/11"})
    void refusesWhatIsNoPath(String typed) {
        assertThat(Reviews.refusal(() -> Bip32Path.parse(typed)).explanation().code())
                .isEqualTo("bad-path");
    }

    @Test
    void showsHiddenCharactersAndKeepsTheRest() {
        assertThat(Visible.of("caf\u00e9\r\n\u202etxt\u001b[2J\u200b\r"))
                .isEqualTo("caf\u00e9\n<U+202E>txt<U+001B>[2J<U+200B><U+000D>");
    }
}
