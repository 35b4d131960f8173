package org.countersign.app.window.demo;

import static java.util.Objects.requireNonNullElse;

import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.ledger.Model;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.DemoScreen;

/** The panel with the drawn Ledger. */
public final class DemoController {
    private final DemoViewModel model;
    private final Texts texts;

    @FXML
    private VBox demoScreen;

    @FXML
    private Label demoTitle;

    @FXML
    private Label demoBody;

    @FXML
    private Label demoPosition;

    @FXML
    private Button demoPrevious;

    @FXML
    private Button demoNext;

    @FXML
    private Button demoApprove;

    @FXML
    private Button demoReject;

    @FXML
    private ComboBox<String> demoApp;

    @FXML
    private CheckBox demoPlugged;

    @FXML
    private CheckBox demoLocked;

    @FXML
    private CheckBox demoBlind;

    @FXML
    private CheckBox demoOtherWallet;

    @FXML
    private VBox demoNano;

    @FXML
    private VBox demoFlex;

    @FXML
    private ComboBox<Model> demoModel;

    private boolean mirroring;

    private DemoController(DemoDevice device, Services services) {
        texts = services.texts();
        model = new DemoViewModel(device, texts, services.background());
    }

    public static Parent view(DemoDevice device, Services services) {
        return Views.load("demo", new DemoController(device, services), services.texts());
    }

    @FXML
    void initialize() {
        ObservableValue<DemoViewModel.Screen> screen = model.screen();
        demoTitle.textProperty().bind(screen.map(DemoViewModel.Screen::title));
        demoBody.textProperty().bind(screen.map(DemoViewModel.Screen::body));
        demoScreen
                .accessibleTextProperty()
                .bind(screen.map(shown -> texts.get("demo.screen.spoken", shown.title(), shown.body())));
        demoPosition.textProperty().bind(model.position());
        demoPrevious.disableProperty().bind(model.hasPrevious().not());
        demoNext.disableProperty().bind(model.hasNext().not());
        demoPrevious.setOnAction(event -> model.turn(-1));
        demoNext.setOnAction(event -> model.turn(1));
        demoApprove.setOnAction(event -> model.answer(true));
        demoReject.setOnAction(event -> model.answer(false));

        Views.nameItems(demoApp, name -> name.isEmpty() ? texts.get("demo.dashboard") : name);
        demoFlex.getChildren()
                .setAll(Views.load(
                        "flex",
                        new FlexController(new FlexViewModel(model.state(), texts), model::answer, texts),
                        texts));
        Views.nameItems(demoModel, Model::label);
        demoModel.getItems().setAll(DemoDevice.MODELS);
        demoModel.valueProperty().subscribe((before, chosen) -> {
            if (!mirroring) {
                model.setModel(chosen);
            }
        });
        demoApp.valueProperty().subscribe((before, name) -> {
            if (!mirroring) {
                model.openApp(name);
            }
        });
        demoPlugged.setOnAction(event -> model.setPlugged(demoPlugged.isSelected()));
        demoLocked.setOnAction(event -> model.setLocked(demoLocked.isSelected()));
        demoBlind.setOnAction(event -> model.setBlindSigning(demoBlind.isSelected()));
        demoOtherWallet.setOnAction(event -> model.setOtherWallet(demoOtherWallet.isSelected()));
        model.state().subscribe(this::mirror);
    }

    private void mirror(DemoScreen state) {
        Views.show(state.model().hasTouchScreen(), demoFlex);
        Views.show(!state.model().hasTouchScreen(), demoNano);
        mirroring = true;
        demoModel.setValue(state.model());
        if (!demoApp.getItems().equals(model.apps())) {
            demoApp.getItems().setAll(model.apps());
        }
        demoApp.setValue(requireNonNullElse(state.app(), ""));
        mirroring = false;
        demoApp.setDisable(!state.plugged() || state.locked());
        demoModel.setDisable(state.asking());
        demoPlugged.setSelected(state.plugged());
        demoLocked.setSelected(state.locked());
        demoBlind.setSelected(state.blindSigning());
        boolean notice = !state.asking() && !state.pages().isEmpty();
        demoApprove.setText(texts.get(notice ? "demo.dismiss" : "demo.approve"));
        demoApprove.setDisable(state.pages().isEmpty());
        demoReject.setDisable(!state.asking());
    }
}
