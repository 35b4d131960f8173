package org.countersign.app.window.review;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableSet;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Changes;
import org.countersign.app.window.kit.Instalments;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** A review on screen: the sentence, what changes, the warnings, and then our decoding beside the Ledger's screens. */
public final class BriefingView {
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    private static final int LONG_HEADLINE = 100;
    private static final int MOST_ROWS_AT_ONCE = 40;

    private final Texts texts;
    private final Parent root;
    private final Instalments instalments = new Instalments();

    @FXML
    private Paragraph headline;

    @FXML
    private FlowPane badges;

    @FXML
    private HBox changesRow;

    @FXML
    private VBox changes;

    @FXML
    private VBox pictureColumn;

    @FXML
    private VBox picture;

    @FXML
    private VBox warnings;

    @FXML
    private VBox fields;

    @FXML
    private VBox screens;

    @FXML
    private VBox deviceColumn;

    @FXML
    private VBox deviceNotes;

    @FXML
    private ComboBox<DeviceState.Ready> ledger;

    @FXML
    private Paragraph ledgerNote;

    private boolean mirroring;

    public BriefingView(Texts texts) {
        this.texts = texts;
        root = Views.load("briefing", this, texts);
        Views.show(false, ledger);
    }

    void onLedgerChosen(Consumer<DeviceState.Ready> chosen, ObservableValue<Boolean> busy) {
        Views.nameItems(
                ledger, each -> texts.get("review.ledger.name", each.model().label(), each.version()));
        ledger.disableProperty().bind(busy);
        ledger.valueProperty().subscribe((before, value) -> {
            if (!mirroring && value != null) {
                chosen.accept(value);
            }
        });
    }

    void offerLedgers(List<DeviceState.Ready> ledgers, DeviceState.@Nullable Ready listed, String note) {
        mirroring = true;
        if (!ledger.getItems().equals(ledgers)) {
            ledger.getItems().setAll(ledgers);
        }
        ledger.setValue(listed);
        mirroring = false;
        Views.show(listed != null, ledger);
        ledgerNote.setText(note);
    }

    public Parent root() {
        return root;
    }

    /** For what is already signed: there is nothing to acknowledge, and no Ledger to compare with. */
    public void showSigned(Briefing briefing) {
        show(briefing, null);
    }

    /** Each dangerous warning gets a box of its own, which puts it into the set. */
    void show(Briefing briefing, @Nullable ObservableSet<Warning> acknowledged) {
        Review review = briefing.review();
        headline.setText(Visible.line(briefing.headline()));
        headline.pseudoClassStateChanged(LONG, briefing.headline().length() > LONG_HEADLINE);
        badges.getChildren()
                .setAll(Views.badge(
                        Visible.line(review.network().label()), review.network().test() ? "is-caution" : "is-note"));
        if (review.deadline() != null) {
            badges.getChildren()
                    .add(Views.badge(texts.get("review.deadline", texts.time(review.deadline())), "is-note"));
        }
        addBadge(review, Warning.Severity.DANGER, "review.dangers", "is-danger");
        addBadge(review, Warning.Severity.CAUTION, "review.cautions", "is-caution");
        new WarningsView(briefing, acknowledged, texts).draw(warnings);
        Views.show(!review.leadingWarnings().isEmpty(), warnings);
        Views.show(acknowledged != null, deviceColumn);
        List<Runnable> details = List.of(
                () -> showChanges(briefing),
                () -> showPicture(briefing),
                () -> RowsView.fields(fields, briefing, texts),
                acknowledged != null ? () -> showScreens(briefing) : () -> {});
        boolean small = review.fields().size() <= MOST_ROWS_AT_ONCE;
        if (small) {
            details.forEach(Runnable::run);
        } else {
            // Another review's rows must never stand under this headline, even for a frame.
            Stream.of(changes, picture, fields, screens, deviceNotes)
                    .forEach(slot -> slot.getChildren().clear());
        }
        instalments.draw(small ? List.of() : details);
    }

    private void showScreens(Briefing briefing) {
        RowsView.screens(screens, briefing, texts);
        deviceNotes
                .getChildren()
                .setAll(briefing.review().notesBesideScreens().stream()
                        .map(note -> {
                            Paragraph paragraph = new Paragraph(Visible.line(note), "help");
                            paragraph.setFocusTraversable(true);
                            return paragraph;
                        })
                        .toList());
    }

    private void showChanges(Briefing briefing) {
        List<Changes.Group> groups = Changes.of(briefing);
        new ChangesView(texts).draw(changes, groups);
        Views.show(!groups.isEmpty(), changesRow);
    }

    private void showPicture(Briefing briefing) {
        Flows flows = Flows.of(briefing.review().effects());
        new FlowPicture(briefing, texts).draw(picture, flows);
        Views.show(!flows.payers().isEmpty(), pictureColumn);
    }

    /** The warnings may lie below the fold, so their count stands by the headline. */
    private void addBadge(Review review, Warning.Severity severity, String key, String style) {
        int count = (int) review.warnings().stream()
                .filter(warning -> warning.severity() == severity)
                .count();
        if (count > 0) {
            badges.getChildren().add(Views.badge(texts.count(key, count), style));
        }
    }
}
