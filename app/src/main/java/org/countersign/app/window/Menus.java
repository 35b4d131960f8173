package org.countersign.app.window;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.app.window.settings.Diagnostics;
import org.countersign.chains.Chain;
import org.countersign.chains.form.Tool;

/** The menu bar and its shortcuts. */
final class Menus {
    private final Services services;
    private final Navigator navigator;
    private final Texts texts;

    Menus(Services services) {
        this.services = services;
        navigator = services.navigator();
        texts = services.texts();
    }

    List<Menu> build(BooleanProperty dark, Runnable quit) {
        Menu file = menu(
                "menu.file",
                item(
                        "menu.open",
                        "Shortcut+O",
                        () -> services.exchange()
                                .chooseContent()
                                .ifPresent(content -> navigator.open(content, null, null))),
                item("menu.paste", "Shortcut+Shift+V", this::paste),
                new SeparatorMenuItem(),
                item("menu.newPayment", "Shortcut+N", () -> navigator.show(Navigator.Section.SEND)),
                item("menu.addAccount", "Shortcut+Shift+N", () -> navigator.addAccount(null, false)),
                new SeparatorMenuItem(),
                item("menu.quit", "Shortcut+Q", quit));

        Menu view = menu("menu.view");
        for (Navigator.Section section : Navigator.Section.values()) {
            view.getItems()
                    .add(item(
                            "section." + section,
                            "Shortcut+" + (view.getItems().size() + 1),
                            () -> navigator.show(section)));
        }
        CheckMenuItem theme = new CheckMenuItem(texts.get("settings.dark"));
        theme.selectedProperty().bindBidirectional(dark);
        theme.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
        view.getItems().addAll(new SeparatorMenuItem(), theme);

        Menu tools = menu("menu.tools", item("menu.findAddress", "", () -> navigator.addAccount(null, false)));
        for (Chain chain : services.chains().all()) {
            for (Tool tool : chain.tools()) {
                MenuItem item = new MenuItem(texts.get(
                        "menu.tool", chain.name(), ChainWords.of(chain).in(tool).title()));
                item.setId("tool-" + tool.id());
                item.setOnAction(event -> navigator.tool(chain, tool));
                tools.getItems().add(item);
            }
        }
        boolean practice = services.workspace().isPractice();
        Menu help = menu(
                "menu.help",
                item("menu.guide", "F1", navigator::guide),
                item(
                        practice ? "demo.leave" : "menu.demo",
                        "",
                        () -> navigator.restart(practice ? DeviceChoice.USB : DeviceChoice.DEMO)),
                item("settings.diagnostics", "", () -> services.exchange().copy(Diagnostics.of(services))));
        return List.of(file, view, tools, help);
    }

    void paste() {
        services.desktop()
                .paste()
                .ifPresentOrElse(
                        content -> navigator.open(content, null, null),
                        () -> services.notices().tell("notice.emptyClipboard"));
    }

    private Menu menu(String key, MenuItem... items) {
        return new Menu(texts.get(key), null, items);
    }

    private MenuItem item(String key, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(texts.get(key));
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
        }
        item.setOnAction(event -> action.run());
        return item;
    }
}
