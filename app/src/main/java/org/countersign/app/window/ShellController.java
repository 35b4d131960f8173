package org.countersign.app.window;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.window.demo.DemoController;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.role.ModeCard;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Role;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.status.StatusController;
import org.countersign.simulator.DemoDevice;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The frame around the pages: sidebar, mode, banner and notices. */
final class ShellController {
    private final Services services;
    private final Router router;
    private @Nullable PopOver modePopOver;

    @FXML
    private MenuBar menus;

    @FXML
    private HBox banner;

    @FXML
    private Button leaveDemo;

    @FXML
    private VBox sections;

    @FXML
    private Button mode;

    @FXML
    private FontIcon modeIcon;

    @FXML
    private StackPane content;

    @FXML
    private VBox problems;

    @FXML
    private VBox status;

    @FXML
    private StackPane demo;

    ShellController(Services services, Router router) {
        this.services = services;
        this.router = router;
    }

    @FXML
    void initialize() {
        Views.show(services.workspace().isPractice(), banner);
        leaveDemo.setOnAction(event -> router.restart(DeviceChoice.USB));
        for (Navigator.Section section : Navigator.Section.values()) {
            Button entry = (Button) sections.lookup("#to-" + section.name().toLowerCase(Locale.ROOT));
            entry.setOnAction(event -> router.show(section));
            router.section()
                    .subscribe(current ->
                            entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), current == section));
        }
        Stream.of(sections, mode, leaveDemo)
                .forEach(node -> node.disableProperty().bind(services.device().prompting()));
        services.mode().on().subscribe(online -> {
            mode.setText(services.texts().get(online ? "mode.online" : "mode.offline"));
            mode.pseudoClassStateChanged(PseudoClass.getPseudoClass("online"), online);
            modeIcon.setIconLiteral(online ? "fth-wifi" : "fth-wifi-off");
        });
        mode.setOnAction(event -> showMode());
        services.usage().role().subscribe(this::arrangeSections);
        status.getChildren().setAll(StatusController.view(services));
        // The online half of an air gap expects no Ledger, and should not keep asking for one.
        Views.showWhen(
                services.usage()
                        .is(Role.ONLINE_HALF)
                        .and(services.device().absent())
                        .not(),
                status);
        router.page().subscribe((before, page) -> {
            Optional.ofNullable(modePopOver).ifPresent(PopOver::hide);
            content.getChildren().setAll(page.root());
            // The title is inside a scroll pane, and so has no place in the scene until the pane has its skin.
            page.root().applyCss();
            Optional.ofNullable(page.root().lookup("#title")).ifPresent(javafx.scene.Node::requestFocus);
        });
        new NoticesView(services.notices(), problems, services.texts()).start();
    }

    /** An offline signer's first job is to open a request. */
    private void arrangeSections(Optional<Role> role) {
        boolean leads = role.equals(Optional.of(Role.OFFLINE_SIGNER));
        Button open = (Button) sections.lookup("#to-open");
        open.setText(services.texts().get(leads ? "open.request" : "section.OPEN"));
        sections.getChildren().remove(open);
        sections.getChildren().add(leads ? 0 : sections.getChildren().indexOf(sections.lookup("#to-send")) + 1, open);
    }

    private void showMode() {
        if (modePopOver == null) {
            VBox card = new VBox();
            card.getStyleClass().add("popover-content");
            modePopOver = new PopOver(card);
            modePopOver.setDetachable(false);
            modePopOver.setAnimated(false);
            modePopOver.setArrowLocation(PopOver.ArrowLocation.LEFT_BOTTOM);
            ModeCard.fill(card, services, modePopOver::hide);
        }
        modePopOver.show(mode);
    }

    MenuBar menus() {
        return menus;
    }

    void showDemo(DemoDevice device) {
        demo.getChildren().setAll(DemoController.view(device, services));
    }
}
