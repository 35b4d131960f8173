package org.countersign.app.window.send;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.Intake;
import org.countersign.app.files.RecipientList;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.UserFiles;
import org.countersign.app.online.Nodes;
import org.countersign.app.store.Contact;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** The send form. Each account's and form's draft is kept for as long as the window is open. */
final class SendViewModel {
    private static final String LAST_ACCOUNT = "send/account";

    /** What is in a form so far. */
    record Draft(KnownAccount from, Form form, FormViewModel fields, ChainWords words) {
        String key() {
            return keyOf(from, form);
        }
    }

    private record Preview(Map<String, String> hints, String total) {}

    private record Composed(List<Intake.Unsigned> queue, String total) {}

    final ObjectProperty<KnownAccount> account = new SimpleObjectProperty<>();
    final ObjectProperty<Form> form = new SimpleObjectProperty<>();
    final ObservableList<Form> forms = FXCollections.observableArrayList();
    final ObjectProperty<Draft> draft = new SimpleObjectProperty<>();
    final StringProperty total = new SimpleStringProperty("");
    final StringProperty error = new SimpleStringProperty("");
    final BooleanProperty working = new SimpleBooleanProperty();
    final ObjectProperty<Map<String, String>> lastTime = new SimpleObjectProperty<>(Map.of());

    private final Map<String, Draft> drafts = new HashMap<>();
    private final Services services;
    private final Texts texts;
    private int previews;
    private boolean active;

    SendViewModel(Services services) {
        this.services = services;
        texts = services.texts();
        form.subscribe((before, chosen) -> openDraft());
        account.subscribe((before, chosen) -> {
            if (chosen != null) {
                forms.setAll(chosen.chain().forms(chosen.account().network()));
                String kept = form.get() == null ? "" : form.get().id();
                form.set(forms.stream()
                        .filter(each -> each.id().equals(kept))
                        .findFirst()
                        .orElse(forms.get(0)));
                openDraft();
                needDevice();
            }
        });
    }

    private static String keyOf(KnownAccount from, Form form) {
        return String.join(
                "/",
                "send",
                from.chain().id(),
                from.account().network().id(),
                from.account().address(),
                form.id());
    }

    Subscription enter() {
        active = true;
        List<KnownAccount> accounts = services.records().accounts();
        account.set(
                account.get() == null
                        ? null
                        : services.records().find(account.get().saved()).orElse(null));
        if (account.get() == null && !accounts.isEmpty()) {
            services.background()
                    .run(
                            () -> services.workspace()
                                    .store()
                                    .setting(LAST_ACCOUNT)
                                    .orElse(""),
                            last -> {
                                if (account.get() == null && !accounts.isEmpty()) {
                                    account.set(accounts.stream()
                                            .filter(known -> last.equals(keyOf(
                                                    known,
                                                    known.chain()
                                                            .forms(known.account()
                                                                    .network())
                                                            .get(0))))
                                            .findFirst()
                                            .orElse(accounts.get(0)));
                                }
                            },
                            services.notices()::failure);
        }
        needDevice();
        preview();
        return () -> active = false;
    }

    private void needDevice() {
        if (account.get() != null && account.get().hasKey()) {
            services.device().need(account.get());
        } else {
            services.device().needAny();
        }
    }

    private void openDraft() {
        KnownAccount from = account.get();
        Form chosen = form.get();
        Draft opened = drafts.computeIfAbsent(keyOf(from, chosen), key -> {
            ChainWords words = ChainWords.of(from.chain()).in(chosen);
            FormViewModel fields = new FormViewModel(chosen.fields(), words, texts);
            fields.useAddressBook(() -> addressBook(from));
            fields.edits().subscribe((before, count) -> preview());
            return new Draft(from, chosen, fields, words);
        });
        draft.set(opened);
        lastTime.set(Map.of());
        services.background()
                .run(
                        () -> services.workspace().store().setting(opened.key()).map(Json::parse),
                        saved -> {
                            if (opened.equals(draft.get())) {
                                saved.ifPresent(json -> lastTime.set(json.propertyStream()
                                        .collect(Collectors.toMap(
                                                Map.Entry::getKey,
                                                field -> field.getValue().asText()))));
                            }
                        },
                        services.notices()::failure);
        preview();
    }

    private List<Contact> addressBook(KnownAccount from) {
        Stream<Contact> own = services.records().accounts().stream()
                .filter(known -> known.account().network().equals(from.account().network())
                        && !known.saved().isSameAs(from.saved()))
                .map(known -> new Contact(
                        known.chain().id(),
                        known.saved().name(),
                        known.account().address(),
                        "",
                        ""));
        return Stream.concat(
                        services.records().contacts().stream()
                                .filter(contact ->
                                        contact.chain().equals(from.chain().id())),
                        own)
                .toList();
    }

    void pay(KnownAccount from, List<Map<String, String>> rows) {
        account.set(from);
        form.set(forms.get(0));
        if (!rows.isEmpty()) {
            draft.get().fields().setRows(Field.PAYMENTS, rows);
        }
    }

