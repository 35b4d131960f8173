package org.countersign.app.window.role;

import java.util.Locale;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.CardButton;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Role;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.app.window.session.Usage;
import org.kordamp.ikonli.javafx.FontIcon;

/** Asks how this computer is used: on the first run, and again from the settings. */
public final class RoleController {
    private final Usage usage;
    private final Navigator navigator;
    private final Texts texts;

    @FXML
    private VBox choices;

    private RoleController(Usage usage, Navigator navigator, Texts texts) {
        this.usage = usage;
        this.navigator = navigator;
        this.texts = texts;
    }

    public static Page page(Services services) {
        RoleController controller = new RoleController(services.usage(), services.navigator(), services.texts());
        return Page.of(Views.load("role", controller, services.texts()), services.device()::needAny);
    }

    @FXML
    void initialize() {
        Stream.of(Role.values()).map(this::choice).forEach(choices.getChildren()::add);
    }

    private Button choice(Role role) {
        String title = texts.get("role." + role);
        String help = texts.get("role." + role + ".help");
        HBox heading = new HBox(8, new Paragraph(title, "item-title"));
        if (usage.is(role).get()) {
            heading.getChildren().add(Views.badge(texts.get("role.present"), "is-good"));
        }
        VBox words = new VBox(4, heading, new Paragraph(help, "lead"));
        HBox.setHgrow(words, Priority.ALWAYS);
        FontIcon icon = new FontIcon(
                switch (role) {
                    case EVERYDAY -> "fth-monitor";
                    case OFFLINE_SIGNER -> "fth-shield";
                    case ONLINE_HALF -> "fth-globe";
                });
        Button choice = new CardButton(new HBox(16, icon, words));
        choice.setId("role-" + role.name().toLowerCase(Locale.ROOT));
        choice.setAccessibleText(title + ". " + help);
        choice.setOnAction(event -> {
            usage.choose(role);
            navigator.home();
        });
        return choice;
    }
}
