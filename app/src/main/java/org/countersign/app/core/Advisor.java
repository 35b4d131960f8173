package org.countersign.app.core;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;

/** Compares a review with the user's accounts, contacts and history. */
final class Advisor {
    /** The characters at each end that a glance takes in, and that a forger therefore matches. */
    private static final int GLANCE = 3;

    private final Store store;
    private final Chain chain;
    private final Network network;
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> own = new HashSet<>();

    Advisor(Store store, Chain chain, Network network) {
        this.store = store;
        this.chain = chain;
        this.network = network;
        store.contacts().of(chain.id()).forEach(contact -> names.put(canonical(contact.address()), contact.name()));
        for (SavedAccount account : store.accounts().of(chain.id())) {
            // An account that is only watched may be anyone's, so it does not count as the user's own.
            names.put(canonical(account.address()), account.name());
            if (account.wallet() != null) {
                own.add(canonical(account.address()));
            }
        }
    }

    Briefing after(Review review) {
        return new Briefing(review, namesIn(review), Set.of());
    }

    Briefing before(Review review, byte[] payload) {
        Set<String> paid = store.history().recipients(chain.id()).stream()
                .map(this::canonical)
                .collect(Collectors.toSet());
        Map<String, List<String>> byEnding = Stream.concat(names.keySet().stream(), paid.stream())
                .distinct()
                .collect(Collectors.groupingBy(Advisor::ending));
        Set<String> firstTime = review.recipients().stream()
                .filter(recipient -> !paid.contains(canonical(recipient)) && !own.contains(canonical(recipient)))
                .collect(Collectors.toSet());
        Map<Warning, LookAlike> lookAlikes = new LinkedHashMap<>();
        for (String named : counterparties(review)) {
            String address = canonical(named);
            if (!names.containsKey(address)) {
                byEnding.getOrDefault(ending(address), List.of()).stream()
                        .filter(known -> !known.equals(address) && startsAlike(known, address))
                        .findFirst()
                        .ifPresent(known -> lookAlikes.put(lookAlike(named, known), new LookAlike(address, known)));
            }
        }
        List<Warning> warnings = new ArrayList<>(lookAlikes.keySet());
        reusedSlot(review, payload).ifPresent(warnings::add);
        return new Briefing(review.with(warnings), namesIn(review), firstTime, lookAlikes);
    }

    /** A forged validator or delegate costs less than a forged recipient, but is no less a forgery. */
    private static List<String> counterparties(Review review) {
        return Stream.concat(
                        review.recipients().stream(),
                        review.effects().all().stream().flatMap(effect -> effect.counterparties().stream()))
                .distinct()
                .toList();
    }

    private Map<String, String> namesIn(Review review) {
        Map<String, String> found = new HashMap<>();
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

    private static String ending(String address) {
        return address.substring(Math.max(0, address.length() - GLANCE)).toLowerCase(Locale.ROOT);
    }

    private static boolean startsAlike(String known, String address) {
        return known.regionMatches(true, 0, address, 0, GLANCE);
    }

    private Warning lookAlike(String recipient, String known) {
        String whose = names.containsKey(known) ? names.get(known) : "an address you paid before";
        return new Warning(
                Warning.Severity.DANGER,
                "look-alike-address",
                recipient + " starts and ends like " + whose + " (" + known
                        + "), but it is another address. Thieves plant such addresses to be copied by mistake.");
    }

    private Optional<Warning> reusedSlot(Review review, byte[] payload) {
        return store.history().rival(review, payload).map(saved -> {
            String day = LocalDate.ofInstant(saved.signedAt(), ZoneId.systemDefault())
                    .toString();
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

    private String canonical(String address) {
        try {
            return chain.keys().canonical(network, address);
        } catch (InputException otherKind) {
            return address;
        }
    }
}
