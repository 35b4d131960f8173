package org.countersign.app.window;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Subscription;
import org.countersign.app.core.DeviceChoice;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.window.accounts.AccountsController;
import org.countersign.app.window.accounts.AddAccountController;
import org.countersign.app.window.accounts.AddSharedController;
import org.countersign.app.window.accounts.WelcomeController;
import org.countersign.app.window.contacts.ContactsController;
import org.countersign.app.window.history.HistoryController;
import org.countersign.app.window.imports.ImportController;
import org.countersign.app.window.kit.Page;
import org.countersign.app.window.messages.MessagesController;
import org.countersign.app.window.open.OpenController;
import org.countersign.app.window.receive.ReceiveController;
import org.countersign.app.window.review.ReviewController;
import org.countersign.app.window.role.RoleController;
import org.countersign.app.window.send.SendController;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Role;
import org.countersign.app.window.session.Services;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.settings.SettingsController;
import org.countersign.app.window.signed.SignedController;
import org.countersign.app.window.tools.ToolController;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.form.Tool;
import org.jspecify.annotations.Nullable;

/** Decides which page is shown. A section's page is made once, so that what was typed into it stays. */
final class Router implements Navigator {
    private final ReadOnlyObjectWrapper<Page> page = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Section> section = new ReadOnlyObjectWrapper<>(Section.ACCOUNTS);
    private final Map<Section, Page> kept = new EnumMap<>(Section.class);
    private final Supplier<Services> services;
    private final BooleanProperty dark;
    private final Consumer<DeviceChoice> restart;
    private Subscription presence = Subscription.EMPTY;
    private @Nullable SendController send;
    private @Nullable OpenController open;
    private @Nullable ContactsController contacts;

    Router(Supplier<Services> services, BooleanProperty dark, Consumer<DeviceChoice> restart) {
        this.services = services;
        this.dark = dark;
        this.restart = restart;
    }

    ReadOnlyObjectProperty<Page> page() {
        return page.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Section> section() {
        return section.getReadOnlyProperty();
    }

    @Override
    public void show(Section wanted) {
        go(wanted, () -> pageOf(wanted));
    }

    private Page pageOf(Section wanted) {
        Services all = services.get();
        return switch (wanted) {
            case ACCOUNTS ->
                all.records().accounts().isEmpty()
                        ? WelcomeController.page(all)
                        : kept.computeIfAbsent(wanted, key -> AccountsController.page(all));
            case SEND -> sendPage().page();
            case OPEN -> openPage().page();
            case CONTACTS -> contactsPage().page();
            case MESSAGES -> kept.computeIfAbsent(wanted, key -> MessagesController.page(all));
            case HISTORY -> kept.computeIfAbsent(wanted, key -> HistoryController.page(all));
            case SETTINGS -> kept.computeIfAbsent(wanted, key -> SettingsController.page(all, dark));
        };
    }

    @Override
    public void home() {
        Services all = services.get();
        if (all.usage().role().get().isEmpty()) {
            chooseRole();
        } else {
            boolean awaitsRequests = all.usage().is(Role.OFFLINE_SIGNER).get()
                    && !all.records().accounts().isEmpty();
            show(awaitsRequests ? Section.OPEN : Section.ACCOUNTS);
        }
    }

    @Override
    public void chooseRole() {
        go(section.get(), () -> RoleController.page(services.get()));
    }

    @Override
    public void back() {
        show(section.get());
    }

    @Override
    public void addAccount(@Nullable Chain chain, boolean guided) {
        go(Section.ACCOUNTS, () -> AddAccountController.page(services.get(), chain, guided));
    }

    @Override
    public void addShared(Chain chain, Network network, boolean multisig) {
        go(Section.ACCOUNTS, () -> AddSharedController.page(services.get(), chain, network, multisig));
    }

    @Override
    public void guide() {
        go(Section.ACCOUNTS, () -> WelcomeController.page(services.get()));
    }

    @Override
    public void receive(KnownAccount account) {
        go(Section.ACCOUNTS, () -> ReceiveController.page(services.get(), account));
    }

    @Override
    public void send(KnownAccount from) {
        showThen(Section.SEND, () -> sendPage().pay(from));
    }

    @Override
    public void sendList(KnownAccount from, byte[] list) {
        showThen(Section.SEND, () -> sendPage().payList(from, list));
    }

    @Override
    public void compose(KnownAccount from, String form, Map<String, String> values) {
        showThen(Section.SEND, () -> sendPage().compose(from, form, values));
    }

    @Override
    public void sendTo(KnownAccount from, String address) {
        showThen(Section.SEND, () -> sendPage().pay(from, address));
    }

    @Override
    public void addContact(String address) {
        showThen(Section.CONTACTS, () -> contactsPage().add(address));
    }

    @Override
    public void offerImport(ImportedRecords.Kind kind, byte[] file) {
        go(
                kind == ImportedRecords.Kind.ACCOUNTS ? Section.ACCOUNTS : Section.CONTACTS,
                () -> ImportController.page(services.get(), kind, file));
    }

    @Override
    public void open(Supplier<byte[]> content, @Nullable String chainId, @Nullable String networkId) {
        showThen(Section.OPEN, () -> openPage().open(content, chainId, networkId));
    }

    @Override
    public void review(List<Intake.Unsigned> queue, @Nullable Account signer, String overview) {
        go(section.get(), () -> ReviewController.page(services.get(), toSign(queue), signer, overview, false));
    }

    @Override
    public void resume(Batch batch) {
        go(section.get(), () -> ReviewController.page(services.get(), batch, null, "", false));
    }

    @Override
    public void reviewMessage(Intake.Unsigned message, Account signer) {
        go(section.get(), () -> ReviewController.page(services.get(), toSign(List.of(message)), signer, "", true));
    }

    @Override
    public void signed(SignedBatch batch) {
        if (section.get() == Section.SEND && batch.origin() != SignedBatch.Origin.HISTORY) {
            sendPage().discardDraft();
        }
        go(section.get(), () -> SignedController.page(services.get(), batch));
    }

    @Override
    public void tool(Chain chain, Tool tool) {
        go(section.get(), () -> ToolController.page(services.get(), chain, tool));
    }

    @Override
    public void restart(DeviceChoice device) {
        restart.accept(device);
    }

    private Batch toSign(List<Intake.Unsigned> requests) {
        return Batch.toSign(requests, services.get().workspace().isPractice());
    }

    private void showThen(Section wanted, Runnable then) {
        if (go(wanted, () -> pageOf(wanted))) {
            then.run();
        }
    }

    /** While the Ledger asks about something, the page that shows that thing stays. */
    private boolean go(Section wanted, Supplier<Page> next) {
        if (services.get().device().prompting().get()) {
            services.get().notices().tell("notice.answerFirst");
            return false;
        }
        presence.unsubscribe();
        section.set(wanted);
        page.set(next.get());
        presence = page.get().enter().get();
        return true;
    }

    private SendController sendPage() {
        send = send != null ? send : new SendController(services.get());
        return send;
    }

    private OpenController openPage() {
        open = open != null ? open : new OpenController(services.get());
        return open;
    }

    private ContactsController contactsPage() {
        contacts = contacts != null ? contacts : new ContactsController(services.get());
        return contacts;
    }
}
