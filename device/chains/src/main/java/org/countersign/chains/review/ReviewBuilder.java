package org.countersign.chains.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.countersign.chains.Network;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** Collects a {@link Review} row by row. */
public final class ReviewBuilder {
    private final String chain;
    private final Network network;
    private final List<Row> fields = new ArrayList<>();
    private final List<Row> screens = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<String> deviceNotes = new ArrayList<>();
    private final List<Effect> effects = new ArrayList<>();
    private Party signer = Party.SIGNER;
    private int depth;
    private @Nullable String slot;
    private @Nullable Instant deadline;

    public ReviewBuilder(String chain, Network network) {
        this.chain = chain;
        this.network = network;
    }

    public ReviewBuilder text(String label, String value) {
        return row(label, value, Row.Kind.TEXT);
    }

    public ReviewBuilder code(String label, String value) {
        return row(label, value, Row.Kind.CODE);
    }

    public ReviewBuilder address(String label, String address) {
        return row(label, address, Row.Kind.ADDRESS);
    }

    public ReviewBuilder recipient(String label, String address) {
        return row(label, address, Row.Kind.RECIPIENT);
    }

    /** Bytes that a person wrote: as text where they are UTF-8, or else as hex. */
    public ReviewBuilder written(String label, byte[] bytes) {
        return Text.utf8(bytes)
                .map(text -> text(label, text))
                .orElseGet(() -> code(label + " (hex)", HexFormat.of().formatHex(bytes)));
    }

    /** A heading, with the rows that {@code body} adds indented under it. */
    public ReviewBuilder group(String label, String value, Runnable body) {
        row(label, value, Row.Kind.HEADING);
        depth++;
        body.run();
        depth--;
        return this;
    }

    private ReviewBuilder row(String label, String value, Row.Kind kind) {
        if (Visible.hidesSomething(value)) {
            warn(
                    Warning.Severity.CAUTION,
                    "hidden-characters",
                    label + " holds hidden, control or right-to-left characters. They are shown as <U+...>.");
        }
        fields.add(new Row(label, value, kind, depth));
        return this;
    }

    /** What the Ledger shows, in its order and spelling. */
    public ReviewBuilder screens(List<Row> rows) {
        screens.addAll(rows);
        return this;
    }

    public ReviewBuilder warn(Warning.Severity severity, String code, String message) {
        warnings.add(new Warning(severity, code, message));
        return this;
    }

    public ReviewBuilder warn(Warning warning) {
        warnings.add(warning);
        return this;
    }

    public ReviewBuilder deviceNote(String note) {
        deviceNotes.add(note);
        return this;
    }

    public ReviewBuilder slot(String sender, String nonce) {
        slot = sender + "/" + nonce;
        return this;
    }

    public ReviewBuilder deadline(Instant expiry) {
        deadline = expiry;
        return this;
    }

    /** From whose side the effects are seen. */
    public ReviewBuilder signer(Party party) {
        signer = party;
        return this;
    }

    public ReviewBuilder effect(Effect effect) {
        effects.add(effect);
        return this;
    }

    /** The review, with the headline and the warnings about meaning that its effects give. */
    public Review build() {
        return buildFramed(UnaryOperator.identity());
    }

    /** The same, where the chain puts words around the headline, which it gets in lower case with no full stop. */
    public Review buildFramed(UnaryOperator<String> frame) {
        return build(Effect.sentence(frame.apply(Headline.of(new Effects(signer, effects)))));
    }

    /** The same under a headline of the caller's own. */
    public Review build(String summary) {
        Effects all = new Effects(signer, effects);
        List<Warning> said = new ArrayList<>(EffectWarnings.of(all));
        said.addAll(warnings);
        return new Review(chain, network, summary, fields, screens, said, deviceNotes, slot, deadline, all);
    }
}
