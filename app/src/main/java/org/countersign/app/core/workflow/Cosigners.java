package org.countersign.app.core.workflow;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.online.Online;
import org.countersign.app.store.Transactions;
import org.countersign.chains.Cosigning;
import org.countersign.chains.Quorum;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SigningRule;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.ReviewBuilder;

/** Brings the signed copies of a transaction together, and tells whether their signatures are enough. Blocks on the store. */
public final class Cosigners {
    /**
     * How the signatures of a batch stand.
     *
     * @param quorums by the item's place, for those that take several signers or lack weight
     * @param fromNode whether a node has just told who may sign; otherwise that is only a claim
     */
    public record Count(Map<Integer, Quorum> quorums, boolean fromNode) {
        public static final Count NONE = new Count(Map.of(), false);

        public Optional<Quorum> of(Batch.Item item) {
            return Optional.ofNullable(quorums.get(item.index()));
        }

        public boolean lacksWeight(Batch.Item item) {
            return of(item).filter(quorum -> !quorum.isEnough()).isPresent();
        }
    }

    private final Workspace workspace;
    private final KeptRules kept;

    public Cosigners(Workspace workspace) {
        this.workspace = workspace;
        kept = new KeptRules(workspace);
    }

    /** For what is opened with some of the several signatures that it is known to need: the options that check them. */
    public Optional<Values> partlySigned(List<Intake.Unsigned> queue, Values values) {
        Batch batch = kept.recall(Batch.toSign(queue, false));
        Count count = claimed(batch);
        boolean begun = batch.items().stream()
                .allMatch(item -> count.of(item).stream()
                        .flatMap(quorum -> quorum.approvals().stream())
                        .anyMatch(approval -> approval.weight() > 0));
        return batch.chain().cosigning().filter(any -> begun).map(cosigning -> cosigning.naming(batch.rules(), values));
    }

    /** Whether all of it was prepared here and has come back with a valid signature, so that sending is next. */
    public boolean cameBackSigned(List<Intake.Unsigned> queue) {
        Transactions transactions = workspace.store().transactions();
        return Batch.toSign(queue, false).waiting().stream().allMatch(item -> {
            Request request = item.unsigned().request();
            String chain = item.unsigned().chain().id();
            return item.unsigned().chain().cosigning().isPresent()
                    && workspace
                            .store()
                            .orElse(
                                    () -> transactions.awaitsSignature(
                                            chain, request.network().id(), request.payload()),
                                    false)
                    && Signing.asAlreadySigned(item)
                            .filter(checked -> checked.verification().valid())
                            .isPresent();
        });
    }

    /** As {@link Journal#open}. A copy that is known to need others is saved, so that the next one can join it. */
    public Batch open(List<Intake.Checked> all, Values values) {
        Journal journal = new Journal(workspace);
        Batch batch = kept.recall(journal.open(all, values));
        for (Batch.SignedItem item : batch.signed()) {
            if (!batch.rules().isEmpty() && batch.chain().cosigning().isPresent()) {
                journal.adopt(batch, item, all.get(item.index()).verification());
            }
        }
        kept.keep(batch, batch.items());
        return combine(batch);
    }

    /** The batch with the signatures of the copies in the history. What has ended stays as it is. */
    public Batch combine(Batch start) {
        Cosigning cosigning = start.chain().cosigning().orElse(null);
        Batch batch = kept.recall(start);
        for (Batch.SignedItem item : start.signed()) {
            if (cosigning != null && item.signed().id() != null && item.state().isOpen()) {
                List<SigningRule> rules = batch.rules();
                batch = batch.with(workspace.store().orElse(() -> combine(start, item, cosigning, rules), item));
            }
        }
        return batch;
    }

    private Batch.SignedItem combine(Batch batch, Batch.SignedItem item, Cosigning cosigning, List<SigningRule> rules) {
        Transactions transactions = workspace.store().transactions();
        String chain = batch.chain().id();
        List<Signed> copies = transactions.copies(
                chain, batch.network().id(), requireNonNull(item.signed().id()));
        Signed combined = cosigning.combine(batch.network(), item.signed(), copies, rules);
        if (copies.stream()
                .anyMatch(copy -> copy.signature().equals(combined.signature())
                        && copy.text().length() < combined.text().length())) {
            transactions.extendCopy(chain, batch.network().id(), combined);
        }
        return item.with(combined);
    }

    /** By the word of the batch's file. */
    public static Count claimed(Batch batch) {
        return count(batch, batch.rules(), false);
    }

    /** Asks a node who may sign. The answer takes the place of any claim. Blocks on the network. */
    public static Count ask(Batch batch, Online online) {
        List<SigningRule> rules = online.signingRules(
                batch.chain(),
                batch.network(),
                batch.items().stream().map(KeptRules::textOf).toList());
        return count(batch, rules, true);
    }

    private static Count count(Batch batch, List<SigningRule> rules, boolean fromNode) {
        Map<Integer, Quorum> quorums = new HashMap<>();
        for (Batch.Item item : rules.isEmpty() ? List.<Batch.Item>of() : batch.items()) {
            batch.chain()
                    .cosigning()
                    .flatMap(cosigning -> cosigning.quorum(batch.network(), KeptRules.textOf(item), rules))
                    .filter(quorum -> quorum.isShared() || (item instanceof Batch.SignedItem && !quorum.isEnough()))
                    .ifPresent(quorum -> quorums.put(item.index(), quorum));
        }
        return new Count(Map.copyOf(quorums), fromNode);
    }

    /** The user's names for the accounts and signers, by address. */
    public Map<String, String> names(Batch batch, Count count) {
        ReviewBuilder rows = new ReviewBuilder(batch.chain().id(), batch.network());
        count.quorums().values().stream()
                .flatMap(quorum -> quorum.approvals().stream())
                .flatMap(approval -> Stream.concat(
                        Stream.of(approval.account()),
                        approval.signers().stream().map(Quorum.Signer::address)))
                .filter(address -> ContactCheck.isValid(batch.chain(), batch.network(), address))
                .distinct()
                .forEach(address -> rows.address("Signer", address));
        return count.quorums().isEmpty()
                ? Map.of()
                : workspace.brief(batch.chain(), rows.build("Signers.")).names();
    }
}
