package org.countersign.app.window.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.countersign.app.window.form.FormProbe;
import org.countersign.app.window.session.ActivityViewModel.Tone;
import org.countersign.app.window.testing.TestSession;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Tool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ToolViewModelTest {
    @RegisterExtension
    final TestSession session = new TestSession();

    /** Repeats a memo, with the network's name. */
    private static final Tool ECHO = new Tool() {
        @Override
        public String id() {
            return "echo";
        }

        @Override
        public List<Field> fields() {
            return List.of(Field.required(Field.MEMO, Field.Type.TEXT));
        }

        @Override
        public Result run(Options options) {
            String memo = options.values().text(Field.MEMO);
            if (options.network() == null) {
                throw new InputException("usage", "No network is chosen.", "Choose one.");
            }
            return new Result(
                    "Repeated " + memo, memo + " on " + options.network().id(), Map.of());
        }
    };

    private final Chain solar = session.chains.byId("solar");
    private final ToolViewModel model =
            new ToolViewModel(solar, ECHO, session.newActivity(), session.background, session.exchange, session.texts);

    @BeforeEach
    void chooseANetwork() {
        model.network.set(solar.network("testnet"));
    }

    private void run(String memo) {
        FormProbe.type(model.fields, Field.MEMO, memo);
        model.run();
        session.settle();
    }

    @Test
    void showsTheResultAndSavesItsOutput() {
        run("hello");
        Path file = session.chooseTarget("echo.txt");
        model.save();
        session.settle();

        assertThat(model.activity.report().get().text()).isEqualTo("Repeated hello");
        assertThat(file).hasContent("hello on testnet");
    }

    @Test
    void withdrawsTheLastOutputAsSoonAsItRunsAgain() {
        run("hello");
        model.run();

        assertThat(model.output.get()).isEmpty();
        assertThat(model.working.get()).isTrue();
    }

    @Test
    void putsARefusalBesideItsField() {
        run("");

        assertThat(FormProbe.error(model.fields, Field.MEMO)).startsWith("This is needed.");
        assertThat(model.working.get()).isFalse();
    }

    @Test
    void reportsARefusalThatBelongsToNoField() {
        model.network.set(null);
        run("hello");

        assertThat(model.activity.report().get().tone()).isEqualTo(Tone.BAD);
        assertThat(model.activity.report().get().text()).isEqualTo("No network is chosen. Choose one.");
    }

    @Test
    void makesHiddenCharactersInTheResultVisible() {
        run("a" + Character.toString(0x202e) + "b");

        assertThat(model.activity.report().get().text()).isEqualTo("Repeated a<U+202E>b");
    }
}
