package org.countersign.app.window.session;

import java.util.List;
import java.util.Optional;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Cosigners;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Values;

/**
 * What the page of results is opened with.
 *
 * @param batch empty when there is nothing to save or send, as when a signature is not valid
 * @param checked the reviews of what was checked, where the batch is empty
 * @param detail who signed, or what is wrong
 */
public record SignedBatch(Origin origin, Batch batch, List<Briefing> checked, String detail) {

    public enum Origin {
        JUST_SIGNED,
        /** Just signed, but the history could not be written. */
        NOT_SAVED,
        /** Saved for another computer to sign. */
        REQUEST_SAVED,
        HISTORY,
        VALID,
        NOT_VALID
    }

    public static SignedBatch of(Origin origin, Batch batch, String detail) {
        return new SignedBatch(origin, batch, List.of(), detail);
    }

    public static SignedBatch justSigned(Batch batch, String detail) {
        boolean saved = batch.signed().stream().allMatch(Batch.SignedItem::saved);
        return of(saved ? Origin.JUST_SIGNED : Origin.NOT_SAVED, batch, detail);
    }

    /** Blocks on the store. */
    public static SignedBatch of(Workspace workspace, List<Intake.Checked> all, Values values) {
        Optional<Verification> bad = all.stream()
                .map(Intake.Checked::verification)
                .filter(each -> !each.valid())
                .findFirst();
        Origin origin = bad.isPresent() ? Origin.NOT_VALID : Origin.VALID;
        String detail = bad.orElse(all.get(0).verification()).detail();
        Batch batch = new Cosigners(workspace).open(all, values);
        if (batch.size() > 0) {
            return of(origin, batch, detail);
        }
        List<Briefing> briefings = all.stream()
                .map(checked ->
                        workspace.brief(checked.chain(), checked.verification().review()))
                .toList();
        return new SignedBatch(origin, batch, briefings, detail);
    }
}
