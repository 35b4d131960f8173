package org.countersign.app.window.receive;

import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Visible;

/** What a node says that an account holds. The node is asked only when the user says so. */
final class BalanceViewModel {
    final StringProperty text = new SimpleStringProperty("");
    final BooleanProperty asking = new SimpleBooleanProperty();

    private final KnownAccount known;
    private final OnlineMode mode;
    private final Background background;
    private final Texts texts;

    BalanceViewModel(KnownAccount known, OnlineMode mode, Background background, Texts texts) {
        this.known = known;
        this.mode = mode;
        this.background = background;
        this.texts = texts;
    }

    void ask() {

        asking.set(true);
        text.set(texts.get("receive.balance.asking"));
        background.online(
                () -> mode.connect()
                        .balances(
                                known.chain(),
                                known.account().network(),
                                known.account().address(),
                                Values.NONE),
                balances -> show(balances.stream()
                        .map(each -> Visible.line(texts.get(
                                        "receive.balance.line",
                                        each.coin().format(each.total()),
                                        each.coin().format(each.spendable()),
                                        each.note()))
                                .strip())
                        .collect(Collectors.joining("\n"))),
                failure -> show(texts.failure(failure)));
    }

    private void show(String answer) {
        asking.set(false);
        text.set(answer);
    }
}
