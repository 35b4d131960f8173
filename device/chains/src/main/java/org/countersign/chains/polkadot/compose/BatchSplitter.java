package org.countersign.chains.polkadot.compose;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.countersign.chains.Request;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.SigningPayload;

/** Splits a batch of transfers as {@link PolkadotForm} composes it. Its own proof serves every part, so no metadata is needed. */
public final class BatchSplitter {
    /** No transfer takes fewer than three of the Ledger's 128 drawable items, or more than six of its 255. */
    private static final int LARGEST_BATCH = 40;

    private static final Set<String> TOKEN_PALLETS = Set.of("pallet_balances", "pallet_assets");
    private static final int CALL_INDEX_BYTES = 2;

    private final TransactionRequest whole;
    private final SigningPayload payload;

    public BatchSplitter(TransactionRequest whole) {
        this.whole = whole;
        payload = whole.withProof().payload();
    }

    public Optional<List<Request>> split(int later) {
        Call root = payload.call();
        if (isTransfer(root)) {
            return Optional.of(List.of(request(root.bytes(), later)));
        }
        List<Call> calls = root.all().subList(1, root.all().size());
        if (!root.source().equals("pallet_utility") || !root.name().equals("batch_all") || calls.isEmpty()) {
            return Optional.empty();
        }
        int end = calls.size() - (isMemo(calls.get(calls.size() - 1)) ? 1 : 0);
        List<Call> transfers = calls.subList(0, end);
        if (transfers.isEmpty() || !transfers.stream().allMatch(BatchSplitter::isTransfer)) {
            return Optional.empty();
        }
        List<Call> memo = calls.subList(end, calls.size());
        return Optional.of(inDrawableParts(transfers, (part, number) -> request(batch(part, memo), later + number)));
    }

    /** The fewest transactions that every model draws in full. {@code request} also gets the part's number, from 0. */
    static <T> List<Request> inDrawableParts(List<T> steps, BiFunction<List<T>, Integer, TransactionRequest> request) {
        List<Request> requests = new ArrayList<>();
        int done = 0;
        int size = LARGEST_BATCH;
        while (done < steps.size()) {
            size = Math.min(size, steps.size() - done);
            TransactionRequest part = request.apply(steps.subList(done, done + size), requests.size());
            if (part.isDrawable() || size == 1) {
                requests.add(part);
                done += size;
            } else {
                size--;
            }
        }
        return requests;
    }

    private byte[] batch(List<Call> transfers, List<Call> memo) {
        ScaleWriter out = new ScaleWriter()
                .bytes(payload.call().bytes(), 0, CALL_INDEX_BYTES)
                .compact(BigInteger.valueOf((long) transfers.size() + memo.size()));
        Stream.concat(transfers.stream(), memo.stream()).forEach(call -> out.bytes(call.bytes()));
        return out.toBytes();
    }

    private TransactionRequest request(byte[] call, int later) {
        return whole.withPayload(payload.extensions()
                .later(later)
                .payload(call, whole.withProof().proof().layout()));
    }

    private static boolean isTransfer(Call call) {
        return TOKEN_PALLETS.contains(call.source())
                && Set.of("transfer", "transfer_keep_alive", "transfer_allow_death")
                        .contains(call.name());
    }

    private static boolean isMemo(Call call) {
        return call.source().equals("frame_system") && call.name().equals("remark_with_event");
    }
}
