package org.countersign.app.window.kit;

import java.util.List;
import javafx.scene.control.Button;
import org.countersign.app.core.SharedAccounts;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Proposals;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.TransactionState;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;
import org.countersign.chains.SharedAccount;
import org.countersign.chains.form.FilledForm;

/** The button with which a co-signer goes from another signer's transaction to their own approval of its call. */
public record ApprovalOffer(Button button, Services services) {
    /** Shown where one of the user's other accounts is a signer. A multisig that is not saved yet is saved when it is pressed. */
    public void show(Batch batch, Batch.Item item) {
        Views.show(false, button);
        button.setUserData(item);
        if (batch.chain().sharing().isEmpty()
                || item.state() == TransactionState.CONFIRMED
                || item.state().isDead()) {
            return;
        }
        services.background()
                .run(
                        () -> Proposals.in(batch, item),
                        found -> found.filter(any -> item.equals(button.getUserData()))
                                .ifPresent(proposal -> offer(batch.chain(), proposal)),
                        services.notices()::failure);
    }

    private void offer(Chain chain, Proposals.Found found) {
        Records records = services.records();
        FilledForm approval = found.proposal().approval();
        SharedAccount account = new SharedAccounts(
                        chain,
                        found.network(),
                        records.accounts().stream().map(KnownAccount::saved).toList())
                .of(approval.from(), found.proposal().multisig());
        // A proposal that the user has yet to sign comes first.
        boolean ownDraft = button.getUserData() instanceof Batch.Waiting
                && account.isOwn(found.proposal().sender());
        Views.show(found.coSigner(account).isPresent() && !ownDraft, button);
        button.setOnAction(event -> {
            // Nobody has typed these signers, so the name stays marked as imported.
            SavedAccount multisig = SharedAccounts.multisig(
                            chain,
                            found.network(),
                            found.proposal().multisig(),
                            services.texts()
                                    .get("shared.fromFile", records.accounts().size() + 1))
                    .from(Origin.IMPORTED, true);
            records.change(
                    store -> store.accounts().add(List.of(multisig)),
                    () -> records.find(multisig)
                            .filter(known -> known.forms().stream()
                                    .anyMatch(form -> form.id().equals(approval.form())))
                            .ifPresentOrElse(
                                    known -> services.navigator()
                                            .compose(known, approval.form(), found.approvalBy(account)),
                                    () -> services.notices().tell("shared.addFirst")));
        });
    }
}
