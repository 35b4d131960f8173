package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.countersign.app.core.ChainWords;
import org.countersign.app.testing.Cli;
import org.countersign.chains.Chain;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every chain's example, and the files made from it, spelled as people bring them and under other locales. */
@ParameterizedClass
@MethodSource("org.countersign.app.core.ChainWordsTest#chains")
class InputAsBroughtTest {
    private final ChainWords words;
    private final String example;
    private Cli cli;

    InputAsBroughtTest(Chain chain) {
        words = ChainWords.of(chain);
        example = new String(words.example(), UTF_8).strip();
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private Cli.Run run(byte[] input, String... command) {
        Stream<String> network = words.exampleNetwork().stream().flatMap(id -> Stream.of("--network", id));
        return cli.run(
                input,
                Stream.of(Stream.of(command), Stream.of("-", "--json"), network)
                        .flatMap(part -> part)
                        .toArray(String[]::new));
    }

    private static Stream<byte[]> spellings(String text) {
        Stream<String> texts = Stream.of(
                "\ufeff" + text,
                text.replace("\n", "\r\n") + "\r\n",
                "\u00a0 " + text + " \u200b\n\n",
                "```text\n" + text + "\n```\n",
                "\u201c" + text + "\u201d",
                "'" + text + "'",
                text.replaceAll("([0-9A-Za-z+/]{30})(?=[0-9A-Za-z+/]{4})", "$1\r\n"));
        return Stream.concat(
                texts.map(each -> each.getBytes(UTF_8)),
                Stream.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")
                        .map(name -> text.getBytes(Charset.forName(name))));
    }

    @Test
    void readsEverySpellingOfATransactionAsTheCleanOne() {
        JsonNode clean = run(words.example(), "inspect").ok();
        assertThat(spellings(example))
                .allSatisfy(
                        spelling -> assertThat(run(spelling, "inspect").ok()).isEqualTo(clean));
    }

    @Test
    void verifiesEverySpellingOfASignedFile() {
        ObjectNode signed =
                (ObjectNode) run(words.example(), "sign", "--device", "demo").ok();
        signed.remove("review");
        assertThat(spellings(Json.pretty(signed)))
                .allSatisfy(spelling ->
                        assertThat(run(spelling, "verify").ok().path("id")).isEqualTo(signed.path("id")));
    }

    @Test
    void givesTheSameResultsUnderGermanTurkishAndArabic() {
        List<JsonNode> expected = results();
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(results()).as(tag).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    private List<JsonNode> results() {
        return List.of(
                run(words.example(), "inspect").ok(),
                run(words.example(), "sign", "--device", "DEMO").ok().path("signed"));
    }
}
