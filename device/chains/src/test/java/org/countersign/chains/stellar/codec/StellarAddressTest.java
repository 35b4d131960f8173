package org.countersign.chains.stellar.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.text;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.countersign.chains.testing.Reviews;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class StellarAddressTest {
    private static final HexFormat HEX = HexFormat.of();

    @TestFactory
    Stream<DynamicTest> takesMuxedAddressesApart() {
        return Vectors.each("stellar/addresses.json", vector -> {
            Address muxed = Address.parse(text(vector, "muxedAddress"));
            assertThat(muxed.base()).hasToString(text(vector, "address"));
            assertThat(Long.toUnsignedString(muxed.muxedId())).isEqualTo(text(vector, "muxedId"));
            assertThat(HEX.formatHex(muxed.hint().array())).isEqualTo(text(vector, "hint"));
        });
    }

    @Test
    void aSecretKeyIsNeverEchoedEvenWhenDamaged() {
        String secret = StrKey.encode('S', new byte[32]);
        for (String typed : List.of(secret.toLowerCase(Locale.ROOT), secret.substring(0, 55))) {
            assertThat(Reviews.refusal(() -> Address.parse(typed)).getMessage())
                    .doesNotContainIgnoringCase(secret.substring(0, 20));
        }
    }
}
