package org.countersign.app.window.imports;

import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.core.ImportPreview;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.ReadingNotesView;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Visible;

/** The page that shows a file's accounts or contacts before they are added. */
public final class ImportController {
    private final Services services;
    private final ImportedRecords.Kind kind;
    private final ImportViewModel model;

    @FXML
    private Paragraph title;

    @FXML
    private Paragraph lead;

    @FXML
    private VBox notes;

    @FXML
    private Paragraph error;

    @FXML
    private ListView<ImportViewModel.Choice> offered;

    @FXML
    private Button back;

    @FXML
    private Button acceptImport;

    private ImportController(Services services, ImportedRecords.Kind kind, byte[] file) {
        this.services = services;
        this.kind = kind;
        model = new ImportViewModel(
                file,
                services.workspace(),
                services.records(),
                services.navigator(),
                services.background(),
                services.notices(),
                services.texts());
    }

    public static Page page(Services services, ImportedRecords.Kind kind, byte[] file) {
        ImportController controller = new ImportController(services, kind, file);
        return new Page(Views.load("import", controller, services.texts()), () -> {
            services.device().needAny();
            return controller.model.enter();
        });
    }

    @FXML
    void initialize() {
        Texts texts = services.texts();
        title.setText(
                texts.get(kind == ImportedRecords.Kind.ACCOUNTS ? "import.title.accounts" : "import.title.contacts"));
        lead.announce(Bindings.createStringBinding(model::lead, model.preview, model.error));
        error.announce(model.error);
        notes.getChildren().add(ReadingNotesView.of(model.preview.map(ImportPreview::notes), model::read, texts));
        Views.showWhen(notes.getChildren().get(0).visibleProperty(), notes);
        Views.fill(offered, model.choices, this::card, this::spoken, choice -> {
            model.toggle(choice);
            // So that a screen reader gets the card's new state.
            offered.refresh();
        });
        back.setOnAction(event -> services.navigator().back());
        acceptImport
                .textProperty()
                .bind(model.chosenCount.map(count ->
                        count.intValue() == 0 ? texts.get("import.acceptNone") : texts.get("import.accept", count)));
        acceptImport.disableProperty().bind(model.working.or(Bindings.isEmpty(model.choices)));
        acceptImport.setOnAction(event -> model.accept());
    }

    private Region card(ImportViewModel.Choice choice) {
        Texts texts = services.texts();
        ImportPreview.Line line = choice.line();
        // The whole card takes the click, and the list takes the keys.
        CheckBox box = new CheckBox();
        box.selectedProperty().bind(choice.chosen());
        box.setMouseTransparent(true);
        box.setFocusTraversable(false);
        box.setVisible(line.isNew());
        box.setMinWidth(Region.USE_PREF_SIZE);
        HBox top = new HBox(8, new Paragraph(Visible.line(line.name()), "item-title"), Views.spring());
        if (!line.isNew()) {
            top.getChildren().add(Views.badge(texts.get("import.alreadyThere"), "is-note"));
        }
        VBox body = new VBox(4, top, Paragraph.address(line.address()), new Paragraph(place(line), "help"));
        for (Warning mark : line.marks()) {
            Paragraph words = new Paragraph(Visible.line(mark.message()), "callout");
            Views.styleAs(words, mark.severity());
            words.setMaxWidth(Double.MAX_VALUE);
            body.getChildren().add(words);
        }
        HBox.setHgrow(body, Priority.ALWAYS);
        body.setPrefWidth(0);
        return new HBox(10, box, body);
    }

    private String place(ImportPreview.Line line) {
        return Visible.line(
                line.memo().isEmpty()
                        ? line.place()
                        : services.texts().get("contacts.withMemo", line.place(), line.memo()));
    }

    private String spoken(ImportViewModel.Choice choice) {
        ImportPreview.Line line = choice.line();
        String standing = choice.chosen().get() ? "import.chosen" : "import.leftOut";
        return Visible.line(line.name() + ", " + place(line) + ", "
                + services.texts().get(line.isNew() ? standing : "import.alreadyThere") + ". "
                + line.marks().stream().map(Warning::message).collect(Collectors.joining(" ")));
    }
}
