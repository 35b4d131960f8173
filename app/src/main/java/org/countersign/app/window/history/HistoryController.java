package org.countersign.app.window.history;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.store.History;
import org.countersign.app.store.Standing;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.States;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;

/** The history page. */
public final class HistoryController {
    private final Texts texts;
    private final Navigator navigator;
    private final HistoryViewModel model;

    @FXML
    private TextField search;

    @FXML
    private CheckBox unfinished;

    @FXML
    private Button export;

    @FXML
    private ListView<History.Entry> entries;

    @FXML
    private Paragraph placeholder;

    private HistoryController(Texts texts, Navigator navigator, HistoryViewModel model) {
        this.texts = texts;
        this.navigator = navigator;
        this.model = model;
    }

    public static Page page(Services services) {
        Texts texts = services.texts();
        HistoryViewModel model = new HistoryViewModel(
                services.workspace(),
                services.records(),
                services.background(),
                services.exchange(),
                services.notices(),
                texts);
        return new Page(Views.load("history", new HistoryController(texts, services.navigator(), model), texts), () -> {
            services.device().needAny();
            model.enter();
            return services.tracking().changes().subscribe(model::find);
        });
    }

    @FXML
    void initialize() {
        search.textProperty().bindBidirectional(model.search);
        unfinished.selectedProperty().bindBidirectional(model.unfinishedOnly);
        placeholder
                .textProperty()
                .bind(Bindings.createStringBinding(this::whyEmpty, model.search, model.unfinishedOnly));
        export.disableProperty().bind(Bindings.isEmpty(model.entries));
        export.setOnAction(event -> model.export());
        Views.fill(
                entries,
                model.entries,
                this::card,
                entry -> model.headline(entry) + " "
                        + stateOf(entry)
                                .map(state -> texts.get("state." + state) + ". ")
                                .orElse("") + model.origin(entry),
                entry -> model.open(entry, navigator::signed));
    }

    private String whyEmpty() {
        if (!model.search.get().isEmpty()) {
            return texts.get("search.nothing");
        }
        return texts.get(model.unfinishedOnly.get() ? "history.allFinished" : "history.empty");
    }

    private Region card(History.Entry entry) {
        VBox words = new VBox(
                4, new Paragraph(model.headline(entry), "item-title"), new Paragraph(model.origin(entry), "help"));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox card = new HBox(12, words);
        stateOf(entry).ifPresent(state -> card.getChildren().add(States.badge(state, texts)));
        return card;
    }

    private static Optional<TransactionState> stateOf(History.Entry entry) {
        return Optional.ofNullable(entry.standing()).map(Standing::state);
    }
}
