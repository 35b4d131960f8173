package org.countersign.app.window.signed;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.core.workflow.Tally;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Exchange;
import org.countersign.app.window.session.Notices;
import org.countersign.chains.Signed;
import org.countersign.chains.text.Json;

/** What a batch has come to, and the ways to save it, finish it or drop its rest. */
final class SignedViewModel {
    private static final int ID_IN_NAME = 12;

    /** One briefing for each item, and the tally of them all. */
    record Overview(List<Briefing> briefings, Tally tally) {
        String withNames(String sentence) {
            return Briefing.withNamesOf(briefings).withNames(sentence);
        }
    }

    final ObjectProperty<Overview> overview = new SimpleObjectProperty<>();

    private final ObjectProperty<Batch> batch;
    private final Workspace workspace;
    private final Background background;
    private final Exchange exchange;
    private final Notices notices;

    SignedViewModel(
            ObjectProperty<Batch> batch,
            Workspace workspace,
            Background background,
            Exchange exchange,
            Notices notices) {
        this.batch = batch;
        this.workspace = workspace;
        this.background = background;
        this.exchange = exchange;
        this.notices = notices;
        batch.subscribe(now -> background.run(() -> overviewOf(now), overview::set, notices::failure));
    }

    /** Takes up states that were changed in the background. */
    void refresh() {
        Batch before = batch.get();
        background.run(
                () -> new Journal(workspace).refresh(before),
                fresh -> {
                    if (before.equals(batch.get())) {
                        batch.set(fresh);
                    }
                },
                notices::failure);
    }

    /** In the chain's own format, unless that would lose something that the other computer needs. */
    void save() {
        Batch all = batch.get();
        Signed first = all.signed().get(0).signed();
        String id = first.id();
        boolean ourFile = all.size() > 1
                || !all.rules().isEmpty()
                || (id != null && (all.prepared() != null || first.context() != null));
        String what = id == null ? "message" : "signed " + id.substring(0, Math.min(ID_IN_NAME, id.length()));
        exchange.save(
                UserFiles.safeName(all.chain().id() + " " + what, ourFile ? RequestFile.EXTENSION : first.extension()),
                () -> UserFiles.text(ourFile ? Json.pretty(all.signedFile().json()) : first.text()));
    }

    void discardUnsigned(Runnable then) {
        Batch all = batch.get();
        background.run(
                () -> {
                    new Journal(workspace).discardUnsigned(all);
                    return all.waiting().size();
                },
                count -> {
                    notices.tell("signed.discarded", count);
                    then.run();
                },
                notices::failure);
    }

    private Overview overviewOf(Batch all) {
        List<Briefing> briefings = all.items().stream()
                .map(item -> item instanceof Batch.SignedItem done
                        ? done.shown()
                        : workspace.brief(all.chain(), Tally.reviewOf(item)))
                .toList();
        return new Overview(briefings, Tally.of(all));
    }
}
