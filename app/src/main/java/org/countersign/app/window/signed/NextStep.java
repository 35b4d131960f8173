package org.countersign.app.window.signed;

import java.util.List;
import java.util.Optional;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Cosigners;
import org.countersign.app.window.session.Role;
import org.countersign.chains.SignatureReply;

/** What the page of results leads with. */
enum NextStep {
    NONE,
    /** To the offline signer. */
    CARRY_REQUEST,
    /** To the online computer. */
    CARRY_SIGNED,
    /** To another of a shared account's signers. */
    COLLECT,
    GO_ONLINE,
    BROADCAST,
    /** A message or a sign-in goes back to whoever asked for it. */
    HAND_OVER;

    static NextStep of(Batch batch, Optional<Role> role, boolean online, Cosigners.Count signatures) {
        if (batch.signed().isEmpty()) {
            return batch.size() > 0 && role.equals(Optional.of(Role.ONLINE_HALF)) ? CARRY_REQUEST : NONE;
        }
        // The code for the camera stands above, and the program that scans it does the sending.
        if (batch.signed().stream()
                .flatMap(item -> item.reply().stream())
                .anyMatch(reply -> reply.form() == SignatureReply.Form.QR_CODE)) {
            return NONE;
        }
        if (batch.signed().stream().noneMatch(SendingViewModel::isForANode)) {
            return HAND_OVER;
        }
        List<Batch.SignedItem> open = SendingViewModel.open(batch);
        if (open.isEmpty()) {
            return NONE;
        }
        if (open.stream().anyMatch(signatures::lacksWeight)) {
            return COLLECT;
        }
        if (!online) {
            return role.filter(Role::mayConnect).isPresent() ? GO_ONLINE : CARRY_SIGNED;
        }
        // Once there is news of it, or a rest to sign, the box above says what to do.
        return batch.items().stream().anyMatch(Verdict::hasNews) ? NONE : BROADCAST;
    }
}
