package org.countersign.app.core;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.files.ReviewJson;
import org.countersign.app.store.Contact;
import org.countersign.app.store.History;
import org.countersign.app.store.Name;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.app.store.Transactions;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Sharing;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;

/** Compares a review with the user's accounts, contacts and history. */
final class Advisor {
    private final Store store;
    private final Chain chain;
    private final Network network;
    private final Instant now;
    private final Map<String, Name> names = new LinkedHashMap<>();
    private final Set<String> own = new HashSet<>();
    private final Set<String> markedDemo = new HashSet<>();

    Advisor(Store store, Chain chain, Network network, Instant now) {
        this.now = now;
        this.store = store;
        this.chain = chain;
        this.network = network;
        for (Contact contact : store.contacts().of(chain.id())) {
            know(canonical(contact.address()), contact.shownName(), contact.origin());
        }
        for (SavedAccount account : store.accounts().of(chain.id())) {
            String address = canonical(account.address());
            know(address, account.shownName(), account.origin());
            // An account that is only watched may be anyone's, so it does not count as the user's own.
            if (account.wallet() != null) {
                own.add(address);
            }
        }
    }

    private void know(String address, Name name, Origin origin) {
        names.merge(address, name, Name::orLater);
        if (origin == Origin.DEMO) {
            markedDemo.add(address);
        }
    }

    Briefing after(Review review) {
        return Briefing.naming(review, namesIn(review), Set.of(), Map.of());
    }

    Briefing before(Review review, byte[] payload) {
        Set<String> paid = store.history().recipients(chain.id()).stream()
                .map(this::canonical)
                .collect(Collectors.toSet());
        Set<String> firstTime = review.recipients().stream()
                .filter(recipient -> !paid.contains(canonical(recipient)) && !own.contains(canonical(recipient)))
                .collect(Collectors.toSet());
        Map<Warning, LookAlike> lookAlikes = lookAlikes(review, paid);
        List<Warning> warnings = new ArrayList<>(lookAlikes.keySet());
        warnings.addAll(markedAsDemo(review));
        warnings.addAll(importedNames(review));
        reusedSlot(review, payload).ifPresent(warnings::add);
        review.effects()
                .payments()
                .forEach(payment -> stillOpen(review, payload, payment).ifPresent(warnings::add));
        return Briefing.naming(review.with(warnings), namesIn(review), firstTime, lookAlikes);
    }

    /** An address is checked whether or not it has a name, since a thief can get one into the records too. */
    private Map<Warning, LookAlike> lookAlikes(Review review, Set<String> paid) {
        Map<String, List<String>> byGlance = Stream.concat(names.keySet().stream(), paid.stream())
                .distinct()
                .collect(Collectors.groupingBy(LookAlike::glanceAt));
        Map<Warning, LookAlike> found = new LinkedHashMap<>();
        for (String named : counterparties(review)) {
            String address = canonical(named);
            byGlance.getOrDefault(LookAlike.glanceAt(address), List.of()).stream()
                    .filter(known -> !known.equals(address))
                    .min(Comparator.comparing(this::hasImportedName))
                    .ifPresent(known -> found.put(lookAlike(named, known), new LookAlike(address, known)));
        }
        return found;
    }

    /** Those that only their import showed to be the demo's. The listed ones are found without the store. */
    private List<Warning> markedAsDemo(Review review) {
        return store.isPractice() || network.test() || markedDemo.isEmpty()
                ? List.of()
                : review.recipients().stream()
                        .filter(address ->
                                markedDemo.contains(canonical(address)) && !DemoAddresses.contains(chain, address))
                        .map(DemoAddresses::warning)
                        .toList();
    }

    /** A caution for each imported name that passes for another address's, and one note for the rest. */
    private List<Warning> importedNames(Review review) {
        List<String> imported = counterparties(review).stream()
                .filter(address -> hasImportedName(canonical(address)))
                .toList();
        if (imported.isEmpty()) {
            return List.of();
        }
        Map<String, List<String>> byShape = names.keySet().stream()
                .collect(Collectors.groupingBy(
                        address -> NameShapes.of(nameOf(address).text())));
        List<Warning> warnings = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (String named : imported) {
            String address = canonical(named);
            byShape.getOrDefault(NameShapes.of(nameOf(address).text()), List.of()).stream()
                    .filter(other -> !other.equals(address))
                    .min(Comparator.comparing(this::hasImportedName))
                    .ifPresentOrElse(other -> warnings.add(nameClash(named, other)), () -> rest.add(named));
        }
        if (!rest.isEmpty()) {
            warnings.add(new Warning(
                    Warning.Severity.NOTE,
                    "imported-name",
                    (rest.size() == 1 ? rest.get(0) + " got its name" : rest.size() + " addresses here got their names")
                            + " from a file. Check an address with its owner before you confirm its name."));
        }
        return warnings;
    }

