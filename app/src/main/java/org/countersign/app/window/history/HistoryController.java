package org.countersign.app.window.history;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import org.controlsfx.control.CheckComboBox;
import org.controlsfx.control.SearchableComboBox;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.kit.Boxes;
import org.countersign.app.window.kit.Instalments;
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
    private CheckBox unfinished;

    @FXML
    private Button export;

    @FXML
    private Button exportEffects;

    @FXML
    private SearchableComboBox<String> account;

    @FXML
    private CheckComboBox<TransactionState> states;

    @FXML
    private TableView<HistoryRow> entries;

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
        Views.nameItems(account, name -> name.isEmpty() ? texts.get("history.allAccounts") : name);
        account.setItems(model.accounts);
        Boxes.follow(account, model.account);
        states.setConverter(Views.converter(state -> texts.get("state." + state)));
        states.getItems().setAll(TransactionState.values());
        states.titleProperty()
                .bind(Bindings.when(Bindings.isEmpty(model.states))
                        .then(texts.get("history.anyStatus"))
                        .otherwise((String) null));
        states.getCheckModel()
                .getCheckedItems()
                .subscribe(() ->
                        model.states.setAll(List.copyOf(states.getCheckModel().getCheckedItems())));
        placeholder
                .textProperty()
                .bind(Bindings.createStringBinding(
                        this::whyEmpty, model.search, model.unfinishedOnly, model.account, model.states));
        Stream.of(export, exportEffects)
                .forEach(button -> button.disableProperty().bind(Bindings.isEmpty(model.rows)));
        export.setOnAction(event -> model.export());
        exportEffects.setOnAction(event -> model.exportEffects());
        new HistoryTable(entries, texts).show(model.rows, row -> model.open(row.entry(), navigator::signed));
        // Styling the table takes as long as all the rest of the page, so it comes a frame later.
        Pane page = (Pane) entries.getParent();
        page.getChildren().remove(entries);
        new Instalments().draw(List.of(() -> page.getChildren().add(entries)));
    }

    private String whyEmpty() {
        if (model.isFiltered()) {
            return texts.get("search.nothing");
        }
        return texts.get(model.unfinishedOnly.get() ? "history.allFinished" : "history.empty");
    }
}
