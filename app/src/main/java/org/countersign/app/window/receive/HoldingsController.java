package org.countersign.app.window.receive;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Overview;
import org.countersign.app.window.accounts.BalancesViewModel;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Ticker;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.form.Values;

/** The part of an account's page that nodes fill: its assets, its overview and its activity. */
public final class HoldingsController {
    final BalancesViewModel balances;

    private final Services services;
    private final KnownAccount known;
    private final NodeQuestion<Overview> overview;
    private final AccountActivityViewModel activity;

    @FXML
    private Button askBalance;

    @FXML
    private Paragraph balanceNote;

    @FXML
    private Paragraph balanceProblem;

    @FXML
    private Paragraph overviewProblem;

    @FXML
    private VBox assets;

    @FXML
    private VBox overviewCards;

    @FXML
    private VBox moves;

    HoldingsController(Services services, KnownAccount known) {
        this.services = services;
        this.known = known;
        balances = new BalancesViewModel(
                FXCollections.observableArrayList(List.of(known)),
                services.workspace(),
                services.mode(),
                services.background(),
                services.texts());
        overview = new NodeQuestion<>(
                known,
                online -> online.overview(
                        known.chain(),
                        known.account().network(),
                        known.account().address(),
                        Values.NONE),
                services.mode(),
                services.background(),
                services.texts());
        activity = new AccountActivityViewModel(
                known, services.workspace().store(), services.mode(), services.background(), services.texts());
    }

    Subscription enter() {
        return Subscription.combine(
                balances.enter(),
                overview.enter(),
                activity.enter(),
                Ticker.start(services.background().ui(), balances::refresh));
    }

    @FXML
    void initialize() {
        Texts texts = services.texts();
        Views.showWhen(services.mode().on(), askBalance);
        askBalance.setOnAction(event -> {
            balances.askNow();
            overview.ask(true);
            activity.question.ask(true);
        });
        // The rows are drawn anew only when they differ, so that the focus stays where it is.
        ObjectProperty<List<Balance>> held = new SimpleObjectProperty<>(List.of());
        held.subscribe(list -> assets.getChildren().setAll(HoldingsView.assets(list, texts)));
        balances.watch(() -> {
            held.set(balances.balances(known));
            balanceProblem.setText(balances.problem(known));
            balanceNote.setText(note(texts));
        });
        overview.answer.subscribe(answer -> {
            overviewCards.getChildren().setAll(HoldingsView.sections(answer.orElse(Overview.EMPTY), this::open));
            Views.show(!overviewCards.getChildren().isEmpty(), overviewCards);
        });
        // A node that is down fails every question alike, which is said once.
        overviewProblem
                .textProperty()
                .bind(Bindings.when(overview.problem.isEqualTo(balanceProblem.textProperty()))
                        .then("")
                        .otherwise(overview.problem));
        AccountActivityView.place(moves, activity, texts);
    }

    private void open(Overview.Action action) {
        services.navigator()
                .compose(services.records().find(known.saved()).orElse(known), action.form(), action.values());
    }

    private String note(Texts texts) {
        if (balances.asking().get()) {
            return texts.get("balance.asking");
        }
        if (!services.mode().isAllowed()) {
            return texts.get(balances.balances(known).isEmpty() ? "balance.offline" : "balance.offline.kept");
        }
        return balances.caption(known).isEmpty() ? texts.get("balance.unasked") : balances.caption(known);
    }
}
