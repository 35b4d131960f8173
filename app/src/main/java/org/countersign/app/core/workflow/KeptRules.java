package org.countersign.app.core.workflow;

import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.core.Workspace;
import org.countersign.app.store.Store;
import org.countersign.chains.SigningRule;
import org.countersign.chains.text.Json;

/** Keeps what was told of a transaction's signers. It holds for that transaction only, since it may be untrue. */
final class KeptRules {
    private final Store store;

    KeptRules(Workspace workspace) {
        store = workspace.store();
    }

    void keep(Batch batch, List<? extends Batch.Item> items) {
        if (!batch.rules().isEmpty()) {
            String json = Json.compact(SigningRule.putIn(Json.object(), batch.rules()));
            store.orElse(
                    () -> {
                        keys(batch, items).forEach(key -> store.set(key, json));
                        return true;
                    },
                    false);
        }
    }

    /** The batch with the kept rules, unless it came with its own. */
    Batch recall(Batch batch) {
        return !batch.rules().isEmpty()
                ? batch
                : keys(batch, batch.items())
                        .flatMap(key -> store.setting(key).stream())
                        .findFirst()
                        .map(json -> batch.withRules(SigningRule.in(Json.parse(json))))
                        .orElse(batch);
    }

    static String textOf(Batch.Item item) {
        return item instanceof Batch.SignedItem done
                ? done.signed().text()
                : ((Batch.Waiting) item).unsigned().request().unsigned();
    }

    private static Stream<String> keys(Batch batch, List<? extends Batch.Item> items) {
        return batch.chain().cosigning().stream()
                .flatMap(cosigning ->
                        items.stream().flatMap(item -> cosigning.id(batch.network(), textOf(item)).stream()))
                .map(id -> "signing-rules/" + batch.chain().id() + "/"
                        + batch.network().id() + "/" + id);
    }
}
