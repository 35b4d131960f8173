package org.countersign.app.window.receive;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Subscription;
import org.countersign.app.online.Online;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Texts;

/** Something that an account's page asks a node: once when it opens or goes online, and again on request. */
final class NodeQuestion<T> {
    final ObjectProperty<Optional<T>> answer = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty problem = new SimpleStringProperty("");
    final BooleanProperty asking = new SimpleBooleanProperty();

    private final KnownAccount known;
    private final Function<Online, T> question;
    private final OnlineMode mode;
    private final Background background;
    private final Texts texts;

    NodeQuestion(
            KnownAccount known, Function<Online, T> question, OnlineMode mode, Background background, Texts texts) {
        this.known = known;
        this.question = question;
        this.mode = mode;
        this.background = background;
        this.texts = texts;
    }

    Subscription enter() {
        return mode.on().subscribe(online -> ask(false));
    }

    void ask(boolean requested) {
        problem.set("");
        if (asking.get() || !mode.isAllowed()) {
            return;
        }
        asking.set(true);
        background.online(
                () -> requested
                                || mode.mayAskUnprompted(
                                        known.chain(), known.account().network())
                        ? Optional.of(question.apply(mode.connectQuietly()))
                        : Optional.<T>empty(),
                reply -> {
                    asking.set(false);
                    if (reply.isPresent()) {
                        answer.set(reply);
                    }
                },
                failure -> {
                    asking.set(false);
                    problem.set(texts.failure(failure));
                });
    }
}
