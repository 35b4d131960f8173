package org.countersign.app.online.polkadot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.countersign.app.online.Status;
import org.countersign.app.online.Status.Stage;
import org.countersign.app.online.polkadot.AccountHistory.Sample;
import org.countersign.chains.polkadot.node.RuntimeGuide;
import org.countersign.chains.polkadot.node.Tracked;

/**
 * One look-up. Nodes keep no index by id, so a transaction is found as the block in which its sender's nonce passed it.
 * A nonce starts again when an account is emptied and removed, so an unused one does not prove by itself that a
 * transaction never ran.
 */
final class Tracker {
    /** Finality is seldom further behind than this. */
    private static final int MOST_UNFINALIZED = 32;

    private static final Status FORGOTTEN = new Status(
            Stage.UNTRACKED,
            "This node no longer has the blocks that tell whether it went through. An archive node or an explorer has them.");
    private static final Status MAYBE_REMOVED = new Status(
            Stage.UNTRACKED,
            "The account may have been emptied and removed, so its nonce does not tell whether this went through. An explorer can tell.");

    private final Rpc rpc;
    private final String extrinsic;
    private final Tracked tracked;
    private final AccountHistory history;
    private final long finalized;

    /** The block that its life starts at, or 0. */
    private final long birth;

    /** The last block that can hold it. */
    private final long deadline;

    Tracker(Rpc rpc, String extrinsic, Tracked tracked) {
        this.rpc = rpc;
        this.extrinsic = extrinsic;
        this.tracked = tracked;
        history = new AccountHistory(rpc, tracked.sender());
        finalized = history.pin(rpc.finalizedHash());
        Optional<Long> anchor = tracked.period() == 0 ? Optional.empty() : rpc.knownNumber(tracked.birthHash());
        birth = Math.min(anchor.orElse(0L), finalized);
        deadline = anchor.map(block -> block + tracked.period() - 1).orElse(Long.MAX_VALUE);
    }

    Status status() {
        long end = Math.min(finalized, deadline);
        if (isUsed(finalized)) {
            return afterUse(history.firstUse(tracked.nonce(), isUsed(end) ? end : finalized));
        }
        if (isUsed(end)) {
            return afterUse(history.firstUse(tracked.nonce(), end));
        }
        if (finalized >= deadline) {
            return unlessItRan(end, expired());
        }
        Optional<Status> waiting = waiting();
        if (waiting.isPresent()) {
            return waiting.get();
        }
        if (rpc.specVersion(history.hash(finalized).orElseThrow()) > tracked.specVersion()) {
            return unlessItRan(
                    end,
                    Status.expired("The network's runtime was upgraded before it got into a block, which voids it."));
        }
        boolean mayHaveEmptiedIt = !history.at(end).exists() || !(tracked.keepsAlive() || isSteady(end));
        return mayHaveEmptiedIt ? search(end).flatMap(this::ifOurs).orElseGet(this::unseen) : unseen();
    }

    private boolean isUsed(long block) {
        return history.at(block).nonce() > tracked.nonce();
    }

    /** The nonce is used at this block, and before it is either unused or forgotten. */
    private Status afterUse(long block) {
        Optional<Status> ours = ifOurs(block);
        if (ours.isPresent()) {
            return ours.get();
        }
        if (finalized < deadline && history.at(history.pin(rpc.bestHash())).wasRemovedSince(history.at(finalized))) {
            // Its nonce has started again in a block that is not final, so it may yet run.
            return waiting().orElseGet(this::unseen);
        }
        return afterAnothersUse(block);
    }

    private Status afterAnothersUse(long block) {
        Optional<List<String>> extrinsics = history.extrinsics(block);
        if (block == 0 || extrinsics.isEmpty() || !history.at(block - 1).known()) {
            return FORGOTTEN;
        }
        Optional<RuntimeGuide> runtime = runtimeOf(block);
        if (runtime.isEmpty()) {
            return FORGOTTEN;
        }
        OptionalInt twin = IntStream.range(0, extrinsics.get().size())
                .filter(index -> runtime.get().doesTheSame(extrinsics.get().get(index), tracked))
                .findFirst();
        String same = "Another transaction with its nonce made the very same call";
        Status end;
        if (block > deadline) {
            end = twin.isPresent()
                    ? Status.replaced("It expired. " + same + " later, in block " + block + ".")
                    : expired();
        } else if (twin.isPresent()) {
            Status its = outcome(block, twin.getAsInt());
            end = its.withDetail(same + ", and stands for it. " + its.detail());
        } else {
            end = Status.replaced(
                    "Another transaction used its nonce in block " + block + ", so this one cannot be included.");
        }
        return end.stage() == Stage.FAILED ? unlessItRan(Math.min(block - 1, deadline), end) : end;
    }

