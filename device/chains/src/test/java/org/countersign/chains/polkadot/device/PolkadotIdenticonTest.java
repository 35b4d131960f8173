package org.countersign.chains.polkadot.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.Identicon;
import org.countersign.chains.polkadot.codec.Ss58;
import org.junit.jupiter.api.Test;

class PolkadotIdenticonTest {
    @Test
    void hasTheColoursThatOtherWalletsShow() throws IOException {
        List<String> cases;
        try (InputStream file = getClass().getResourceAsStream("/identicons/polkadot.txt")) {
            cases = new String(file.readAllBytes(), UTF_8).lines().skip(1).toList();
        }
        assertThat(cases).hasSize(60);
        for (String line : cases) {
            String[] words = line.split(" ");
            List<Identicon.Dot> dots = PolkadotIdenticon.of(
                            Ss58.parse(words[0]).orElseThrow().account())
                    .dots();
            assertThat(dots).hasSize(19);
            for (int dot = 0; dot < dots.size(); dot++) {
                for (int shift = 0; shift < 32; shift += 8) {
                    // A channel that falls halfway may be rounded either way.
                    assertThat((dots.get(dot).colour() >> shift) & 0xff)
                            .as(words[0])
                            .isCloseTo((HexFormat.fromHexDigits(words[dot + 1]) >> shift) & 0xff, within(1));
                }
            }
        }
    }

    @Test
    void goesRoundToTheLeftFromTheTop() {
        List<Identicon.Dot> dots = PolkadotIdenticon.of(new byte[32]).dots();
        assertThat(Stream.of(0, 1, 2, 3, 5, 17, 18)
                        .map(dots::get)
                        .map(dot -> Math.round(dot.x() * 64) + "," + Math.round(dot.y() * 64)))
                .containsExactly("32,8", "32,20", "22,14", "11,20", "11,32", "42,14", "32,32");
    }
}
