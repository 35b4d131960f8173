package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Properties;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
    private static final String MEMO = "caf\u00e9 \u0416 \ud83d\ude00";

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Windows 11 | stdout.encoding     | cp437          | Cp1252 | IBM437
            Windows 11 | sun.stdout.encoding | cp866          | Cp1251 | IBM866
            Windows 11 | stdout.encoding     | ms932          | MS932  | windows-31j
            Windows 11 | stdout.encoding     | UTF-8          | Cp1252 | UTF-8
            Windows 11 | stdout.encoding     | cp720          | Cp1256 | US-ASCII
            Windows 11 | stdout.encoding     | MS932          | MS932  | UTF-8
            Windows 11 | stdout.encoding     | Cp1252         | Cp1252 | UTF-8
            Windows 11 | stderr.encoding     | cp437          | Cp1252 | UTF-8
            Linux      | stdout.encoding     | ANSI_X3.4-1968 | UTF-8  | UTF-8
            """)
    void usesTheCodePageOnlyOnAWindowsConsole(String os, String key, String value, String ansi, String expected) {
        Properties system = new Properties();
        system.putAll(Map.of("os.name", os, key, value, "native.encoding", ansi));
        assertThat(Console.CodePageWriter.charsetOf("stdout", system).name()).isEqualTo(expected);
    }

    @Test
    void showsWhatTheConsoleLacksByItsCodeEvenWhenItComesInHalves() {
        Charset page = Charset.forName("cp437");
        PrintWriter out = Console.CodePageWriter.on(bytes, page, false);
        for (char unit : MEMO.toCharArray()) {
            out.print(unit);
            out.flush();
        }
        assertThat(bytes.toString(page)).isEqualTo("caf\u00e9 <U+0416> <U+1F600>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp437", "UTF-8"})
    void keepsJsonInUtf8(String console) {
        Console.CodePageWriter.on(bytes, Charset.forName(console), true)
                .println(Json.pretty(Json.object().put("memo", MEMO)));
        assertThat(Json.parse(bytes.toString(UTF_8)).path("memo").asText()).isEqualTo(MEMO);
    }
}
