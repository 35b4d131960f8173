package org.countersign.app.window.accounts;

import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Services;

/** The accounts page. */
public final class AccountsController {
    private final Services services;
    private final AccountsViewModel model;

    @FXML
    private ListView<KnownAccount> accounts;

    @FXML
    private Button add;

    @FXML
    private Button importAccounts;

    @FXML
    private Button exportAccounts;

    private AccountsController(Services services) {
        this.services = services;
        model = new AccountsViewModel(
                services.records().accounts(), services.exchange(), services.navigator(), services.texts());
    }

    public static Page page(Services services) {
        return Page.of(
                Views.load("accounts", new AccountsController(services), services.texts()), services.device()::needAny);
    }

    @FXML
    void initialize() {
        Views.fill(
                accounts,
                model.accounts(),
                this::card,
                known -> known.name() + ", " + model.origin(known) + ", "
                        + trust(known).text(),
                services.navigator()::receive);
        add.setOnAction(event -> services.navigator().addAccount(null, false));
        importAccounts.setOnAction(event -> model.importFile());
        exportAccounts.setOnAction(event -> model.exportAll());
    }

    private Region card(KnownAccount known) {
        Trust trust = trust(known);
        HBox top = new HBox(
                8, new Paragraph(known.name(), "item-title"), Views.spring(), Views.badge(trust.text(), trust.style()));
        top.setAlignment(Pos.CENTER_LEFT);
        return new VBox(
                4, top, Paragraph.address(known.account().address()), new Paragraph(model.origin(known), "help"));
    }

    private Trust trust(KnownAccount known) {
        return Trust.of(known, services.workspace().isPractice(), services.texts());
    }
}
