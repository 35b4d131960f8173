package org.countersign.chains;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CoinTest {
    @Property(seed = "19", tries = 2000)
    void writesAmountsAsBigDecimalDoes(
            @ForAll BigInteger digits,
            @ForAll @IntRange(max = 20) int zeros,
            @ForAll @IntRange(max = 38) int decimals) {
        BigInteger units = digits.multiply(BigInteger.TEN.pow(zeros));

        assertThat(new Coin("X", decimals).plain(units))
                .isEqualTo(new BigDecimal(units, decimals).stripTrailingZeros().toPlainString());
    }
}
