package org.countersign.chains.polkadot.node;

import java.util.List;
import org.countersign.chains.Request;
import org.countersign.chains.polkadot.metadata.Call;

/** A call that a node is asked to try. */
public record TrialCall(Call call) {
    public static TrialCall of(Request request) {
        return new TrialCall(RuntimeGuide.payload(request).call());
    }

    /** The calls of a batch, or none for any other call. */
    public List<TrialCall> batched() {
        return call.argument("calls").stream()
                .flatMap(calls -> calls.children().stream())
                .flatMap(each -> Call.of(each).stream())
                .map(TrialCall::new)
                .toList();
    }
}
