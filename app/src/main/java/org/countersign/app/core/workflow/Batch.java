package org.countersign.app.core.workflow;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.ReviewJson;
import org.countersign.app.files.SignedFile;
import org.countersign.app.online.Status;
import org.countersign.app.store.History;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.jspecify.annotations.Nullable;

/**
 * Transactions that are signed and sent in order, or a single message. It is immutable: each step gives a new batch.
 *
 * @param values the options that it was read with
 * @param demo whether the demo device or an emulator signs
 * @param prepared the request file that it came in, if any
 */
public record Batch(
        Chain chain,
        Network network,
        List<Item> items,
        Values values,
        boolean demo,
        @Nullable RequestFile prepared) {

    public sealed interface Item {
        /** Its place in the batch, from 0. */
        int index();
    }

    public record Waiting(int index, Intake.Unsigned unsigned) implements Item {}

    /**
     * @param unsigned null for what was opened when it was signed already
     * @param shown the review that the user saw
     * @param saved whether the history holds it
     * @param status null until a node has been asked
     */
    public record SignedItem(
            int index,
            Intake.@Nullable Unsigned unsigned,
            Briefing shown,
            Signed signed,
            boolean saved,
            @Nullable Status status)
            implements Item {
        SignedItem with(Status news) {
            return new SignedItem(index, unsigned, shown, signed, saved, news);
        }
    }

    public Batch {
        items = List.copyOf(items);
    }

    public static Batch toSign(List<Intake.Unsigned> requests, boolean demo) {
        Intake.Unsigned first = requests.get(0);
        List<Item> items = IntStream.range(0, requests.size())
                .<Item>mapToObj(index -> new Waiting(index, requests.get(index)))
                .toList();
        return new Batch(first.chain(), first.request().network(), items, Values.NONE, demo, first.prepared());
    }

    /** What was opened already signed. It is empty unless every signature is valid. Blocks on the store. */
    public static Batch ofChecked(Workspace workspace, List<Intake.Checked> all, Values values) {
        List<Item> items = new ArrayList<>();
        if (all.stream().allMatch(checked -> checked.verification().valid())) {
            for (Intake.Checked checked : all) {
                Verification found = checked.verification();
                if (found.signed() != null) {
                    Briefing briefing = workspace.brief(checked.chain(), found.review());
                    items.add(new SignedItem(items.size(), null, briefing, found.signed(), false, null));
                }
            }
        }
        Intake.Checked first = all.get(0);
        return new Batch(first.chain(), first.verification().review().network(), items, values, first.demo(), null);
    }

    /** An entry of the history. Blocks on the store. */
    public static Batch ofHistory(Workspace workspace, History.Entry entry) {
        Chain chain = workspace.chains().byId(entry.chain());
        Network network = chain.network(entry.network());
        History.Saved saved = workspace.store().history().open(entry);
        Briefing briefing = workspace.brief(chain, ReviewJson.read(saved.review(), network));
        Item item = new SignedItem(0, null, briefing, saved.signed(), true, null);
        return new Batch(chain, network, List.of(item), Values.NONE, workspace.isPractice(), null);
    }

    public int size() {
        return items.size();
    }

    /** The first that is not yet signed. */
    public Optional<Waiting> next() {
        return only(Waiting.class).findFirst();
    }

    public List<SignedItem> signed() {
        return only(SignedItem.class).toList();
    }

    /** The batch with this item in its place. */
    public Batch with(Item item) {
        List<Item> changed = new ArrayList<>(items);
        changed.set(item.index(), item);
        return new Batch(chain, network, changed, values, demo, prepared);
    }

    /** What is signed so far. */
    public SignedFile signedFile() {
        return SignedFile.of(
                chain.id(),
                network.id(),
                demo,
                signed().stream().map(SignedItem::signed).toList());
    }

    /** What is still to be signed, for the offline computer or a co-signer. */
    public RequestFile requestFile(Reviewed next, Instant now) {
        List<String> texts = only(Waiting.class)
                .map(item -> item.unsigned().request().unsigned())
                .toList();
        if (prepared != null) {
            return prepared.withTransactions(texts);
        }
        Optional<Account> signer = next.signer();
        Review review = next.briefing().review();
        return new RequestFile(
                chain.id(),
                network.id(),
                texts,
                signer.map(Account::address)
                        .or(() -> new SignerSearch(next.item().unsigned()).sender())
                        .orElse(""),
                signer.map(account -> account.key().path().toString()).orElse(null),
                signer.map(account -> account.key().scheme()).orElse(null),
                now,
                review.deadline(),
                List.of());
    }

    private <T extends Item> Stream<T> only(Class<T> type) {
        return items.stream().filter(type::isInstance).map(type::cast);
    }
}
