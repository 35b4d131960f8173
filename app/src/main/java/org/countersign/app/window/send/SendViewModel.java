package org.countersign.app.window.send;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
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
import org.countersign.app.files.ReadingNotes;
import org.countersign.app.files.RecipientList;
import org.countersign.app.store.Contact;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.jspecify.annotations.Nullable;

/** The send form. Each account's and form's draft is kept for as long as the window is open. */
final class SendViewModel {
    final ObjectProperty<KnownAccount> account = new SimpleObjectProperty<>();
    final ObjectProperty<Form> form = new SimpleObjectProperty<>();
    final ObservableList<Form> forms = FXCollections.observableArrayList();
    final ObjectProperty<Draft> draft = new SimpleObjectProperty<>();
    final StringProperty error = new SimpleStringProperty("");
    final BooleanProperty working = new SimpleBooleanProperty();
    final ObjectProperty<LastTime> lastTime = new SimpleObjectProperty<>(LastTime.NOTHING);

    private final Map<String, Draft> drafts = new HashMap<>();
    private final Records records;
    private final DeviceViewModel device;
    private final DraftComposer composer;
    private final SendMemory memory;
    private final Navigator navigator;
    private final Background background;
    private final Texts texts;
    private boolean active;

    SendViewModel(
            Records records,
            DeviceViewModel device,
            DraftComposer composer,
            SendMemory memory,
            Navigator navigator,
            Background background,
            Texts texts) {
        this.records = records;
        this.device = device;
        this.composer = composer;
        this.memory = memory;
        this.navigator = navigator;
        this.background = background;
        this.texts = texts;
        Draft.onEdit(draft, () -> error.set(""));
        form.subscribe((before, chosen) -> openDraft());
        account.subscribe((before, chosen) -> {
            if (chosen != null) {
                forms.setAll(chosen.forms());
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

    Subscription enter() {
        active = true;
        List<KnownAccount> accounts = records.accounts();
        account.set(
                account.get() == null
                        ? null
                        : records.find(account.get().saved()).orElse(null));
        if (account.get() == null && !accounts.isEmpty()) {
            memory.recallAccount(sentLast -> {
                if (account.get() == null && !accounts.isEmpty()) {
                    account.set(accounts.stream().filter(sentLast).findFirst().orElse(accounts.get(0)));
                }
            });
        }
        needDevice();
        recallLastTime();
        error.set("");
        return () -> active = false;
    }

    private void needDevice() {
        if (account.get() != null && account.get().hasKey()) {
            device.need(account.get());
        } else {
            device.needAny();
        }
    }

    private void openDraft() {
        KnownAccount from = account.get();
        Form chosen = form.get();
        // What was typed stays, but the account may have gained its key since.
        Draft opened = drafts.compute(
                Draft.keyOf(from, chosen),
                (key, kept) -> kept == null || !kept.form().fields().equals(chosen.fields())
                        ? newDraft(from, chosen)
                        : kept.forAccount(from, chosen));
        draft.set(opened);
        recallLastTime();
    }

    private void recallLastTime() {
        Draft opened = draft.get();
        lastTime.set(LastTime.NOTHING);
        if (opened != null) {
            memory.recall(opened, found -> {
                if (opened.equals(draft.get())) {
                    lastTime.set(found);
                }
            });
        }
    }

    private Draft newDraft(KnownAccount from, Form chosen) {
        ChainWords words = ChainWords.of(from.chain()).in(chosen);
        FormViewModel fields = new FormViewModel(chosen.fields(), words, texts);
        fields.useAddressBook(() -> addressBook(from));
        Draft made = new Draft(from, chosen, fields, words);
        Set<String> folded = new HashSet<>(chosen.advanced());
        folded.addAll(made.filledByNode());
        fields.assist(folded, made.listedByNode());
        return made;
    }

    private List<Contact> addressBook(KnownAccount from) {
        Stream<Contact> own = records.accounts().stream()
                .filter(known -> known.account().network().equals(from.account().network())
                        && !known.saved().isSameAs(from.saved()))
                .map(known -> new Contact(
                        known.chain().id(),
                        known.saved().name(),
                        known.account().address(),
                        "",
                        "",
                        known.saved().origin(),
                        known.saved().nameImported()));
        return Stream.concat(
                        records.contacts().stream()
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

    void importRecipients(Supplier<byte[]> content) {
        importRecipients(draft.get(), content, null, ReadingNotes.NONE);
    }

    /** {@code before} is what the last reading of this list noted, which a refused encoding leaves in place. */
    private void importRecipients(
            Draft current, Supplier<byte[]> content, @Nullable Charset encoding, ReadingNotes before) {
        FormViewModel fields = current.fields();
        KnownAccount from = current.from();
        Supplier<Values> values = fields.snapshot();
        BiConsumer<ReadingNotes, Boolean> keep = (notes, refused) -> fields.openedList.set(new FormViewModel.OpenedList(
                notes, refused, other -> importRecipients(current, content, other, notes)));
        background.run(
                () -> InputException.at(
                        Field.PAYMENTS,
                        () -> RecipientList.read(
                                content.get(), encoding, from.chain(), from.account(), current.form(), values.get())),
                read -> {
                    fields.setRows(Field.PAYMENTS, read.rows());
                    keep.accept(read.notes(), false);
                },
                failure -> {
                    keep.accept(before, true);
                    error.set(fields.place(failure));
                });
    }

    /** Starts afresh, so that nothing typed earlier goes along with what is given. */
    void compose(KnownAccount from, String formId, Map<String, String> values) {
        account.set(from);
        form.set(forms.stream()
                .filter(each -> each.id().equals(formId))
                .findFirst()
                .orElseThrow());
        discardDraft();
        draft.get().fields().restore(values);
    }

    void fillAsLastTime() {
        draft.get().fields().restore(lastTime.get().typed());
    }

    void openUnfinished() {
        navigator.signed(SignedBatch.of(
                SignedBatch.Origin.HISTORY, requireNonNull(lastTime.get().unfinished()), ""));
    }

    void review() {
        Draft current = draft.get();
        if (working.get() || current == null) {
            return;
        }
        current.fields().clearErrors();
        error.set("");
        working.set(true);
        composer.compose(
                current,
                composed -> {
                    working.set(false);
                    if (active && current.equals(draft.get())) {
                        memory.keep(current, composed.queue());
                        navigator.review(composed.queue(), composed.signer(), composed.overview());
                    }
                },
                failure -> {
                    working.set(false);
                    error.set(current.fields().place(failure));
                });
    }

    /** A draft that has been signed must not lie ready to be paid a second time. */
    void discardDraft() {
        if (draft.get() != null) {
            drafts.remove(draft.get().key());
            openDraft();
        }
    }
}
