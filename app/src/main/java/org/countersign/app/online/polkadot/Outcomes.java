package org.countersign.app.online.polkadot;

import java.util.stream.Collectors;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Status;
import org.countersign.app.online.Status.Stage;
import org.countersign.chains.polkadot.metadata.CallOutcome;

/** Puts what became of a call into words. */
final class Outcomes {
    private Outcomes() {}

    static Status inBlock(long block, CallOutcome outcome) {
        return switch (outcome.extent()) {
            case ALL ->
                outcome.awaitsApprovals()
                        ? Status.approved("It is in block " + block
                                + ". It only recorded an approval: the multisig's call has not run yet.")
                        : new Status(Stage.CONFIRMED, "Confirmed in block " + block + ".");
            case NONE ->
                new Status(
                        Stage.FAILED,
                        "It is in block " + block + " and paid its fee, but its call had no effect. "
                                + failures(outcome));
            case PART ->
                Status.partial("It is in block " + block + ", but not all of it succeeded. " + failures(outcome)
                        + " The rest of it may have taken effect.");
        };
    }

    /** That one signer's transaction is dead does not make a new payment safe. */
    static Status ofApproval(Status status) {
        return status.stage() == Stage.FAILED
                ? status.withDetail(status.detail()
                        + " This tells only of one signer's transaction. Others may have run the multisig's call, or may yet,"
                        + " so see its overview and balance before anyone proposes that again.")
                : status;
    }

    /** A sentence for each. */
    static String failures(CallOutcome outcome) {
        return outcome.failures().stream().map(Outcomes::failure).collect(Collectors.joining(" "));
    }

    private static String failure(CallOutcome.Failure failure) {
        String error = NodeException.quote(failure.error());
        String rest = failure.endedBatch() ? ", and the calls after it were not run." : ".";
        return (failure.position() == 0 ? "A call" : "Call " + failure.position() + " of the batch") + " failed with "
                + error + rest;
    }
}
