package org.countersign.app.window.signed;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.core.workflow.Advice;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Cosigners;
import org.countersign.app.core.workflow.Tally;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.States;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.text.Visible;
import org.kordamp.ikonli.javafx.FontIcon;

/** The box at the top of the page of results. */
record Verdict(String title, String detail, String icon, String style) {
    /** For the page as a whole. */
    static Verdict of(SignedBatch opened, Batch batch, Tally tally, Texts texts) {
        if (opened.origin() == SignedBatch.Origin.REQUEST_SAVED) {
            return new Verdict(texts.get("signed.title.REQUEST_SAVED"), "", "fth-check-circle", "is-good");
        }
        if (batch.size() == 1 && hasNews(batch.items().get(0))) {
            return of(batch.items().get(0), texts);
        }
        boolean begun = batch.signed().stream().anyMatch(item -> item.state() != TransactionState.SIGNED);
        if (batch.size() > 1 && (begun || tally.signed() < tally.total())) {
            return progress(opened, batch, tally, begun, texts);
        }
        return new Verdict(
                texts.get("signed.title." + opened.origin()),
                Visible.line(opened.detail()),
                opened.origin() == SignedBatch.Origin.NOT_VALID ? "fth-x-octagon" : "fth-check-circle",
                switch (opened.origin()) {
                    case JUST_SIGNED, REQUEST_SAVED, VALID -> "is-good";
                    case NOT_SAVED -> "is-caution";
                    case NOT_VALID -> "is-bad";
                    case HISTORY -> "is-note";
                });
    }

    /** The card of signatures says better who has signed, and advice to broadcast is wrong while some are missing. */
    Verdict beside(Cosigners.Count signatures, Batch batch) {
        if (batch.size() != 1) {
            return this;
        }
        Batch.Item item = batch.items().get(0);
        boolean toldBelow = item.state() == TransactionState.SIGNED
                && signatures.of(item).isPresent()
                && (!hasNews(item) || signatures.lacksWeight(item));
        return toldBelow ? new Verdict(title, "", icon, style) : this;
    }

    /** For one item: its state, the last news of it, and what to do next. */
    static Verdict of(Batch.Item item, Texts texts) {
        TransactionState state = item.state();
        String news = item instanceof Batch.SignedItem done ? done.standing().detail() : "";
        String advice = state == TransactionState.CONFIRMED ? "" : Advice.after(state);
        return new Verdict(
                texts.get("state." + state),
                (Visible.line(news) + " " + advice).strip(),
                States.icon(state),
                States.style(state));
    }

    static boolean hasNews(Batch.Item item) {
        return !(item instanceof Batch.SignedItem done
                && done.state() == TransactionState.SIGNED
                && done.standing().detail().isEmpty());
    }

    private static Verdict progress(SignedBatch opened, Batch batch, Tally tally, boolean begun, Texts texts) {
        List<String> counts = new ArrayList<>();
        if (tally.signed() < tally.total()) {
            counts.add(texts.get("tally.signed", tally.signed(), tally.total()));
        }
        if (begun) {
            counts.add(texts.get("tally.sent", tally.sent(), tally.total(), tally.confirmed()));
        }
        String title = String.join(", ", counts);
        if (tally.confirmed() == tally.total()) {
            return new Verdict(title, "", "fth-check-circle", "is-good");
        }
        if (batch.items().stream().allMatch(item -> item.state().hasSucceeded())) {
            TransactionState state = TransactionState.APPROVED;
            return new Verdict(
                    texts.get("state." + state), Advice.after(state), States.icon(state), States.style(state));
        }
        if (opened.origin() == SignedBatch.Origin.NOT_SAVED) {
            return new Verdict(title, texts.get("signed.title.NOT_SAVED"), "fth-alert-triangle", "is-caution");
        }
        return tally.dead() > 0
                ? new Verdict(title, texts.count("tally.dead", tally.dead()), "fth-x-octagon", "is-bad")
                : new Verdict(title, texts.get("tally.unfinished"), "fth-pause-circle", "is-caution");
    }

    void drawIn(HBox box) {
        Paragraph heading = new Paragraph(title, "item-title");
        heading.setAccessibleText(title + ". " + detail);
        heading.setFocusTraversable(true);
        box.getStyleClass().removeIf(name -> name.startsWith("is-"));
        box.getStyleClass().add(style);
        box.getChildren().setAll(new FontIcon(icon), new VBox(2, heading, new Paragraph(detail)));
    }
}