    static List<Map<String, String>> rowsOf(List<RecipientList.Payment> payments, Coin coin) {
        return payments.stream()
                .map(payment -> Map.of(Field.TO, payment.address(), Field.AMOUNT, coin.plain(payment.amount())))
                .toList();
    }

    void importRecipients(Supplier<byte[]> content) {
        Draft current = draft.get();
        Supplier<Values> values = current.fields().snapshot();
        services.background()
                .run(
                        () -> {
                            Network network = current.from().account().network();
                            Coin coin = current.form().coin(values.get(), network);
                            return InputException.at(
                                    Field.PAYMENTS,
                                    () -> rowsOf(
                                            RecipientList.read(
                                                    content.get(),
                                                    current.from().chain().keys(),
                                                    network,
                                                    coin),
                                            coin));
                        },
                        rows -> current.fields().setRows(Field.PAYMENTS, rows),
                        failure -> error.set(current.fields().place(failure)));
    }

    void fillAsLastTime() {
        draft.get().fields().restore(lastTime.get());
    }

    /** Suggestions and the total, as far as what is typed allows. */
    private void preview() {
        Draft current = draft.get();
        if (current == null) {
            return;
        }
        error.set("");
        int number = ++previews;
        services.background().ui().execute(() -> {
            if (number != previews) {
                return;
            }
            Supplier<Values> snapshot = current.fields().snapshot();
            DeviceState.Ready device = services.device().readyDevice();
            boolean online = services.mode().on().get();
            services.background()
                    .run(
                            () -> previewOf(current, snapshot.get(), device, online),
                            preview -> {
                                if (number == previews) {
                                    current.fields().setHints(preview.hints());
                                    total.set(preview.total());
                                }
                            },
                            incomplete -> total.set(""));
        });
    }

    private Preview previewOf(Draft current, Values values, DeviceState.@Nullable Ready device, boolean online) {
        Map<String, String> hints = new HashMap<>();
        try {
            current.form()
                    .suggest(values, current.from().account(), device)
                    .forEach((id, value) -> hints.put(id, texts.get("send.suggested", value)));
        } catch (InputException incomplete) {
            hints.clear();
        }
        if (online) {
            Nodes.of(current.from().chain())
                    .fills(current.form())
                    .forEach(id -> hints.put(id, texts.get("send.fromNode")));
        }
        return new Preview(hints, totalOf(current, values));
    }

    private String totalOf(Draft current, Values values) {
        try {
            Coin coin = current.form().coin(values, current.from().account().network());
            List<Values> rows = values.rows(Field.PAYMENTS);
            BigInteger sum = rows.stream()
                    .map(row -> row.read(Field.AMOUNT, coin::parse))
                    .reduce(BigInteger.ZERO, BigInteger::add);
            return texts.count("send.total", rows.size(), coin.format(sum));
        } catch (InputException incomplete) {
            return "";
        }
    }

    void review() {
        Draft current = draft.get();
        if (working.get() || current == null) {
            return;
        }
        Supplier<Values> snapshot = current.fields().snapshot();
        DeviceState.Ready device = services.device().readyDevice();
        boolean online = services.mode().on().get();
        current.fields().clearErrors();
        error.set("");
        working.set(true);
        services.background()
                .online(
                        () -> {
                            Values values = snapshot.get();
                            return new Composed(
                                    online ? prepare(current, values, device) : compose(current, values, device),
                                    totalOf(current, values));
                        },
                        composed -> {
                            working.set(false);
                            if (active && current.equals(draft.get())) {
                                keepForNextTime(current);
                                int count = composed.queue().size();
                                services.navigator()
                                        .review(
                                                composed.queue(),
                                                current.from().hasKey()
                                                        ? current.from().account()
                                                        : null,
                                                count == 1 ? "" : texts.get("send.overview", composed.total(), count));
                            }
                        },
                        failure -> {
                            working.set(false);
                            error.set(current.fields().place(failure));
                        });
    }

    private static List<Intake.Unsigned> compose(Draft current, Values values, DeviceState.@Nullable Ready device) {
        return current.form().compose(values, current.from().account(), device).stream()
                .map(request -> new Intake.Unsigned(current.from().chain(), request, null))
                .toList();
    }

    private List<Intake.Unsigned> prepare(Draft current, Values values, DeviceState.@Nullable Ready device) {
        KnownAccount from = current.from();
        RequestFile file = services.mode()
                .connect()
                .prepare(from.chain(), current.form(), values, from.account(), from.hasKey(), device);
        return new Intake(services.chains(), UserFiles.text(Json.compact(file.json())), null, null)
                .unsigned(Values.NONE);
    }

    /** Leaves out what a node would supply, since a nonce is good only once. */
    private void keepForNextTime(Draft current) {
        Map<String, String> typed = current.fields().typed();
        typed.keySet().removeAll(Nodes.of(current.from().chain()).fills(current.form()));
        ObjectNode json = Json.object();
        typed.forEach(json::put);
        services.remember(current.key(), Json.compact(json));
        services.remember(LAST_ACCOUNT, keyOf(current.from(), forms.get(0)));
    }

    /** A draft that has been signed must not lie ready to be paid a second time. */
    void discardDraft() {
        if (draft.get() != null) {
            drafts.remove(draft.get().key());
            openDraft();
        }
    }
}
