package org.countersign.app.window.send;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.countersign.app.core.Intake;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Turns a draft into transactions to review: with a node's help in online mode, and else from what was typed alone. */
final class DraftComposer {
    /** {@code overview} says what the transactions come to together; it is empty for a single one. The signer is null where its key is not known. */
    record Composed(
            List<Intake.Unsigned> queue,
            String overview,
            @Nullable Account signer) {}

    private final Chains chains;
    private final DeviceViewModel device;
    private final OnlineMode mode;
    private final Background background;
    private final Texts texts;

    DraftComposer(Chains chains, DeviceViewModel device, OnlineMode mode, Background background, Texts texts) {
        this.chains = chains;
        this.device = device;
        this.mode = mode;
        this.background = background;
        this.texts = texts;
    }

    /** Takes the draft as it is now. */
    void compose(Draft draft, Consumer<Composed> done, Consumer<Throwable> failed) {
        Supplier<Values> snapshot = draft.fields().snapshot();
        DeviceState.Ready ready = device.readyDevice();
        boolean online = mode.on().get();
        background.online(
                () -> {
                    Values values = snapshot.get();
                    List<Intake.Unsigned> queue = online ? withNode(draft, values, ready) : alone(draft, values, ready);
                    Account signer = draft.form().signer(values, draft.from().account());
                    return new Composed(
                            queue,
                            queue.size() == 1
                                    ? ""
                                    : texts.get("send.overview", draft.total(values, texts), queue.size()),
                            signer.publicKey().isEmpty() ? null : signer);
                },
                done,
                failed);
    }

    private static List<Intake.Unsigned> alone(Draft draft, Values values, DeviceState.@Nullable Ready ready) {
        return draft.form().compose(values, draft.from().account(), ready).stream()
                .map(request -> new Intake.Unsigned(draft.from().chain(), request, null))
                .toList();
    }

    private List<Intake.Unsigned> withNode(Draft draft, Values values, DeviceState.@Nullable Ready ready) {
        KnownAccount from = draft.from();
        RequestFile file = mode.connect()
                .prepare(
                        from.chain(),
                        draft.form(),
                        values.with(Field.MAY_CREATE, "true"),
                        from.account(),
                        from.hasKey(),
                        ready);
        return new Intake(chains, UserFiles.text(Json.compact(file.json())), null, null).unsigned(Values.NONE);
    }
}