    private Warning nameClash(String address, String other) {
        return new Warning(
                Warning.Severity.CAUTION,
                "name-clash",
                address + " got its name from a file, and you also know "
                        + nameOf(other).beside(other) + ", which is another address.");
    }

    private boolean hasImportedName(String address) {
        return names.containsKey(address) && nameOf(address).imported();
    }

    private Name nameOf(String address) {
        return requireNonNull(names.get(address));
    }

    /** A forged validator or delegate costs less than a forged recipient, but is no less a forgery. */
    private static List<String> counterparties(Review review) {
        return Stream.concat(
                        review.recipients().stream(),
                        review.effects().all().stream().flatMap(effect -> effect.counterparties().stream()))
                .distinct()
                .toList();
    }

    private Map<String, Name> namesIn(Review review) {
        Map<String, Name> found = new HashMap<>();
        if (!names.isEmpty()) {
            Stream.concat(
                            review.fields().stream().filter(Row::isAddress).map(Row::value),
                            review.effects().addresses().stream())
                    .distinct()
                    .forEach(address -> Optional.ofNullable(names.get(canonical(address)))
                            .ifPresent(name -> found.put(address, name)));
        }
        return found;
    }

    private Warning lookAlike(String recipient, String known) {
        String whose =
                names.containsKey(known) ? nameOf(known).beside(known) : "an address you paid before (" + known + ")";
        return new Warning(
                Warning.Severity.DANGER,
                "look-alike-address",
                recipient + " starts and ends like " + whose
                        + ", but it is another address. Thieves plant such addresses to be copied by mistake.");
    }

    private Optional<Warning> reusedSlot(Review review, byte[] payload) {
        return store.history().rival(review, payload).map(saved -> {
            String day = day(saved.signedAt());
            return saved.samePayload()
                    ? new Warning(
                            Warning.Severity.NOTE,
                            "signed-before",
                            "You signed this very transaction on " + day + ". The network accepts it only once.")
                    : new Warning(
                            Warning.Severity.CAUTION,
                            "reused-nonce",
                            "A transaction that you signed on " + day + " has the same nonce or sequence: "
                                    + saved.summary() + " Only one of the two can go through.");
        });
    }

    private Optional<Warning> stillOpen(Review review, byte[] payload, Effect payment) {
        return store.transactions().alsoPaying(review, payload, payment).stream()
                .filter(entry -> !isAnotherApproval(review, entry))
                .filter(entry ->
                        isUnderWay(entry) || entry.signedAt().isAfter(now.minus(Transactions.UNSENT_MATTERS_FOR)))
                .min(Comparator.comparing(entry -> !isUnderWay(entry)))
                .map(
                        entry -> new Warning(
                                isUnderWay(entry) ? Warning.Severity.DANGER : Warning.Severity.CAUTION,
                                "payment-still-open",
                                "A payment of "
                                        + requireNonNull(payment.amount()).text() + " to "
                                        + requireNonNull(payment.to()).text()
                                        + " was "
                                        + (isUnderWay(entry)
                                                ? "sent"
                                                : requireNonNull(entry.standing())
                                                        .state()
                                                        .id())
                                        + " on " + day(entry.signedAt())
                                        + ", and its outcome is not known here. Both could go through, so look that one up first."));
    }

    /** However many approve a multisig's call, it runs once. */
    private boolean isAnotherApproval(Review review, History.Entry entry) {
        return hasWarning(review, Set.of(Sharing.APPROVAL))
                && hasWarning(
                        ReviewJson.read(store.history().open(entry).review(), network),
                        Set.of(Sharing.PROPOSAL, Sharing.APPROVAL));
    }

    private static boolean hasWarning(Review review, Set<String> codes) {
        return review.warnings().stream().map(Warning::code).anyMatch(codes::contains);
    }

    private static boolean isUnderWay(History.Entry entry) {
        return entry.standing() != null && entry.standing().state().isUnderWay();
    }

    private static String day(Instant when) {
        return LocalDate.ofInstant(when, ZoneId.systemDefault()).toString();
    }

    private String canonical(String address) {
        try {
            return chain.keys().canonical(network, address);
        } catch (InputException otherKind) {
            return address;
        }
    }
}
