package org.countersign.app.window.tools;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.countersign.app.core.ChainWords;
import org.countersign.app.files.UserFiles;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Exchange;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.form.Tool;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Visible;

/** Runs one of a chain's tools. */
final class ToolViewModel {
    final ChainWords words;
    final FormViewModel fields;
    final ObjectProperty<Network> network = new SimpleObjectProperty<>();
    final StringProperty output = new SimpleStringProperty("");
    final BooleanProperty working = new SimpleBooleanProperty();
    final ActivityViewModel activity;
    final boolean takesNetwork;

    private final Tool tool;
    private final Background background;
    private final Exchange exchange;

    ToolViewModel(
            Chain chain, Tool tool, ActivityViewModel activity, Background background, Exchange exchange, Texts texts) {
        this.tool = tool;
        this.activity = activity;
        this.background = background;
        this.exchange = exchange;
        takesNetwork = tool.takesNetwork();
        words = ChainWords.of(chain).in(tool);
        fields = new FormViewModel(tool.fields(), words, texts);
    }

    void run() {
        Supplier<Values> values = fields.snapshot();
        Network chosen = network.get();
        fields.clearErrors();
        output.set("");
        working.set(true);
        background.run(
                () -> tool.run(new Options(chosen, values.get())),
                result -> {
                    working.set(false);
                    output.set(requireNonNullElse(result.output(), ""));
                    activity.say(ActivityViewModel.Tone.GOOD, Visible.of(result.summary()));
                },
                failure -> {
                    working.set(false);
                    activity.say(ActivityViewModel.Tone.BAD, fields.place(failure));
                });
    }

    void save() {
        String text = output.get();
        exchange.save(UserFiles.safeName(tool.id(), "txt"), () -> UserFiles.text(text));
    }
}
