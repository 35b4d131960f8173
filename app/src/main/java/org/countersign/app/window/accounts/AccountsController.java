package org.countersign.app.window.accounts;

import java.util.List;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.countersign.app.window.kit.AccountPicture;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Ticker;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Role;
import org.countersign.app.window.session.Services;

/** The accounts page. */
public final class AccountsController {
    private final Services services;
    private final AccountsViewModel model;
    private final BalancesViewModel balances;
    private List<String> drawnBalances = List.of();

    @FXML
    private HBox carry;

    @FXML
    private Button carryExport;

    @FXML
    private Button refresh;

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
        balances = new BalancesViewModel(
                services.records().accounts(),
                services.workspace(),
                services.mode(),
                services.background(),
                services.texts());
        model = new AccountsViewModel(
                services.records().accounts(), services.exchange(), services.navigator(), services.texts());
    }

    public static Page page(Services services) {
        AccountsController controller = new AccountsController(services);
        return new Page(Views.load("accounts", controller, services.texts()), controller::enter);
    }

    private Subscription enter() {
        services.device().needAny();
        return balances.enter().and(Ticker.start(services.background().ui(), balances::refresh));
    }

    @FXML
    void initialize() {
        Views.fill(
                accounts,
                model.accounts(),
                this::card,
                known -> known.name() + ", " + model.origin(known) + ", "
                        + trust(known).text() + ", " + balances.headline(known) + " " + balances.caption(known),
                services.navigator()::receive);
        balances.watch(this::redrawIfChanged);
        Views.showWhen(services.mode().on(), refresh);
        refresh.setOnAction(event -> balances.askNow());
        Views.showWhen(services.usage().is(Role.OFFLINE_SIGNER), carry);
        carryExport.setOnAction(event -> model.exportAll());
        add.setOnAction(event -> services.navigator().addAccount(null, false));
        importAccounts.setOnAction(event -> model.importFile());
        exportAccounts.setOnAction(event -> model.exportAll());
    }

    private Region card(KnownAccount known) {
        Trust trust = trust(known);
        VBox names = new VBox(2, new Paragraph(known.name(), "item-title"), new Paragraph(model.origin(known), "help"));
        names.setPrefWidth(0);
        HBox.setHgrow(names, Priority.ALWAYS);
        Paragraph total = new Paragraph(balances.headline(known), "headline");
        HBox state = new HBox(
                8,
                Views.badge(trust.text(), trust.style()),
                Views.spring(),
                new Paragraph(balances.caption(known), "help"));
        state.setAlignment(Pos.CENTER_LEFT);
        VBox lines = new VBox(
                6, new HBox(8, names, total), Paragraph.address(known.account().address()), state);
        lines.setPrefWidth(0);
        HBox.setHgrow(lines, Priority.ALWAYS);
        return new HBox(12, AccountPicture.of(known.chain(), known.account().address()), lines);
    }

    private Trust trust(KnownAccount known) {
        return Trust.of(known, services.workspace().isPractice(), services.texts());
    }

    /** Drawing the same figures again would be most of what an idle window does. */
    private void redrawIfChanged() {
        List<String> now = accounts.getItems().stream()
                .map(known -> balances.headline(known) + "\n" + balances.caption(known))
                .toList();
        if (!now.equals(drawnBalances)) {
            drawnBalances = now;
            accounts.refresh();
        }
    }
}
