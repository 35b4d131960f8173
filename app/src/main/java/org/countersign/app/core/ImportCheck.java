package org.countersign.app.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.countersign.app.files.ContactCheck;
import org.countersign.app.files.ImportedRecords;
import org.countersign.app.store.Contact;
import org.countersign.app.store.Name;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.chains.Chain;
import org.countersign.chains.review.Warning;
import org.jspecify.annotations.Nullable;

/** Compares a file's entries with the user's accounts, contacts and past recipients, and with each other. */
final class ImportCheck {
    /**
     * An address that is saved or in the file.
     *
     * @param identity the same for every spelling of the address
     * @param name null for an address that was only paid
     * @param memo null unless it is a contact
     */
    private record Known(
            String chain,
            String address,
            String identity,
            @Nullable Name name,
            @Nullable String memo,
            boolean saved) {
        String words() {
            if (name == null) {
                return "an address you paid before (" + address + ")";
            }
            return saved ? name.beside(address) : name.text() + " (" + address + ") in this file";
        }
    }

    private final Workspace workspace;
    private final ContactCheck addresses;
    private final Set<List<String>> present = new HashSet<>();

    /** Under each key, the first entries that differ in what the key leaves open. Two are enough to find a rival. */
    private final Map<List<String>, List<Known>> index = new HashMap<>();

    ImportCheck(Workspace workspace) {
        this.workspace = workspace;
        addresses = new ContactCheck(workspace.chains());
        Store store = workspace.store();
        for (Contact contact : store.contacts().all()) {
            present.add(keyOf(learn(contact, true)));
        }
        for (SavedAccount account : store.accounts().all()) {
            learn(account, true);
            present.add(ImportPreview.keyOf(account));
        }
        for (Chain chain : workspace.chains().all()) {
            store.history().recipients(chain.id()).forEach(address -> learn(chain.id(), address, null, null, true));
        }
    }

    List<ImportPreview.Line> lines(ImportedRecords file) {
        // All are learnt first, so that both of two rivals in the file are marked.
        List<Known> accounts =
                file.accounts().stream().map(account -> learn(account, false)).toList();
        List<Known> contacts =
                file.contacts().stream().map(contact -> learn(contact, false)).toList();
        List<ImportPreview.Line> lines = new ArrayList<>();
        for (int at = 0; at < accounts.size(); at++) {
            SavedAccount account = file.accounts().get(at);
            Origin origin = isDemo(accounts.get(at)) ? Origin.DEMO : account.origin();
            boolean isNew = present.add(ImportPreview.keyOf(account));
            String place = chain(account.chain()).network(account.network()).label();
            lines.add(new ImportPreview.Line(
                    account.from(origin, true), null, place, isNew, marks(accounts.get(at), origin, isNew)));
        }
        for (int at = 0; at < contacts.size(); at++) {
            Contact contact = file.contacts().get(at);
            Origin origin = isDemo(contacts.get(at)) ? Origin.DEMO : contact.origin();
            boolean isNew = present.add(keyOf(contacts.get(at)));
            String place = chain(contact.chain()).name();
            lines.add(new ImportPreview.Line(
                    null, contact.from(origin, true), place, isNew, marks(contacts.get(at), origin, isNew)));
        }
        return lines;
    }

    private List<Warning> marks(Known entry, Origin origin, boolean isNew) {
        List<Warning> marks = new ArrayList<>();
        if (!isNew) {
            return marks;
        }
        Predicate<Known> anotherAddress = known -> !known.identity().equals(entry.identity());
        glances(entry)
                .flatMap(key -> first(key, anotherAddress).stream())
                .findFirst()
                .ifPresent(known -> marks.add(new Warning(
                        Warning.Severity.DANGER,
                        "look-alike-address",
                        "It starts and ends like " + known.words() + ", but it is another address.")));
        if (origin == Origin.DEMO && !workspace.isPractice()) {
            marks.add(new Warning(
                    Warning.Severity.DANGER,
                    "demo-address",
                    "It belongs to the demo device, whose keys are public. Anyone can take what is paid to it."));
        }
        first(byName(entry), anotherAddress)
                .ifPresent(known -> marks.add(new Warning(
                        Warning.Severity.CAUTION,
                        "name-clash",
                        "Its name could be taken for that of " + known.words() + ", which is another address.")));
        first(byAddress(entry), known -> known.saved() && known.name() != null)
                .ifPresent(known -> marks.add(sameAddress(entry, known)));
        return marks;
    }

    /** At an exchange the memo says whose money it is, so a known address with a new memo may be a stranger. */
    private static Warning sameAddress(Known entry, Known known) {
        String name = requireNonNull(known.name()).label();
        return entry.memo() != null && known.memo() != null
                ? new Warning(
                        Warning.Severity.CAUTION,
                        "other-memo",
                        "You know this address as " + name
                                + ", with another memo. At an exchange, that is another customer.")
                : new Warning(Warning.Severity.NOTE, "known-address", "You know this address as " + name + ".");
    }

    private Optional<Known> first(List<String> key, Predicate<Known> wanted) {
        return index.getOrDefault(key, List.of()).stream().filter(wanted).findFirst();
    }

    private Known learn(SavedAccount account, boolean saved) {
        return learn(account.chain(), account.address(), account.shownName(), null, saved);
    }

    private Known learn(Contact contact, boolean saved) {
        return learn(contact.chain(), contact.address(), contact.shownName(), contact.memo(), saved);
    }

    private Known learn(String chainId, String address, @Nullable Name name, @Nullable String memo, boolean saved) {
        Chain chain = chain(chainId);
        String identity = addresses
                .networkOf(chain, address)
                .map(network -> chain.keys().canonical(network, address))
                .orElse(address);
        Known known = new Known(chainId, address, identity, name, memo, saved);
        Stream.concat(glances(known), name == null ? Stream.empty() : Stream.of(byName(known), byAddress(known)))
                .forEach(key -> {
                    List<Known> kept = index.computeIfAbsent(key, absent -> new ArrayList<>());
                    if (kept.isEmpty()
                            || (kept.size() == 1 && !kept.get(0).identity().equals(identity))) {
                        kept.add(known);
                    }
                });
        return known;
    }

    private boolean isDemo(Known entry) {
        return DemoAddresses.contains(chain(entry.chain()), entry.address());
    }

    private Chain chain(String id) {
        return workspace.chains().byId(id);
    }

    private static Stream<List<String>> glances(Known known) {
        return Stream.of(known.address(), known.identity())
                .map(spelling -> List.of("glance", known.chain(), LookAlike.glanceAt(spelling)));
    }

    private static List<String> byName(Known known) {
        return List.of(
                "name",
                known.chain(),
                NameShapes.of(requireNonNull(known.name()).text()));
    }

    private static List<String> byAddress(Known known) {
        return List.of("address", known.chain(), known.identity());
    }

    private static List<String> keyOf(Known contact) {
        return List.of(contact.chain(), contact.identity(), requireNonNull(contact.memo()));
    }
}
