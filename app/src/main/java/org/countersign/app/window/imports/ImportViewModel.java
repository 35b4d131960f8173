package org.countersign.app.window.imports;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.countersign.app.core.ImportPreview;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Texts;
import org.jspecify.annotations.Nullable;

/** A name makes an address look trusted, so none is saved unseen, and a doubtful one only if the user ticks it. */
final class ImportViewModel {
    /** An entry of the file, and whether it is to be added. */
    record Choice(ImportPreview.Line line, BooleanProperty chosen) {}

    /** The doubtful ones come first, so that they cannot hide in a long list. */
    final ObservableList<Choice> choices = FXCollections.observableArrayList();

    final IntegerProperty chosenCount = new SimpleIntegerProperty();
    final ObjectProperty<ImportPreview> preview = new SimpleObjectProperty<>();
    final StringProperty error = new SimpleStringProperty("");
    final BooleanProperty working = new SimpleBooleanProperty();

    private final byte[] file;
    private final Workspace workspace;
    private final Records records;
    private final Navigator navigator;
    private final Background background;
    private final Notices notices;
    private final Texts texts;
    private boolean active;

    ImportViewModel(
            byte[] file,
            Workspace workspace,
            Records records,
            Navigator navigator,
            Background background,
            Notices notices,
            Texts texts) {
        this.file = file;
        this.workspace = workspace;
        this.records = records;
        this.navigator = navigator;
        this.background = background;
        this.notices = notices;
        this.texts = texts;
    }

    Subscription enter() {
        active = true;
        read(null);
        return () -> active = false;
    }

    /** @param encoding null to detect it */
    void read(@Nullable Charset encoding) {
        working.set(true);
        background.run(
                () -> ImportPreview.of(ImportedRecords.read(file, encoding, workspace.chains()), workspace),
                read -> {
                    show(read.lines(), "");
                    preview.set(read);
                },
                failure -> show(List.of(), texts.failure(failure)));
    }

    private void show(List<ImportPreview.Line> lines, String failure) {
        working.set(false);
        error.set(failure);
        chosenCount.set(0);
        choices.setAll(lines.stream()
                .map(this::choice)
                .sorted(Comparator.comparing((Choice choice) -> !choice.line().isDoubtful())
                        .thenComparing(choice -> !choice.line().isNew()))
                .toList());
    }

    private Choice choice(ImportPreview.Line line) {
        BooleanProperty chosen = new SimpleBooleanProperty();
        chosen.subscribe((before, now) -> chosenCount.set(chosenCount.get() + (now ? 1 : -1)));
        chosen.set(line.isNew() && !line.isDoubtful());
        return new Choice(line, chosen);
    }

    void toggle(Choice choice) {
        choice.chosen().set(choice.line().isNew() && !choice.chosen().get());
    }

    /** The question at the top of the page. */
    String lead() {
        if (preview.get() == null || !error.get().isEmpty()) {
            return "";
        }
        int fresh = count(ImportPreview.Line::isNew);
        int doubtful = count(ImportPreview.Line::isDoubtful);
        if (fresh == 0) {
            return texts.get("import.nothingNew");
        }
        return texts.count(isOfAccounts() ? "import.offer.accounts" : "import.offer.contacts", fresh)
                + (doubtful == 0 ? "" : " " + texts.count("import.doubtful", doubtful));
    }

    void accept() {
        if (working.get() || choices.isEmpty()) {
            return;
        }
        working.set(true);
        ImportPreview shown = preview.get();
        Set<ImportPreview.Line> chosen = choices.stream()
                .filter(choice -> choice.chosen().get())
                .map(Choice::line)
                .collect(Collectors.toSet());
        AtomicInteger added = new AtomicInteger();
        records.change(
                store -> added.set(shown.save(store, chosen::contains)),
                () -> {
                    if (active) {
                        navigator.back();
                    }
                    notices.tell(
                            isOfAccounts() ? "import.added.accounts" : "import.added.contacts",
                            added.get(),
                            count(line -> !line.isNew()));
                },
                failure -> {
                    working.set(false);
                    notices.failure(failure);
                });
    }

    private boolean isOfAccounts() {
        return preview.get().kind() == ImportedRecords.Kind.ACCOUNTS;
    }

    private int count(Predicate<ImportPreview.Line> wanted) {
        return (int) preview.get().lines().stream().filter(wanted).count();
    }
}
