package org.countersign.chains.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.form.Values;
import org.countersign.chains.testing.Reviews;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecretsTest {
    private static final String PHRASE =
            "glory promote mansion idle axis finger extra february uncover one trip resource";

    static Stream<String> secrets() {
        byte[] walletImportFormat = new byte[34];
        Arrays.fill(walletImportFormat, (byte) 1);
        walletImportFormat[0] = (byte) 0x80;
        return Stream.of(
                PHRASE,
                PHRASE.toUpperCase(Locale.ROOT).replace(" ", ",\r\n"),
                "My words: " + PHRASE.replace(" ", " 2. ") + " - keep safe",
                PHRASE.replace("finger", "fingre"),
                "{\"mnemonic\": \"" + PHRASE + "\"}",
                "abandon ".repeat(11) + "about",
                "S" + "A7".repeat(27) + "B",
                Base58.encodeChecked(walletImportFormat),
                "{\"privateKey\": \"" + "1f".repeat(32) + "\"}",
                "-----BEGIN EC PRIVATE KEY-----\nMHQCAQEEIA");
    }

    @ParameterizedTest
    @MethodSource("secrets")
    void refusesASecretWithoutEchoingIt(String secret) {
        List<InputException> refusals = List.of(
                Reviews.refusal(() -> Input.of(secret.getBytes(UTF_16LE))),
                Reviews.refusal(() -> Values.of(Map.of("memo", secret))),
                Reviews.refusal(() -> Bip32Path.parse(secret)));
        for (InputException refusal : refusals) {
            assertThat(refusal.explanation().code()).isEqualTo("secret");
            assertThat(refusal.getMessage()).doesNotContain(secret.substring(12, 24));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Please confirm that this address belongs to the company and that you will pay every open invoice before next month",
                "hello hello hello hello hello hello hello hello hello hello hello hello hello hello",
                "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ GCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2BQ5B"
            })
    void letsOrdinaryTextThrough(String text) {
        assertThat(Secrets.refuse(text)).isEqualTo(text);
    }
}