    /** The verdict stands only if the nonce, unused at this block, was not used earlier by an account since removed. */
    private Status unlessItRan(long block, Status verdict) {
        if (block <= birth || isSteady(block)) {
            return verdict;
        }
        Optional<Long> found = search(block);
        if (found.isPresent()) {
            return ifOurs(found.get()).orElse(MAYBE_REMOVED);
        }
        if (!history.at(birth).known()) {
            return FORGOTTEN;
        }
        return tracked.keepsAlive() && history.at(block).exists() ? verdict : MAYBE_REMOVED;
    }

    /** Whether the account shows that it has been there, without using this nonce, from the birth up to this block. */
    private boolean isSteady(long block) {
        Sample then = history.at(block).known() ? history.at(block) : oldestUnused();
        if (!then.exists()) {
            return false;
        }
        // A removed account would have had to count up to this very nonce a second time.
        boolean counts = tracked.keepsAlive() && then.nonce() > 0;
        if (counts && then.nonce() == tracked.nonce()) {
            return true;
        }
        Sample born = history.at(birth);
        return born.equals(then) || (counts && born.nonce() == then.nonce());
    }

    private Sample oldestUnused() {
        return history.at(isUsed(finalized) ? history.firstUse(tracked.nonce(), finalized) - 1 : finalized);
    }

    private Optional<Long> search(long last) {
        return history.findUseOrRemoval(tracked.nonce(), birth, history.at(last).known() ? last : finalized);
    }

    private Optional<Status> ifOurs(long block) {
        return indexIn(block).map(index -> outcome(block, index));
    }

    private Optional<Integer> indexIn(long block) {
        return history.extrinsics(block).map(all -> all.indexOf(extrinsic)).filter(index -> index >= 0);
    }

    private Status outcome(long block, int index) {
        return history.hash(block)
                .flatMap(hash -> Rpc.ifAnswered(() -> rpc.events(hash)))
                .flatMap(events -> runtimeOf(block).flatMap(runtime -> runtime.outcome(events, index)))
                .map(outcome -> Outcomes.inBlock(block, outcome))
                .orElse(new Status(
                        Stage.UNTRACKED,
                        "It is in block " + block + ". Only an explorer can tell whether its call succeeded."));
    }

    /** A block is run by the runtime of its parent. */
    private Optional<RuntimeGuide> runtimeOf(long block) {
        return history.hash(block - 1)
                .flatMap(parent -> Rpc.ifAnswered(() -> rpc.runtimeWithMetadata(parent)))
                .map(rpc.guide()::runtime);
    }

    /** The pool is read before the newest blocks, so that a transaction that moves from one to the other is not missed. */
    private Optional<Status> waiting() {
        boolean taken = rpc.nextNonce(rpc.guide().address(tracked.sender())) > tracked.nonce();
        Optional<List<String>> pool = taken ? rpc.pool() : Optional.of(List.of());
        if (pool.filter(all -> all.contains(extrinsic)).isPresent()) {
            return Optional.of(new Status(Stage.PENDING, "It is waiting in the node's pool."));
        }
        long best = history.pin(rpc.bestHash());
        Optional<Long> block = unfinalizedBlock(best);
        if (block.isPresent()) {
            return Optional.of(
                    new Status(Stage.PENDING, "It is in block " + block.get() + ", which is not final yet."));
        }
        if (!taken) {
            return Optional.empty();
        }
        return Optional.of(new Status(
                Stage.UNSEEN,
                pool.isPresent() || isUsed(best)
                        ? "Another transaction with its nonce is waiting to become final."
                        : "A transaction with its nonce is waiting, but the node does not tell which."));
    }

    private Optional<Long> unfinalizedBlock(long best) {
        if (isUsed(best)) {
            return Optional.of(history.firstUse(tracked.nonce(), best))
                    .filter(block -> indexIn(block).isPresent());
        }
        if (!history.at(best).exists() && !tracked.keepsAlive()) {
            for (long block = best; block > Math.max(finalized, best - MOST_UNFINALIZED); block--) {
                if (indexIn(block).isPresent()) {
                    return Optional.of(block);
                }
            }
        }
        return Optional.empty();
    }

    private Status expired() {
        return Status.expired("It expired at block " + deadline + ", and no block up to then holds it.");
    }

    private Status unseen() {
        return new Status(
                Stage.UNSEEN,
                "The node knows no transaction with this nonce."
                        + (tracked.period() == 0
                                ? " This one is immortal, so it can still go through at any time."
                                : ""));
    }
}
