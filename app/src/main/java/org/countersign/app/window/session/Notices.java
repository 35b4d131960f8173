package org.countersign.app.window.session;

import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Passing messages at the foot of the window. */
public final class Notices {
    /** A problem stays until it is dismissed. */
    public record Notice(
            String text, boolean problem, @Nullable Action action) {
        public Notice(String text, boolean problem) {
            this(text, problem, null);
        }
    }

    public record Action(String label, Runnable run) {}

    private static final int MOST = 3;

    private final ObservableList<Notice> shown = FXCollections.observableArrayList();
    private final Texts texts;

    public Notices(Texts texts) {
        this.texts = texts;
    }

    public ObservableList<Notice> shown() {
        return shown;
    }

    public void tell(String key, Object... values) {
        add(new Notice(texts.get(key, values), false));
    }

    public void problem(String text) {
        add(new Notice(text, true));
    }

    /** Stays, as a problem does, until its action is taken or it is dismissed. */
    public void offer(String text, String label, Runnable action) {
        shown.removeIf(older -> older.text().equals(text));
        add(new Notice(text, true, new Action(label, action)));
    }

    public void problemOf(String key, Object... values) {
        problem(texts.get(key, values));
    }

    public void failure(Throwable failure) {
        problem(texts.failure(failure));
    }

    private void add(Notice notice) {
        shown.removeIf(older -> older.equals(notice) || !older.problem());
        if (shown.size() >= MOST) {
            shown.stream().filter(older -> older.action() == null).findFirst().ifPresent(shown::remove);
        }
        shown.add(notice);
    }
}
