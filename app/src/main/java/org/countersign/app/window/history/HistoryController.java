package org.countersign.app.window.history;

import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.countersign.app.store.History;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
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
        return Page.of(Views.load("history", new HistoryController(texts, services.navigator(), model), texts), () -> {
            services.device().needAny();
            model.enter();
        });
    }

    @FXML
    void initialize() {
        search.textProperty().bindBidirectional(model.search);
        placeholder
                .textProperty()
                .bind(model.search.map(text -> texts.get(text.isEmpty() ? "history.empty" : "search.nothing")));
        export.disableProperty().bind(Bindings.isEmpty(model.entries));
        export.setOnAction(event -> model.export());
        Views.fill(
                entries,
                model.entries,
                entry -> new VBox(
                        4,
                        new Paragraph(model.headline(entry), "item-title"),
                        new Paragraph(model.origin(entry), "help")),
                entry -> model.headline(entry) + " " + model.origin(entry),
                entry -> model.open(entry, navigator::signed));
    }
}
