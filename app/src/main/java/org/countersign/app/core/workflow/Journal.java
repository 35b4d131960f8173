package org.countersign.app.core.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.EffectsCsv;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.ReviewJson;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.History;
import org.countersign.app.store.Standing;
import org.countersign.app.store.TransactionState;
import org.countersign.app.store.Transactions;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * Keeps batches in the store, and brings them back with their states. Every method blocks on the store. A store that
 * fails is reported through the workspace, and never stops signing or sending.
 */
public final class Journal {
    private final Workspace workspace;
    private final Transactions transactions;

    public Journal(Workspace workspace) {
        this.workspace = workspace;
        transactions = workspace.store().transactions();
    }

    /** What was opened already signed, with the states that are known of it. It is empty unless all are valid transactions. */
    public Batch open(List<Intake.Checked> all, Values values) {
        boolean valid = all.stream()
                .map(Intake.Checked::verification)
                .allMatch(found -> found.valid() && found.signed() != null);
        List<Batch.Item> items = new ArrayList<>();
        for (Intake.Checked checked : all) {
            Verification found = checked.verification();
            if (valid && found.signed() != null) {
                Briefing briefing = workspace.brief(checked.chain(), found.review());
                items.add(new Batch.SignedItem(items.size(), null, briefing, found.signed(), false, unsent(), null));
            }
        }
        Intake.Checked first = all.get(0);
        String id = Batch.idOf(all.stream()
                .flatMap(checked -> Stream.ofNullable(checked.verification().signed()))
                .map(signed -> signed.text().getBytes(UTF_8)));
        return refresh(new Batch(
                id,
                first.chain(),
                first.verification().review().network(),
                items,
                values,
                first.demo(),
                null,
                first.rules()));
    }

    /** An entry of the history with the rest of its batch. */
    public Batch open(History.Entry entry) {
        List<History.Entry> entries = transactions.batch(entry.batch());
        return of(entries.stream().anyMatch(each -> each.id() == entry.id()) ? entries : List.of(entry));
    }

    /** These entries as one batch. */
    Batch of(List<History.Entry> entries) {
        History.Entry first = entries.get(0);
        Chain chain = workspace.chains().byId(first.chain());
        Network network = chain.network(first.network());
        List<Batch.Item> items = new ArrayList<>();
        RequestFile rest = null;
        for (History.Entry entry : entries) {
            Optional<String> request = transactions.request(entry);
            if (request.isPresent()) {
                rest = new RequestFile(
                        chain.id(),
                        network.id(),
                        List.of(request.get()),
                        entry.signer(),
                        null,
                        null,
                        entry.signedAt(),
                        null,
                        List.of());
                Request read = chain.read(Input.of(request.get()), Options.on(network));
                items.add(new Batch.Waiting(items.size(), new Intake.Unsigned(chain, read, rest)));
            } else {
                items.add(signedItem(items.size(), null, entry));
            }
        }
        return new KeptRules(workspace)
                .recall(new Batch(first.batch(), chain, network, items, Values.NONE, workspace.isPractice(), rest));
    }

    /** The entries as a table with one row for each effect. */
    public byte[] effectsTable(List<History.Entry> entries) {
        return EffectsCsv.write(entries, this::effectsOf, transactions.duplicates());
    }

    /** What an entry did. One that was saved before reviews had effects is read again from its signed text, if it can be. */
    private Effects effectsOf(History.Entry entry) {
        Batch batch = of(List.of(entry));
        Effects saved = Tally.reviewOf(batch.items().get(0)).effects();
        if (!saved.all().isEmpty() || entry.transactionId() == null) {
            return saved;
        }
        try {
            byte[] file = UserFiles.text(Json.compact(batch.signedFile().json()));
            return new Intake(workspace.chains(), file, null, null)
                    .checked(Values.NONE)
                    .get(0)
                    .verification()
                    .review()
                    .effects();
        } catch (InputException unreadable) {
            return saved;
        }
    }

    /** The batch with the states that are saved now. */
    public Batch refresh(Batch batch) {
        Batch fresh = batch;
        for (Batch.SignedItem item : batch.signed()) {
            Optional<Standing> saved = orElse(
                    () -> transactions.standing(
                            batch.chain().id(), batch.network().id(), item.signed()),
                    Optional.empty());
            fresh = fresh.with(item.with(saved.orElse(item.standing()), item.status()));
        }
        return fresh;
    }

    /** A batch that this account left half signed goes on with the rest only. Any other comes back as it is. */
    public Batch resume(Batch batch, String signer) {
        if (batch.size() == 1) {
            return batch;
        }
        Batch resumed = withSignatures(batch, signer);
        return resumed.next().isPresent() ? resumed : batch;
    }

