package org.countersign.app.core.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.RequestFile;
import org.countersign.app.store.Store;
import org.countersign.chains.Request;
import org.countersign.chains.display.Unseen;

/** Divides the payments of a request file anew, when a Ledger cannot show all of one of its transactions. */
final class Splitting {
    private static final Set<String> NOT_ALL_SHOWN = Set.of(Unseen.CODE, "too-many-items", Request.NEEDS_HASH_SIGNING);

    private Splitting() {}

    static Optional<Batch> offer(Workspace workspace, Batch batch, Reviewed reviewed) {
        boolean wanted = reviewed.briefing().review().warnings().stream()
                .anyMatch(warning -> NOT_ALL_SHOWN.contains(warning.code()));
        return wanted && !wasSigned(workspace, batch) ? of(batch) : Optional.empty();
    }

    /** The same batch always gives the same parts. Later transactions move on to make room for their nonces. */
    static Optional<Batch> of(Batch batch) {
        RequestFile file = batch.prepared();
        if (file == null || !batch.signed().isEmpty()) {
            return Optional.empty();
        }
        List<Request> parts = new ArrayList<>();
        for (Batch.Waiting item : batch.waiting()) {
            Optional<List<Request>> split = batch.chain().split(item.unsigned().request(), parts.size() - item.index());
            if (split.isEmpty()) {
                return Optional.empty();
            }
            parts.addAll(split.get());
        }
        if (parts.size() == batch.size()) {
            return Optional.empty();
        }
        RequestFile divided =
                file.withTransactions(parts.stream().map(Request::unsigned).toList());
        return Optional.of(Batch.toSign(
                parts.stream()
                        .map(part -> new Intake.Unsigned(batch.chain(), part, divided))
                        .toList(),
                batch.demo()));
    }

    /** A store that cannot be read cannot rule it out. */
    private static boolean wasSigned(Workspace workspace, Batch batch) {
        Store store = workspace.store();
        return store.orElse(
                () -> batch.waiting().stream()
                        .flatMap(item -> store
                                .transactions()
                                .withRequest(
                                        batch.chain().id(),
                                        batch.network().id(),
                                        item.unsigned().request().unsigned())
                                .stream())
                        .anyMatch(entry -> !entry.isPrepared()),
                true);
    }
}
