package org.countersign.app.window.role;

import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Pane;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.app.window.session.Usage;

/** This computer's role and the switch for online mode, in the settings and behind the sidebar's button. */
public final class ModeCard {
    private ModeCard() {}

    /** {@code done} runs when the user has made a choice. */
    public static void fill(Pane card, Services services, Runnable done) {
        Usage usage = services.usage();
        Texts texts = services.texts();
        Paragraph role = new Paragraph("", "item-title");
        role.textProperty()
                .bind(usage.role()
                        .map(chosen ->
                                texts.get(chosen.map(known -> "role." + known).orElse("role.none"))));

        CheckBox online = new CheckBox(texts.get("settings.online"));
        online.setId("online");
        online.getStyleClass().add("strong");
        online.setAccessibleHelp(texts.get("settings.online.help"));
        services.mode().on().subscribe(online::setSelected);
        online.setOnAction(event -> {
usage.setOnline(online.isSelected());
done.run();
});
        Paragraph help = new Paragraph(texts.get("settings.online.help"), "help");
        Views.showWhen(usage.mayConnect(), online);
        help.textProperty()
                .bind(usage.role()
                        .map(chosen -> chosen.map(known ->
                                        texts.get(known.mayConnect() ? "settings.online.help" : "role.offlineOnly"))
                                .orElse("")));

        Button change = new Button(texts.get("role.change"));
        change.setId("changeRole");
        change.setOnAction(event -> {
            done.run();
            services.navigator().chooseRole();
        });
        card.getChildren().setAll(role, online, help, change);
    }
}
