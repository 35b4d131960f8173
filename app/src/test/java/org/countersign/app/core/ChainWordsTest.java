package org.countersign.app.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.countersign.app.testing.Cli;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Shelf;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Tool;
import org.countersign.chains.registry.Chains;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class ChainWordsTest {
    public static List<Chain> chains() {
        return Chains.standard(Shelf.inMemory(), Clock.systemUTC()).all();
    }

    @ParameterizedTest
    @MethodSource("chains")
    void everyFormToolAndOptionHasItsWords(Chain chain) {
        ChainWords words = ChainWords.of(chain);
        labelled(words, chain.readOptions());
        labelled(words, chain.messageOptions());
        for (Network network : chain.networks()) {
            assertThat(chain.forms(network).get(0).fields())
                    .extracting(Field::id)
                    .contains(Field.PAYMENTS);
            for (Form form : chain.forms(network)) {
                assertThat(List.of(words.in(form).title(), words.in(form).help()))
                        .doesNotContain("");
                labelled(words.in(form), form.fields());
            }
        }
        for (Tool tool : chain.tools()) {
            assertThat(List.of(words.in(tool).title(), words.in(tool).help())).doesNotContain("");
            labelled(words.in(tool), tool.fields());
        }
    }

    @ParameterizedTest
    @MethodSource("chains")
    void theExampleSignsOnTheDemoDeviceAndVerifies(Chain chain, @TempDir Path folder) {
        Cli cli = new Cli(folder);
        List<String> sign = new ArrayList<>(List.of("sign", "-", "--device", "demo"));
        ChainWords.of(chain).exampleNetwork().ifPresent(network -> sign.addAll(List.of("--network", network)));
        Cli.Run signed = cli.json(new String(ChainWords.of(chain).example(), UTF_8), sign.toArray(String[]::new));

        assertThat(signed.ok().path("chain").asText()).isEqualTo(chain.id());
        assertThat(cli.json(signed.out(), "verify", "-").ok().path("valid").asBoolean())
                .isTrue();
    }

    private static void labelled(ChainWords words, List<Field> fields) {
        for (Field field : fields) {
            assertThat(words.label(field)).isNotBlank();
            labelled(words, field.columns());
        }
    }
}
