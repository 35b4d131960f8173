package org.countersign.chains.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.countersign.chains.InputException;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.testing.Reviews;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    private static final String JSON = "{\"fee\": 1234567, \"memo\": \"caf\u00e9 rent\", \"key\": \"02937e1b9294\"}";

    static Stream<byte[]> spellings() {
        Stream<String> texts = Stream.of(
                JSON,
                "\ufeff" + JSON + "\r\n",
                "```json\r\n" + JSON + "\r\n```",
                "`" + JSON + "`",
                "'" + JSON + "'",
                "\"" + JSON + "\"",
                "\"" + JSON.replace("\"", "\\\"") + "\"",
                "\"" + JSON.replace("\"", "\"\"") + "\"",
                "\u00a0\u200b" + JSON.replace(": ", ":\u00a0") + "\u00a0",
                JSON.replaceAll("\"([^\"]*)\"", "\u201c$1\u201d"),
                JSON.replace("937e", "93\r\n7e").replace("345", "3\n45").replace("memo", "me\nmo"));
        Stream<byte[]> encodings = Stream.of(
                        "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252")
                .map(name -> JSON.getBytes(Charset.forName(name)));
        return Stream.concat(texts.map(text -> text.getBytes(UTF_8)), encodings);
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsJsonHoweverItWasSavedOrPasted(byte[] spelling) {
        assertThat(Json.compact(Input.of(spelling).json()))
                .isEqualTo("{\"fee\":1234567,\"memo\":\"caf\\u00E9 rent\",\"key\":\"02937e1b9294\"}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ff03ab",
                "0xFF03AB",
                " \"0Xff03ab\"\r\n",
                "ff 03\u00a0ab",
                "```\nff0\n3ab\n```",
                "\u201cff03ab\u201d"
            })
    void readsHexHoweverItWasPasted(String spelling) {
        assertThat(Input.of(spelling).hex()).asHexString().isEqualTo("FF03AB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"a\":1,\"a\":2}", "{} {}", "{\"a\":", "{\"a\":1e999999999}", "{\"memo\":\"two\nlines\"}"})
    void refusesJsonThatCouldBeReadTwoWays(String text) {
        assertThat(Reviews.refusal(() -> Input.of(text).json()).explanation().code())
                .isEqualTo("malformed");
    }

    @Test
    void refusesWhatIsTooDeepOrTooLarge() {
        assertThat(Reviews.refusal(() -> Json.parse("[".repeat(100_000)))).hasMessageContaining("nested");
        assertThat(Reviews.refusal(() -> Json.parse("[" + "1,".repeat(300_000) + "1]")))
                .hasMessageContaining("too many");
        assertThat(Reviews.refusal(() -> Input.of(new byte[Input.MOST_BYTES + 1])))
                .hasMessageContaining("8 MB");
    }

    @net.jqwik.api.Provide
    net.jqwik.api.Arbitrary<Mutations.Mutant> mutants() {
        return Mutations.of(spellings().toList());
    }

    @Property(seed = "3", tries = 2000)
    void damagedTextGivesJsonOrOurOwnError(@ForAll("mutants") Mutations.Mutant mutant) {
        try {
            assertThat(Input.of(mutant.changed()).json()).isNotNull();
        } catch (InputException e) {
            assertThat(e.getMessage()).doesNotContain("rent");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Cp1251, windows-1251",
        "MS932, windows-31j",
        "GBK, GBK",
        "UTF-8, windows-1252",
        "ANSI_X3.4-1968, windows-1252",
        "Cp9999, windows-1252"
    })
    void legacyTextIsInThisComputersCodePageOrElseTheWestern(String ofThisComputer, String expected) {
        assertThat(Text.legacyCharset(ofThisComputer).name()).isEqualTo(expected);
    }
}
