package org.countersign.chains.polkadot.node;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Metadata;

/**
 * How much of a call took effect. A batch, proxy or multisig call succeeds even when a call inside it fails, and only
 * its events tell.
 *
 * @param awaitsApprovals whether a multisig only recorded an approval, and has not run the call yet
 */
public record CallOutcome(Extent extent, List<Failure> failures, boolean awaitsApprovals) {
    public enum Extent {
        ALL,
        /** Something failed, and the events do not rule out that something else took effect. */
        PART,
        NONE
    }

    /**
     * @param position its place in the batch from 1, or 0 where there is not exactly one batch
     * @param endedBatch whether the calls after it were not run
     */
    public record Failure(String error, int position, boolean endedBatch) {}

    private static final String INTERRUPTED = "BatchInterrupted";
    private static final Set<String> BATCH_ENDINGS = Set.of("BatchCompleted", "BatchCompletedWithErrors", INTERRUPTED);
    private static final Set<String> ITEM_ENDINGS = Set.of("ItemCompleted", "ItemFailed");
    private static final Set<String> APPROVALS = Set.of("NewMultisig", "MultisigApproval");

    /** These report a call that was undone in full. */
    private static final Set<String> UNDOING =
            Set.of("ProxyExecuted", "MultisigExecuted", "Sudid", "SudoAsDone", "ItemFailed", INTERRUPTED);

    /** The whole call failed, which undoes all that it did. */
    public static CallOutcome failed(Metadata metadata, Value error) {
        return new CallOutcome(Extent.NONE, List.of(new Failure(metadata.errorName(error), 0, false)), false);
    }

    /** From the runtime's events of a call that succeeded as a whole. */
    public static CallOutcome of(Metadata metadata, List<Value> runtimeEvents) {
        List<Value> events = runtimeEvents.stream()
                .flatMap(ofPallet -> ofPallet.children().stream())
                .toList();
        boolean oneBatch = count(events, BATCH_ENDINGS) == 1;
        List<Failure> failures = new ArrayList<>();
        boolean mayHaveEffect = false;
        int position = 1;
        for (Value event : events) {
            for (Value error : errors(event).toList()) {
                failures.add(new Failure(
                        metadata.errorName(error),
                        oneBatch ? position : 0,
                        event.variant().equals(INTERRUPTED)));
                mayHaveEffect |= !UNDOING.contains(event.variant());
            }
            mayHaveEffect |= showsProgress(event);
            position += ITEM_ENDINGS.contains(event.variant()) ? 1 : 0;
        }
        Extent ifFailed = mayHaveEffect ? Extent.PART : Extent.NONE;
        return new CallOutcome(
                failures.isEmpty() ? Extent.ALL : ifFailed,
                List.copyOf(failures),
                count(events, APPROVALS) > 0 && count(events, Set.of("MultisigExecuted")) == 0);
    }

    private static long count(List<Value> events, Set<String> names) {
        return events.stream().filter(event -> names.contains(event.variant())).count();
    }

    private static boolean showsProgress(Value event) {
        return event.variant().equals("ItemCompleted")
                || (event.variant().equals(INTERRUPTED)
                        && !event.part("index").flatMap(Value::whole).equals(Optional.of(BigInteger.ZERO)));
    }

    private static Stream<Value> errors(Value event) {
        return switch (event.variant()) {
            case INTERRUPTED, "ItemFailed" -> Stream.of(event.part("error").orElse(event));
            case "IfElseFallbackCalled" -> Stream.of(event.part("main_error").orElse(event));
            // An XCM program, and a call of an Ethereum contract.
            case "Attempted" -> unless(event.part("outcome"), "Complete");
            case "Executed" -> Stream.concat(unless(event.part("exit_reason"), "Succeed"), results(event));
            case "ExecutedFailed", "CreatedFailed" -> Stream.of(event);
            default -> results(event);
        };
    }

    private static Stream<Value> unless(Optional<Value> ending, String success) {
        return ending.filter(value -> !value.variant().equals(success)).stream();
    }

    private static Stream<Value> results(Value event) {
        return event.all()
                .filter(value -> value.variant().equals("Err"))
                .map(value -> value.children().stream().findFirst().orElse(value));
    }
}
