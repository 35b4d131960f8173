package org.countersign.app.window.send;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Journal;
import org.countersign.app.store.Store;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Notices;
import org.countersign.chains.text.Json;

/** Remembers between runs which account sent last, and what was typed into each form. */
final class SendMemory {
    private static final String LAST_ACCOUNT = "send/account";
    private static final String BATCH = "/batch";
    private static final String BATCH_SIZE = "/batch-size";

    private final Workspace workspace;
    private final Store store;
    private final Background background;
    private final Notices notices;

    SendMemory(Workspace workspace, Background background, Notices notices) {
        this.workspace = workspace;
        store = workspace.store();
        this.background = background;
        this.notices = notices;
    }

    /** Leaves out what a node would supply, since a nonce is good only once. */
    void keep(Draft draft, List<Intake.Unsigned> composed) {
        Map<String, String> typed = draft.fields().typed();
        typed.keySet().removeAll(draft.filledByNode());
        ObjectNode json = Json.object();
        typed.forEach(json::put);
        background.run(
                () -> store.orElse(
                        () -> {
                            store.set(
                                    draft.key() + BATCH,
                                    Batch.toSign(composed, workspace.isPractice())
                                            .id());
                            store.set(draft.key() + BATCH_SIZE, String.valueOf(composed.size()));
                            store.set(draft.key(), Json.compact(json));
                            store.set(LAST_ACCOUNT, keyOf(draft.from()));
                            return true;
                        },
                        false),
                saved -> {},
                notices::failure);
    }

    void recall(Draft draft, Consumer<LastTime> then) {
        background.run(() -> store.orElse(() -> lastTime(draft), LastTime.NOTHING), then, notices::failure);
    }

    private LastTime lastTime(Draft draft) {
        Map<String, String> typed = store.setting(draft.key())
                .map(Json::parse)
                .orElseGet(Json::object)
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> field.getValue().asText()));
        int size =
                store.setting(draft.key() + BATCH_SIZE).map(Integer::parseInt).orElse(1);
        return store.setting(draft.key() + BATCH)
                .flatMap(id -> store.transactions().batch(id).stream().findFirst())
                .map(entry -> LastTime.of(typed, new Journal(workspace).open(entry), size))
                .orElse(new LastTime(typed, false, null));
    }

    /** Gives a test for the account that sent last. */
    void recallAccount(Consumer<Predicate<KnownAccount>> then) {
        background.run(
                () -> store.setting(LAST_ACCOUNT).orElse(""),
                last -> then.accept(known -> last.equals(keyOf(known))),
                notices::failure);
    }

    private static String keyOf(KnownAccount account) {
        return Draft.keyOf(
                account, account.chain().forms(account.account().network()).get(0));
    }
}