    /** The batch with each signature that this account has saved for it. */
    Batch withSignatures(Batch batch, String signer) {
        return orElse(
                () -> {
                    Batch resumed = batch;
                    for (Batch.Waiting item : batch.waiting()) {
                        Optional<History.Entry> signed = transactions
                                .withRequest(
                                        batch.chain().id(),
                                        batch.network().id(),
                                        item.unsigned().request().unsigned())
                                .stream()
                                .filter(entry ->
                                        !entry.isPrepared() && entry.signer().equals(signer))
                                .findFirst();
                        if (signed.isPresent()) {
                            resumed = resumed.with(signedItem(item.index(), item.unsigned(), signed.get()));
                        }
                    }
                    return resumed;
                },
                batch);
    }

    /** Saves what is not yet signed, so that it survives a restart. False when that failed. */
    public boolean keepUnsigned(Batch batch, @Nullable Account signer) {
        new KeptRules(workspace).keep(batch, batch.items());
        return orElse(
                () -> {
                    for (Batch.Waiting item : batch.waiting()) {
                        Intake.Unsigned unsigned = item.unsigned();
                        Review review = unsigned.request().review(new Viewpoint(signer, null));
                        String address = signer != null
                                ? signer.address()
                                : new SignerSearch(unsigned).sender().orElse("");
                        transactions.addPrepared(entry(batch, item, address, review));
                    }
                    return true;
                },
                false);
    }

    public void discardUnsigned(Batch batch) {
        transactions.discardPrepared(batch.id());
    }

    /** Saves a signature with the review that was shown for it. */
    Batch.SignedItem keep(Batch batch, Reviewed reviewed, Signed signed) {
        Batch.Waiting item = reviewed.item();
        new KeptRules(workspace).keep(batch, List.of(item));
        boolean saved = orElse(
                () -> {
                    String signer = reviewed.signer().orElseThrow().address();
                    transactions.add(
                            entry(batch, item, signer, reviewed.briefing().review()), signed);
                    return true;
                },
                false);
        return new Batch.SignedItem(item.index(), item.unsigned(), reviewed.briefing(), signed, saved, unsent(), null);
    }

    /** Gives a transaction that was signed elsewhere an entry, so that its state has a place. */
    void adopt(Batch batch, Batch.SignedItem item, Verification verification) {
        orElse(
                () -> {
                    if (!transactions.holds(batch.chain().id(), batch.network().id(), item.signed())) {
                        Review review = item.shown().review();
                        String signer =
                                verification.signers().stream().findFirst().orElse("");
                        byte[] content = payloadOf(batch, item.signed());
                        transactions.add(
                                new Transactions.Item(now(), signer, review, content, null, batch.id(), item.index()),
                                item.signed());
                    }
                    return true;
                },
                false);
    }

    /** A copy that another signer can still sign must not be taken for a rival of itself. Otherwise its text will do. */
    private static byte[] payloadOf(Batch batch, Signed signed) {
        if (batch.chain()
                        .cosigning()
                        .flatMap(cosigning -> cosigning.id(batch.network(), signed.text()))
                        .isPresent()
                && batch.chain().open(Input.of(signed.text()), Options.on(batch.network()))
                        instanceof Reading.Signable signable) {
            return signable.request().payload();
        }
        return signed.text().getBytes(UTF_8);
    }

    /** Changes an item's state in the store, or only in the item where the store cannot. */
    Standing update(Batch batch, Batch.SignedItem item, UnaryOperator<Standing> change) {
        Optional<Standing> saved = orElse(
                () -> transactions.update(batch.chain().id(), batch.network().id(), item.signed(), change),
                Optional.empty());
        return saved.orElseGet(() -> change.apply(item.standing()));
    }

    Instant now() {
        return workspace.clock().instant();
    }

    private Batch.SignedItem signedItem(int index, Intake.@Nullable Unsigned unsigned, History.Entry entry) {
        Chain chain = workspace.chains().byId(entry.chain());
        History.Saved saved = workspace.store().history().open(entry);
        Briefing briefing = workspace.brief(chain, ReviewJson.read(saved.review(), chain.network(entry.network())));
        return new Batch.SignedItem(
                index, unsigned, briefing, saved.signed(), true, requireNonNullElse(entry.standing(), unsent()), null);
    }

    private Transactions.Item entry(Batch batch, Batch.Waiting item, String signer, Review review) {
        Request request = item.unsigned().request();
        return new Transactions.Item(
                now(), signer, review, request.payload(), request.unsigned(), batch.id(), item.index());
    }

    private Standing unsent() {
        return new Standing(TransactionState.SIGNED, "", now());
    }

    private <T> T orElse(Supplier<T> work, T fallback) {
        return workspace.store().orElse(work, fallback);
    }
}
