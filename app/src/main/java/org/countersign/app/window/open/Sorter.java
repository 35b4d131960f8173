package org.countersign.app.window.open;

import java.util.List;
import java.util.Optional;
import org.countersign.app.core.Intake;
import org.countersign.app.files.AccountsFile;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.RecipientList;
import org.countersign.app.store.Contact;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Navigator;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;

/** Works out what kind of thing some content is, and what the window should do with it. Runs off the UI thread. */
final class Sorter {
    private static final int LONGEST_ADDRESS = 100;

    private final Services services;
    private final Navigator navigator;
    private final List<KnownAccount> accounts;

    Sorter(Services services, List<KnownAccount> accounts) {
        this.services = services;
        this.navigator = services.navigator();
        this.accounts = accounts;
    }

    /** The action for content that is no transaction: accounts, an address, contacts or recipients. */
    Optional<Runnable> other(byte[] content) {
        Input input = Intake.inputOf(content);
        if (input.isJson()) {
            return AccountsFile.isOne(input.json())
                    ? Optional.of(importAccounts(AccountsFile.read(input.json(), services.chains())))
                    : Optional.empty();
        }
        String address = Text.withoutSpace(input.text());
        Optional<Chain> chain = address.length() > LONGEST_ADDRESS
                ? Optional.empty()
                : new ContactCheck(services.chains())
                        .chainOf(address, services.chains().all());
        if (chain.isPresent()) {
            Optional<KnownAccount> from = accounts.stream()
                    .filter(known ->
                            ContactCheck.isValid(known.chain(), known.account().network(), address))
                    .findFirst();
            return Optional.of(() -> from.ifPresentOrElse(
                    known -> navigator.sendTo(known, address), () -> navigator.addContact(address)));
        }
        if (QrCodes.isImage(content)
                || services.chains().all().stream().anyMatch(each -> each.recognise(input) != Chain.Match.NO)) {
            return Optional.empty();
        }
        return recipients(content)
                .or(() -> ContactsCsv.isOne(content)
                        ? Optional.of(importContacts(ContactsCsv.read(content, services.chains())))
                        : Optional.empty());
    }

    private Optional<Runnable> recipients(byte[] content) {
        InputException refusal = null;
        for (KnownAccount from : accounts) {
            Network network = from.account().network();
            try {
                List<RecipientList.Payment> payments =
                        RecipientList.read(content, from.chain().keys(), network, network.coin());
                return Optional.of(() -> navigator.send(from, payments));
            } catch (InputException e) {
                // A refusal of an amount means that the address before it was this chain's.
                refusal = e.explanation().code().matches(".*(amount|decimals)") ? e : refusal;
            }
        }
        if (refusal != null && !ContactsCsv.isOne(content)) {
            throw refusal;
        }
        return Optional.empty();
    }

    private Runnable importAccounts(List<SavedAccount> imported) {
        return () -> services.records().change(store -> store.accounts().add(imported), () -> {
            navigator.show(Navigator.Section.ACCOUNTS);
            services.notices().tell("open.accountsImported", imported.size());
        });
    }

    private Runnable importContacts(List<Contact> contacts) {
        return () -> navigator.offerContacts(contacts);
    }
}
