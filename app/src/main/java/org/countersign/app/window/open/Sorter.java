package org.countersign.app.window.open;

import java.util.List;
import java.util.Optional;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.AccountsFile;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.RecipientList;
import org.countersign.app.store.Contact;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.SignedBatch;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;

/** Works out what kind of thing some content is, and what the window should do with it. Runs off the UI thread. */
final class Sorter {
    private static final int LONGEST_ADDRESS = 100;

    private final Workspace workspace;
    private final Records records;
    private final OnlineMode mode;
    private final Navigator navigator;
    private final Notices notices;
    private final Texts texts;

    Sorter(Workspace workspace, Records records, OnlineMode mode, Navigator navigator, Notices notices, Texts texts) {
        this.workspace = workspace;
        this.records = records;
        this.mode = mode;
        this.navigator = navigator;
        this.notices = notices;
        this.texts = texts;
    }

    /** The user's accounts as they are now, for a later call of {@link #other}. Call it on the UI thread. */
    List<KnownAccount> accounts() {
        return List.copyOf(records.accounts());
    }

    /** The action for transactions or a signed message. With {@code checkOnly}, nothing is offered for signing. */
    Runnable transactions(Intake intake, Values values, boolean checkOnly) {
        Optional<List<Intake.Unsigned>> toSign = checkOnly ? Optional.empty() : intake.signable(values);
        if (toSign.isPresent()) {
            List<Intake.Unsigned> queue = toSign.get();
            return () ->
                    navigator.review(queue, null, queue.size() == 1 ? "" : texts.get("open.overview", queue.size()));
        }
        List<Intake.Checked> checked = mode.isAllowed() ? mode.connect().check(intake, values) : intake.checked(values);
        SignedBatch batch = SignedBatch.of(workspace, checked, values);
        return () -> navigator.signed(batch);
    }

    /** The action for content that is no transaction: accounts, an address, contacts or recipients. */
    Optional<Runnable> other(byte[] content, List<KnownAccount> accounts) {
        Input input = Intake.inputOf(content);
        if (input.jsonObject().isPresent()) {
            return AccountsFile.isOne(input.json())
                    ? Optional.of(importAccounts(AccountsFile.read(input.json(), workspace.chains())))
                    : Optional.empty();
        }
        String address = Text.withoutSpace(input.text());
        Optional<Chain> chain = address.length() > LONGEST_ADDRESS
                ? Optional.empty()
                : new ContactCheck(workspace.chains())
                        .chainOf(address, workspace.chains().all());
        if (chain.isPresent()) {
            Optional<KnownAccount> from = accounts.stream()
                    .filter(known ->
                            ContactCheck.isValid(known.chain(), known.account().network(), address))
                    .findFirst();
            return Optional.of(() -> from.ifPresentOrElse(
                    known -> navigator.sendTo(known, address), () -> navigator.addContact(address)));
        }
        if (QrCodes.isImage(content) || Intake.holdsTransaction(workspace.chains(), input)) {
            return Optional.empty();
        }
        return recipients(content, accounts)
                .or(() -> ContactsCsv.isOne(content)
                        ? Optional.of(importContacts(ContactsCsv.read(content, workspace.chains())))
                        : Optional.empty());
    }

    private Optional<Runnable> recipients(byte[] content, List<KnownAccount> accounts) {
        Optional<KnownAccount> payer = accounts.stream()
                .filter(from -> RecipientList.isFor(
                        content, from.chain(), from.account().network()))
                .findFirst();
        try {
            return payer.map(from -> {
                Network network = from.account().network();
                List<RecipientList.Payment> payments =
                        RecipientList.read(content, from.chain().keys(), network, network.coin());
                return () -> navigator.send(from, payments);
            });
        } catch (InputException refusal) {
            if (ContactsCsv.isOne(content)) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private Runnable importAccounts(List<SavedAccount> imported) {
        return () -> records.change(store -> store.accounts().add(imported), () -> {
            navigator.show(Navigator.Section.ACCOUNTS);
            notices.tell("open.accountsImported", imported.size());
        });
    }

    private Runnable importContacts(List<Contact> contacts) {
        return () -> navigator.offerContacts(contacts);
    }
}
