package org.countersign.app.window.signed;

import java.util.Comparator;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.kit.Views;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Quorum;
import org.countersign.chains.text.Visible;
import org.kordamp.ikonli.javafx.FontIcon;

/** The card of who has signed, with the weight so far against the weight needed. */
final class SignaturesView {
    private static final double BADGE_COLUMN = 92;

    private final VBox card;
    private final Texts texts;
    private final Button signToo;
    private final Button openCopy;

    SignaturesView(VBox card, SignaturesViewModel model, Services services) {
        this.card = card;
        texts = services.texts();
        signToo = new Button(texts.get("signatures.signToo"), new FontIcon("fth-edit-3"));
        signToo.setId("signToo");
        signToo.setOnAction(event -> model.signToo(queue -> services.navigator().review(queue, null, "")));
        openCopy = new Button(texts.get("signatures.openCopy"), new FontIcon("fth-folder"));
        openCopy.setId("openCopy");
        openCopy.setOnAction(event -> services.exchange()
                .chooseContent()
                .ifPresent(file -> services.navigator().open(file, null, null)));
    }

    /** Once a transaction has ended, today's signers say nothing of it. */
    void show(SignaturesViewModel.Shown shown, Batch.Item item) {
        Quorum quorum =
                shown.count().of(item).filter(any -> item.state().isOpen()).orElse(null);
        Views.show(quorum != null, card);
        if (quorum == null) {
            return;
        }
        boolean fromNode = shown.count().fromNode();
        String verdict = quorum.isEnough()
                ? (fromNode ? "signatures.enough" : "signatures.claimedEnough")
                : "signatures.lacking";
        HBox title = new HBox(
                10,
                new Paragraph(texts.get("signatures.title"), "item-title"),
                Views.badge(texts.get(verdict), quorum.isEnough() ? (fromNode ? "is-good" : "is-note") : "is-caution"));
        title.setAlignment(Pos.CENTER_LEFT);
        card.getChildren().setAll(title);
        quorum.approvals()
                .forEach(approval -> card.getChildren()
                        .add(approval(
                                approval, shown.names(), quorum.approvals().size() > 1)));
        if (quorum.strangers() > 0) {
            card.getChildren().add(new Paragraph(texts.get("signatures.strangers", quorum.strangers())));
        }
        Throwable trouble = shown.trouble();
        card.getChildren()
                .add(new Paragraph(
                        texts.get(fromNode ? "signatures.fromNode" : "signatures.claimed")
                                + (trouble == null ? "" : " " + texts.failure(trouble)),
                        "help"));
        if (!quorum.isEnough() && item instanceof Batch.SignedItem) {
            card.getChildren().add(new FlowPane(8, 8, signToo, openCopy));
        }
    }

    private VBox approval(Quorum.Approval approval, Map<String, String> names, boolean oneOfSeveral) {
        String weight = texts.get("signatures.weight", approval.weight(), approval.needed());
        ProgressBar bar = new ProgressBar(Math.min(1, (double) approval.weight() / approval.needed()));
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText(weight);
        Paragraph heading = new Paragraph(weight, "strong");
        heading.setFocusTraversable(true);
        VBox group = new VBox(8, heading, bar);
        if (oneOfSeveral) {
            String account = approval.account();
            group.getChildren()
                    .add(
                            0,
                            new Paragraph(
                                    account.isEmpty()
                                            ? texts.get("signatures.extra")
                                            : texts.get(
                                                    "signatures.account",
                                                    Visible.line(names.getOrDefault(account, account))),
                                    "caption"));
        }
        approval.signers().stream()
                .sorted(Comparator.comparing(signer -> !signer.signed()))
                .forEach(signer -> group.getChildren()
                        .add(signer(signer, names.getOrDefault(signer.address(), ""), approval.account())));
        return group;
    }

    private HBox signer(Quorum.Signer signer, String name, String account) {
        String state = texts.get(signer.signed() ? "signatures.signed" : "signatures.waiting");
        StackPane column = new StackPane(Views.badge(state, signer.signed() ? "is-good" : "is-note"));
        column.setAlignment(Pos.CENTER_LEFT);
        column.setMinWidth(BADGE_COLUMN);
        String who = name.isEmpty()
                ? texts.get(signer.address().equals(account) ? "signatures.ownKey" : "signatures.cosigner")
                : Visible.line(name);
        Paragraph words = new Paragraph(texts.get("signatures.signer", who, signer.weight()));
        words.setFocusTraversable(true);
        words.setAccessibleText(state + ": " + words.getText());
        HBox row = new HBox(10, column, new VBox(1, words, Paragraph.address(Visible.line(signer.address()))));
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
