package org.countersign.app.core.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.SignedFile;
import org.countersign.app.online.Nodes;
import org.countersign.app.online.Status;
import org.countersign.app.store.Standing;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.SignatureReply;
import org.countersign.chains.Signed;
import org.countersign.chains.SigningRule;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.jspecify.annotations.Nullable;

/**
 * Transactions that are signed and sent in order, or a single message. It is immutable: each step gives a new batch.
 *
 * @param id ties its entries in the history together
 * @param values the options that it was read with
 * @param demo whether the demo device or an emulator signs
 * @param prepared the request file that it came in, if any
 * @param rules who may sign, as a file or an earlier look at a node told it
 */
public record Batch(
        String id,
        Chain chain,
        Network network,
        List<Item> items,
        Values values,
        boolean demo,
        @Nullable RequestFile prepared,
        List<SigningRule> rules) {

    public sealed interface Item {
        /** Its place in the batch, from 0. */
        int index();

        TransactionState state();
    }

    public record Waiting(int index, Intake.Unsigned unsigned) implements Item {
        @Override
        public TransactionState state() {
            return TransactionState.PREPARED;
        }
    }

    /**
     * @param unsigned null for what was opened when it was signed already
     * @param shown the review that the user saw
     * @param saved whether the history holds it
     * @param status what a node last said; null until one has answered
     */
    public record SignedItem(
            int index,
            Intake.@Nullable Unsigned unsigned,
            Briefing shown,
            Signed signed,
            boolean saved,
            Standing standing,
            @Nullable Status status)
            implements Item {
        @Override
        public TransactionState state() {
            return standing.state();
        }

        /** What the program that made the request waits for, if it waits for the signature alone. */
        public Optional<SignatureReply> reply() {
            return unsigned == null ? Optional.empty() : unsigned.request().reply(signed);
        }

        SignedItem with(Signed combined) {
            return new SignedItem(index, unsigned, shown, combined, saved, standing, status);
        }

        SignedItem with(Standing news, @Nullable Status answer) {
            return new SignedItem(index, unsigned, shown, signed, saved, news, answer);
        }
    }

    public Batch {
        items = List.copyOf(items);
    }

    public Batch(
            String id,
            Chain chain,
            Network network,
            List<Item> items,
            Values values,
            boolean demo,
            @Nullable RequestFile prepared) {
        this(id, chain, network, items, values, demo, prepared, prepared == null ? List.of() : prepared.rules());
    }

    public static Batch toSign(List<Intake.Unsigned> requests, boolean demo) {
        Intake.Unsigned first = requests.get(0);
        List<Item> items = IntStream.range(0, requests.size())
                .<Item>mapToObj(index -> new Waiting(index, requests.get(index)))
                .toList();
        String id = idOf(requests.stream().map(unsigned -> unsigned.request().payload()));
        return new Batch(
                id,
                first.chain(),
                first.request().network(),
                items,
                Values.NONE,
                demo,
                first.prepared(),
                first.rules());
    }

    /** The same contents give the same id, so that opening a file twice does not make two batches of it. */
    static String idOf(Stream<byte[]> contents) {
        String digests = contents.map(content -> HexFormat.of().formatHex(Hashes.sha256(content)))
                .collect(Collectors.joining());
        return HexFormat.of().formatHex(Hashes.sha256(digests.getBytes(UTF_8)));
    }

    public int size() {
        return items.size();
    }

    /** The first that is not yet signed. */
    public Optional<Waiting> next() {
        return only(Waiting.class).findFirst();
    }

    public List<Waiting> waiting() {
        return only(Waiting.class).toList();
    }

    public List<SignedItem> signed() {
        return only(SignedItem.class).toList();
    }

    /** The batch with this item in its place. */
    public Batch with(Item item) {
        List<Item> changed = new ArrayList<>(items);
        changed.set(item.index(), item);
        return new Batch(id, chain, network, changed, values, demo, prepared, rules);
    }

    Batch withRules(List<SigningRule> others) {
        return new Batch(id, chain, network, items, values, demo, prepared, others);
    }

    /** A web page about an item. It is shown, never fetched. */
    public Optional<String> explorer(SignedItem item) {
        return Nodes.of(chain).explorer(network, item.signed());
    }

    /** What is signed so far. */
    public SignedFile signedFile() {
        return SignedFile.of(
                        chain.id(),
                        network.id(),
                        demo,
                        signed().stream().map(SignedItem::signed).toList())
                .withRules(rules);
    }

    /** What is still to be signed, for the offline computer or a co-signer. */
    public RequestFile requestFile(Reviewed next, Instant now) {
        List<String> texts = only(Waiting.class)
                .map(item -> item.unsigned().request().unsigned())
                .toList();
        if (prepared != null) {
            return prepared.withTransactions(texts).withRules(rules);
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
                List.of(),
                rules);
    }

    private <T extends Item> Stream<T> only(Class<T> type) {
        return items.stream().filter(type::isInstance).map(type::cast);
    }
}
