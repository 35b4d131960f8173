package org.countersign.app.window.signed;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Cosigners;
import org.countersign.app.files.SignedFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** Who has signed a batch that takes several signers: by its file's word at once, and by a node's when online. */
final class SignaturesViewModel {
    /** @param trouble why the node could not be asked; null if it was, or was not tried */
    record Shown(
            Cosigners.Count count,
            Map<String, String> names,
            @Nullable Throwable trouble) {
        static final Shown NONE = new Shown(Cosigners.Count.NONE, Map.of(), null);
    }

    final ObjectProperty<Shown> shown = new SimpleObjectProperty<>(Shown.NONE);

    private final ObjectProperty<Batch> batch;
    private final Workspace workspace;
    private final Cosigners cosigners;
    private final OnlineMode mode;
    private final Background background;
    private final Notices notices;
    private int round;

    SignaturesViewModel(
            ObjectProperty<Batch> batch, Workspace workspace, OnlineMode mode, Background background, Notices notices) {
        this.batch = batch;
        this.workspace = workspace;
        this.mode = mode;
        this.background = background;
        this.notices = notices;
        cosigners = new Cosigners(workspace);
    }

    /** Takes in the copies that the history holds, and counts again. */
    void refresh() {
        Batch before = batch.get();
        int mine = ++round;
        if (before.chain().cosigning().isEmpty()) {
            return;
        }
        background.run(
                () -> {
                    Batch combined = cosigners.combine(before);
                    return Map.entry(combined, named(combined, Cosigners.claimed(combined)));
                },
                result -> {
                    if (mine != round) {
                        return;
                    }
                    if (!before.equals(batch.get())) {
                        refresh();
                        return;
                    }
                    if (!before.equals(result.getKey())) {
                        batch.set(result.getKey());
                    }
                    shown.set(result.getValue());
                    askNode(mine);
                },
                notices::failure);
    }

    private void askNode(int mine) {
        Batch all = batch.get();
        if (!mode.isAllowed() || SendingViewModel.open(all).isEmpty()) {
            return;
        }
        Consumer<Shown> show = news -> {
            if (mine == round) {
                shown.set(news);
            }
        };
        background.online(
                () -> named(all, Cosigners.ask(all, mode.connect())),
                show,
                failure ->
                        show.accept(new Shown(shown.get().count(), shown.get().names(), failure)));
    }

    private Shown named(Batch all, Cosigners.Count count) {
        return new Shown(count, cosigners.names(all, count), null);
    }

    /** Only on a node's word, and only for the transaction that would be sent first. */
    boolean holdsBack() {
        Cosigners.Count count = shown.get().count();
        return count.fromNode()
                && SendingViewModel.open(batch.get()).stream()
                        .limit(1)
                        .anyMatch(item -> item.state() == TransactionState.SIGNED && count.lacksWeight(item));
    }

    /** Reads what is still open as something to sign, with the signatures that it has. */
    void signToo(Consumer<List<Intake.Unsigned>> review) {
        Batch all = batch.get();
        Cosigners.Count count = shown.get().count();
        List<Signed> lacking = SendingViewModel.open(all).stream()
                .filter(count::lacksWeight)
                .map(Batch.SignedItem::signed)
                .toList();
        SignedFile file = SignedFile.of(all.chain().id(), all.network().id(), all.demo(), lacking)
                .withRules(all.rules());
        background.run(
                () -> new Intake(workspace.chains(), UserFiles.text(Json.compact(file.json())), null, null)
                        .unsigned(Values.NONE),
                review,
                notices::failure);
    }
}
