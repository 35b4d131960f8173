package org.countersign.app.window.review;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.countersign.app.core.Intake;
import org.countersign.app.files.RequestFile;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.chains.Account;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.jspecify.annotations.Nullable;

/** Which of the user's accounts could sign a request. */
final class Signers {
    /** {@code saved} is null for an account that was read from the Ledger just now. */
    record Signer(String name, Account account, @Nullable KnownAccount saved) {}

    private Signers() {}

    /** The likeliest first: the one asked for, then those that the request names. */
    static List<Signer> of(
            Intake.Unsigned unsigned, Review review, List<KnownAccount> accounts, @Nullable Account preferred) {
        Set<String> named = review.fields().stream()
                .filter(row -> row.kind() == Row.Kind.ADDRESS)
                .map(Row::value)
                .collect(Collectors.toSet());
        Map<String, Signer> byKey = new LinkedHashMap<>();
        accounts.stream()
                .filter(known -> known.hasKey()
                        && known.chain().id().equals(unsigned.chain().id()))
                .sorted(Comparator.comparing(known -> !known.account().network().equals(review.network())))
                .forEach(known -> onNetwork(unsigned, known.account())
                        .ifPresent(account ->
                                byKey.putIfAbsent(account.publicKey(), new Signer(known.name(), account, known))));
        return byKey.values().stream()
                .sorted(Comparator.<Signer, Boolean>comparing(signer -> preferred == null
                                || !signer.account().publicKey().equals(preferred.publicKey()))
                        .thenComparing(
                                signer -> !named.contains(signer.account().address())))
                .toList();
    }

    /** The sender, where the request or its file names one. */
    static Optional<String> senderOf(Intake.Unsigned unsigned, Review review) {
        return Optional.ofNullable(unsigned.prepared())
                .map(RequestFile::signer)
                .filter(address -> !address.isEmpty())
                .or(() -> review.fields().stream()
                        .filter(row -> row.kind() == Row.Kind.ADDRESS)
                        .map(Row::value)
                        .findFirst());
    }

    /** The same key serves all of a chain's networks that take its scheme. */
    private static Optional<Account> onNetwork(Intake.Unsigned unsigned, Account saved) {
        Keys keys = unsigned.chain().keys();
        Network network = unsigned.request().network();
        if (!keys.schemes(network).contains(saved.key().scheme())) {
            return Optional.empty();
        }
        KeySpec key = new KeySpec(network, saved.key().path(), saved.key().scheme());
        return Optional.of(new Account(key, saved.publicKey(), keys.address(network, saved.publicKeyBytes())))
                .filter(unsigned::isFor);
    }
}
