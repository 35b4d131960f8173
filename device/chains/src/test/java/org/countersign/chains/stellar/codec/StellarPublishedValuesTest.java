package org.countersign.chains.stellar.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.STELLAR;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.chains.Options;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.stellar.AppReview;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The test values of the app and the SEPs, which belong to others and are not part of the project. */
class StellarPublishedValuesTest {
    private static final String TEST_CASES = "stellar/public/app-stellar-testcases";

    @TestFactory
    Stream<DynamicTest> predictsTheAppsOwnExpectedScreens() throws IOException {
        byte[] signer = Address.parse("GDUTHCF37UX32EMANXIL2WOOVEDZ47GHBTT3DYKU6EKM37SOIZXM2FN7")
                .body()
                .array();
        Set<AppReview.Setting> all = EnumSet.allOf(AppReview.Setting.class);
        List<String> names;
        try (Stream<Path> files = Files.list(Vectors.file(TEST_CASES))) {
            names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".raw"))
                    .sorted()
                    .toList();
        }
        assertThat(names).hasSize(142);
        return DynamicTest.stream(names.stream(), name -> name, name -> {
            byte[] payload = Files.readAllBytes(Vectors.file(TEST_CASES).resolve(name));
            boolean entry = name.startsWith("soroban_auth");
            AppReview shown =
                    entry ? AppReview.authorization(payload, all) : AppReview.transaction(payload, signer, all);
            assertThat(shown.verdict()).isEqualTo(AppReview.Verdict.SHOWN);
            assertThat(shown.rows().stream().map(row -> row.label() + "; " + row.value()))
                    .containsExactlyElementsOf(
                            Files.readAllLines(Vectors.file(TEST_CASES).resolve(name.replace(".raw", ".txt"))));
            if (!entry) {
                byte[] envelope =
                        new XdrWriter().raw(payload, 32, payload.length).i32(0).bytes();
                assertThat(Fixtures.review(Fixtures.base64(envelope)).summary())
                        .endsWith(" on the Stellar public network.");
            }
        });
    }

    @Test
    void knowsTheAppsTokensAndNoOthers() {
        assertThat(KnownTokens.on(StellarNetwork.PUBLIC).stream()
                        .map(asset -> List.of(
                                asset.code(),
                                String.valueOf(asset.issuer()),
                                asset.contract(StellarNetwork.PUBLIC).toString(),
                                "" + asset.coin().decimals())))
                .containsExactlyInAnyOrderElementsOf(Vectors.cases("stellar/public/known-tokens.json").stream()
                        .map(token -> Stream.of("name", "issuer", "contract", "decimals")
                                .map(field -> text(token, field))
                                .toList())
                        .toList());
    }

    private static JsonNode sep(String name) throws IOException {
        return Json.parse(Files.readString(Vectors.file("stellar/public/sep-test-values.json")))
                .get(name);
    }

    @Test
    void takesTheValidStrkeysAndNoInvalidOne() throws IOException {
        assertThat(Vectors.texts(sep("sep23"), "valid")).isNotEmpty().allSatisfy(key -> {
            assertThat(StrKey.decode(key)).isPresent();
            if (key.matches("[GM].*")) {
                assertThat(Address.parse(key)).hasToString(key);
            }
        });
        assertThat(Vectors.texts(sep("sep23"), "invalid"))
                .isNotEmpty()
                .allSatisfy(key ->
                        assertThat(Fixtures.code(() -> Address.parse(key))).isEqualTo("bad-address"));
    }

    @Test
    void verifiesThePublishedMessages() throws IOException {
        assertThat(sep("sep53")).isNotEmpty().allSatisfy(example -> {
            byte[] key = Address.parse(text(example, "address")).body().array();
            SignedMessage message = new SignedMessage(
                    Vectors.bytes(example, "message"), key, Vectors.bytes(example, "signature"), Map.of());
            assertThat(STELLAR.verifyMessage(message, Options.NONE).valid()).isTrue();
        });
    }
}
