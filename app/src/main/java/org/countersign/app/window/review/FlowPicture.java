package org.countersign.app.window.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.countersign.app.core.Briefing;
import org.countersign.app.store.Name;
import org.countersign.app.window.kit.Paragraph;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.review.Party;
import org.countersign.chains.text.Visible;

/** Payers on the left, recipients on the right, and between them bands as thick as their share. It repeats the text beside it. */
final class FlowPicture {
    /** A long run with a letter in it, which no amount is. */
    private static final Pattern ADDRESS = Pattern.compile("\\b(?=\\d*[A-Za-z])\\w{26,}\\b");

    private static final int MOST_AMOUNTS = 2;
    private static final int LONGEST_LABEL = 48;

    private final Briefing briefing;
    private final Texts texts;

    FlowPicture(Briefing briefing, Texts texts) {
        this.briefing = briefing;
        this.texts = texts;
    }

    void draw(Pane slot, Flows flows) {
        slot.getChildren().setAll(flows.payers().stream().map(this::fan).toList());
        if (flows.hiddenPayers() > 0) {
            slot.getChildren().add(new Paragraph(texts.get("flow.morePayers", flows.hiddenPayers()), "help"));
        }
    }

    private Region fan(Flows.Payer payer) {
        Map<Region, Double> recipients = new LinkedHashMap<>();
        payer.flows().forEach(flow -> recipients.put(recipient(flow), flow.share()));
        return new FlowFan(box(List.of(new Paragraph(name(payer.party()), "flow-name"))), recipients);
    }

    private Region recipient(Flows.Flow flow) {
        List<Paragraph> lines = new ArrayList<>();
        flow.amounts().stream()
                .limit(MOST_AMOUNTS)
                .forEach(amount -> lines.add(new Paragraph(brief(amount.text()), "flow-amount")));
        if (flow.amounts().size() > MOST_AMOUNTS) {
            lines.add(new Paragraph(texts.get("flow.moreAssets", flow.amounts().size() - MOST_AMOUNTS), "flow-name"));
        }
        Party to = flow.to();
        if (to != null || flow.recipients() > 1) {
            lines.add(new Paragraph(to != null ? name(to) : texts.get("flow.others", flow.recipients()), "flow-name"));
        }
        Region box = box(lines);
        if (to != null
                && briefing.lookAlikes().values().stream()
                        .anyMatch(pair -> pair.address().equals(to.name()))) {
            box.getStyleClass().add("is-danger");
        }
        return box;
    }

    private static Region box(List<Paragraph> lines) {
        VBox box = new VBox();
        box.getChildren().setAll(lines);
        box.getStyleClass().add("flow-box");
        return box;
    }

    private String name(Party party) {
        if (party.equals(briefing.review().effects().signer())) {
            return texts.get("flow.you");
        }
        Name name = party.address()
                .map(address -> briefing.nameAt(address).orElse(new Name(texts.get("flow.unnamed"), false)))
                .orElse(new Name(party.name(), false));
        // Marked after it is shortened, so that a long name cannot push its mark out of sight.
        return new Name(brief(new Party(party.kind(), name.text(), party.place()).text()), name.imported()).label();
    }

    /** No address is shortened to its ends, since those are what a thief can match. The text beside has it whole. */
    private static String brief(String text) {
        String shortened = ADDRESS.matcher(Visible.line(text)).replaceAll("\u2026");
        return shortened.length() > LONGEST_LABEL ? shortened.substring(0, LONGEST_LABEL) + "\u2026" : shortened;
    }
}
