package org.countersign.app.online.polkadot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongPredicate;

/** One account at past blocks, as far as the node has kept them. Each block is asked about once. */
final class AccountHistory {
    /** The account at one block. One that does not exist has the nonce 0. */
    record Sample(boolean known, long nonce, String record) {
        static final Sample FORGOTTEN = new Sample(false, 0, "");
        static final Sample ABSENT = new Sample(true, 0, "");

        boolean exists() {
            return !record.isEmpty();
        }

        /** Whether the account was removed between that earlier sample and this one. Only then does a nonce fall. */
        boolean wasRemovedSince(Sample earlier) {
            return known && earlier.exists() && (!exists() || nonce < earlier.nonce);
        }
    }

    private final Rpc rpc;
    private final byte[] account;
    private final Map<Long, Optional<String>> hashes = new HashMap<>();
    private final Map<Long, Sample> samples = new HashMap<>();

    AccountHistory(Rpc rpc, byte[] account) {
        this.rpc = rpc;
        this.account = account;
    }

    /** Reads a block that every node has, so that an error here is the node's fault. Gives the block's number. */
    long pin(String blockHash) {
        long number = rpc.number(blockHash);
        hashes.put(number, Optional.of(blockHash));
        samples.put(number, rpc.sample(account, blockHash));
        return number;
    }

    Optional<String> hash(long block) {
        return hashes.computeIfAbsent(block, rpc::knownHash);
    }

    Sample at(long block) {
        return samples.computeIfAbsent(
                block,
                number -> hash(number)
                        .flatMap(hash -> Rpc.ifAnswered(() -> rpc.sample(account, hash)))
                        .orElse(Sample.FORGOTTEN));
    }

    /** Empty when the node no longer has the block. */
    Optional<List<String>> extrinsics(long block) {
        return hash(block).flatMap(rpc::extrinsics);
    }

    /**
     * From a block at which a nonce is used, the block that used it, or else the oldest that the node has kept. It steps
     * back in doubling strides and then halves the gap.
     */
    long firstUse(long nonce, long from) {
        LongPredicate isUsed = block -> at(block).nonce() > nonce;
        long used = from;
        for (long back = 1; used > 0; back *= 2) {
            long block = Math.max(0, from - back);
            if (!isUsed.test(block)) {
                return firstAfter(block, used, isUsed);
            }
            used = block;
        }
        return 0;
    }

    /**
     * A block between these two that used the nonce or removed the account. It looks at blocks that lie ever further
     * from either end, so it misses an account that came and went between two of them.
     */
    Optional<Long> findUseOrRemoval(long nonce, long first, long last) {
        NavigableSet<Long> blocks = new TreeSet<>(List.of(first, last));
        for (long stride = 1; stride < last - first; stride *= 2) {
            blocks.add(first + stride);
            blocks.add(last - stride);
        }
        long later = last;
        for (long block : blocks.descendingSet()) {
            Sample earlier = at(block);
            if (!earlier.known()) {
                break;
            }
            if (earlier.nonce() > nonce) {
                return Optional.of(firstUse(nonce, block));
            }
            if (at(later).wasRemovedSince(earlier)) {
                long removal = firstAfter(block, later, each -> at(each).wasRemovedSince(earlier));
                return Optional.of(at(removal - 1).nonce() > nonce ? firstUse(nonce, removal - 1) : removal);
            }
            later = block;
        }
        return Optional.empty();
    }

    /** A block at which the test turns true, given that it is false at the first and true at the last. */
    private static long firstAfter(long first, long last, LongPredicate test) {
        long low = first;
        long high = last;
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
