package org.countersign.app.window.form;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.form.Field;
import org.countersign.chains.text.Visible;
import org.kordamp.ikonli.javafx.FontIcon;

/** Builds the controls for a form. A control's id is {@code field-ID}, or {@code field-ID-ROW} in a table. */
public final class FormView {
    static final double NARROW_COLUMN = 140;

    private final FormViewModel model;
    private final Services services;
    private final Texts texts;

    private FormView(FormViewModel model, Services services) {
        this.model = model;
        this.services = services;
        this.texts = services.texts();
    }

    /** {@code tableActions} go beside a table's "add row" button. */
    public static void draw(Pane slot, FormViewModel model, Services services, Button... tableActions) {
        FormView view = new FormView(model, services);
        VBox folded = new VBox(14);
        slot.getChildren().clear();
        for (Entry entry : model.entries()) {
            (model.assistance.folded.contains(entry.field.id()) ? folded : slot)
                    .getChildren()
                    .add(view.block(entry, List.of(tableActions)));
        }
        if (!folded.getChildren().isEmpty()) {
            Views.showWhen(model.assistance.unfolded, folded);
            slot.getChildren().addAll(view.foldButton(), folded);
        }
        Views.show(!model.entries().isEmpty(), slot);
    }

    private Button foldButton() {
        BooleanProperty unfolded = model.assistance.unfolded;
        Button button = quiet(texts.get("form.advanced"), "fth-chevron-right", () -> unfolded.set(!unfolded.get()));
        button.setId("advanced");
        button.graphicProperty()
                .bind(unfolded.map(open -> new FontIcon(open ? "fth-chevron-down" : "fth-chevron-right")));
        button.accessibleTextProperty()
                .bind(unfolded.map(open -> texts.get(open ? "form.advanced.hide" : "form.advanced.show")));
        return button;
    }

    /** Hidden until a node has told the balance. */
    Button maxButton() {
        Button max = new Button(texts.get("form.max"));
        max.setId("max");
        max.setMinWidth(Region.USE_PREF_SIZE);
        max.setAccessibleHelp(texts.get("form.max.help"));
        max.setTooltip(new Tooltip(texts.get("form.max.help")));
        max.setOnAction(event -> model.assistance.max.get().run());
        Views.showWhen(model.assistance.max.isNotNull(), max);
        return max;
    }

    private VBox block(Entry entry, List<Button> tableActions) {
        Label label = new Label(entry.label);
        label.getStyleClass().add("field-label");
        Region control = entry.field.type() == Field.Type.ROWS
                ? new RowsEditor(entry, model, this, texts).draw(tableActions)
                : control(entry, "field-" + entry.field.id(), label);
        VBox block = new VBox(label, control, new Paragraph(entry.help, "help"), remark(entry), error(entry, control));
        Views.show(entry.field.type() != Field.Type.FLAG, label);
        block.getStyleClass().add("field");
        return block;
    }

    Region control(Entry entry, String id, Label label) {
        Control control =
                switch (entry.field.type()) {
                    case FLAG -> flag(entry);
                    case CHOICE -> choice(entry);
                    case FILE, FILES -> fileButton(entry);
                    default -> text(entry);
                };
        control.setId(id);
        control.setAccessibleText(label.getText());
        control.setAccessibleHelp(entry.help);
        label.setLabelFor(control);
        entry.error.subscribe(
                error -> control.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !error.isEmpty()));
        Region plain = control instanceof TextField address && entry.field.type() == Field.Type.ADDRESS
                ? ContactPicker.around(address, entry, model, texts)
                : control;
        return model.assistance.listed.contains(entry.field.id())
                ? new ListedChoice(entry, model.assistance, texts).around(plain, id, label.getText())
                : plain;
    }

    private TextField text(Entry entry) {
        TextField field = entry.field.type() == Field.Type.AMOUNT ? withUnit(entry) : new TextField();
        field.textProperty().bindBidirectional(entry.value);
        field.promptTextProperty().bind(entry.field.id().equals(Field.ASSET) ? entry.unit : entry.hint);
        if (entry.field.type() == Field.Type.AMOUNT || entry.field.type() == Field.Type.NUMBER) {
            field.setMaxWidth(2 * NARROW_COLUMN);
        }
        return field;
    }

    private static TextField withUnit(Entry entry) {
        Label unit = new Label();
        unit.textProperty().bind(entry.unit);
        unit.getStyleClass().add("unit");
        unit.setMinWidth(Region.USE_PREF_SIZE);
        CustomTextField field = new CustomTextField();
        field.setRight(unit);
        return field;
    }

    private CheckBox flag(Entry entry) {
        CheckBox box = new CheckBox(entry.label);
        box.setWrapText(true);
        entry.value.subscribe(value -> box.setSelected(Boolean.parseBoolean(value)));
        box.selectedProperty().subscribe((before, selected) -> entry.value.set(selected ? "true" : ""));
        return box;
    }

    private ComboBox<String> choice(Entry entry) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(entry.field.choices()));
        Views.nameItems(box, value -> model.choiceName(entry, value));
        box.setPromptText(texts.get("form.choose"));
        box.setMinWidth(2 * NARROW_COLUMN);
        entry.value.subscribe(value -> box.setValue(value.isEmpty() ? null : value));
        box.valueProperty().subscribe((before, value) -> entry.value.set(requireNonNullElse(value, "")));
        return box;
    }

    private Button fileButton(Entry entry) {
        boolean several = entry.field.type() == Field.Type.FILES;
        Button button =
                new Button(texts.get(several ? "form.chooseFiles" : "form.chooseFile"), new FontIcon("fth-folder"));
        button.setOnAction(event -> {
            entry.files.setAll(
                    several
                            ? services.desktop().chooseFiles()
                            : services.desktop().chooseFile().stream().toList());
            entry.remark.set(entry.files.stream()
                    .map(file -> Visible.line(String.valueOf(file.getFileName())))
                    .collect(Collectors.joining(", ")));
        });
        return button;
    }

    static Paragraph remark(Entry entry) {
        Paragraph remark = new Paragraph("", "remark");
        remark.textProperty().bind(entry.remark);
        return remark;
    }

    /** The field takes the focus, and a screen reader reads the error as its help. */
    static Paragraph error(Entry entry, Region control) {
        Paragraph error = new Paragraph("", "error");
        error.textProperty().bind(entry.error);
        error.textProperty().subscribe((before, text) -> {
            javafx.scene.Node choice = control.lookup(".searchable-combo-box");
            javafx.scene.Node input = choice != null && choice.isVisible()
                    ? choice
                    : control.lookupAll(".text-input").stream()
                            .filter(each -> requireNonNullElse(each.getId(), "").startsWith("field-"))
                            .findFirst()
                            .orElse(control);
            input.setAccessibleHelp(text.isEmpty() ? entry.help : text);
            if (!text.isEmpty() && !entry.errorWhileTyping) {
                input.requestFocus();
            }
        });
        return error;
    }

    public static Button quiet(String text, String icon, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.getStyleClass().addAll("flat", "accent");
        button.setOnAction(event -> action.run());
        return button;
    }
}
