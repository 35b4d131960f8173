package org.countersign.app.window.receive;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.countersign.app.online.Movement;
import org.countersign.app.store.Store;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Texts;

/** An account's activity: the node's list where there is one, and else what was signed here. */
final class AccountActivityViewModel {
    final ObservableList<ActivityLines.Line> lines = FXCollections.observableArrayList();
    final StringProperty source = new SimpleStringProperty("");
    final StringProperty empty = new SimpleStringProperty("");
    final NodeQuestion<Optional<List<Movement>>> question;

    private final ActivityLines words;
    private final Background background;
    private final Texts texts;

    AccountActivityViewModel(KnownAccount known, Store store, OnlineMode mode, Background background, Texts texts) {
        this.background = background;
        this.texts = texts;
        words = new ActivityLines(known, store, texts);
        question = new NodeQuestion<>(
                known,
                online -> online.activity(
                        known.chain(),
                        known.account().network(),
                        known.account().address()),
                mode,
                background,
                texts);
    }

    Subscription enter() {
        return question.answer.subscribe(this::show).and(question.enter());
    }

    private void show(Optional<Optional<List<Movement>>> answer) {
        Optional<List<Movement>> listed = answer.flatMap(Function.identity());
        background.run(
                () -> listed.map(words::of).orElseGet(words::ownHistory),
                read -> {
                    lines.setAll(read);
                    source.set(
                            listed.isPresent()
                                    ? texts.get("moves.source.node", Movement.MOST)
                                    : texts.get(answer.isPresent() ? "moves.source.noList" : "moves.source.own"));
                    empty.set(read.isEmpty() ? texts.get("moves.none") : "");
                },
                failure -> question.problem.set(texts.failure(failure)));
    }
}
