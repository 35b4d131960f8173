package org.countersign.app.core.workflow;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.countersign.app.core.Intake;
import org.countersign.app.files.RequestFile;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.review.Row;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Progress;
import org.jspecify.annotations.Nullable;

/** Finds the key that is to sign a request, among saved accounts or on the Ledger. */
public final class SignerSearch {
    private static final int ACCOUNTS_SEARCHED = 20;

    private final Intake.Unsigned unsigned;
    private final Keys keys;
    private final Network network;

    public SignerSearch(Intake.Unsigned unsigned) {
        this.unsigned = unsigned;
        keys = unsigned.chain().keys();
        network = unsigned.request().network();
    }

    /** Whom its request file names. */
    public Optional<String> preparedFor() {
        return Optional.ofNullable(unsigned.prepared()).map(RequestFile::signer).filter(address -> !address.isEmpty());
    }

    /** Whom its request file names, or else its bytes. */
    public Optional<String> sender() {
        return preparedFor()
                .or(() -> unsigned.request()
                        .review(Viewpoint.UNKNOWN)
                        .effects()
                        .signer()
                        .address());
    }

    /** The key that the user named, with the request file's word and then the chain's defaults for the rest. */
    public KeySpec key(@Nullable String path, @Nullable String scheme) {
        Optional<RequestFile> file = Optional.ofNullable(unsigned.prepared());
        return keys.key(
                network,
                Optional.ofNullable(path)
                        .or(() -> file.map(RequestFile::path))
                        .map(Bip32Path::parse)
                        .orElse(null),
                Optional.ofNullable(scheme)
                        .or(() -> file.map(RequestFile::scheme))
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .orElse(null));
    }

    /** Reads the key. If it is not the wanted address, and the Ledger's first accounts hold that one, gives that. */
    public Operation<Account> onDevice(
            DeviceService device, KeySpec key, @Nullable String wanted, Consumer<Progress> progress) {
        return new Wallet(device, unsigned.chain()).readOrFind(key, wanted, ACCOUNTS_SEARCHED, progress);
    }

    public boolean isAddressOf(Account account, String address) {
        return keys.canonical(network, address).equals(keys.canonical(network, account.address()));
    }

    /**
     * Those of the chain's saved accounts that could sign, as accounts of the request's network. The likeliest come
     * first: the one asked for, then those that the request names.
     */
    public List<Account> among(List<Account> saved, @Nullable Account preferred) {
        Set<String> named = unsigned.request().review(Viewpoint.UNKNOWN).fields().stream()
                .filter(row -> row.kind() == Row.Kind.ADDRESS)
                .map(Row::value)
                .collect(Collectors.toSet());
        Map<String, Account> byKey = new LinkedHashMap<>();
        saved.stream()
                .sorted(Comparator.comparing(account -> !account.network().equals(network)))
                .flatMap(account -> onThisNetwork(account).stream())
                .forEach(account -> byKey.putIfAbsent(account.publicKey(), account));
        return byKey.values().stream()
                .sorted(Comparator.<Account, Boolean>comparing(account ->
                                preferred == null || !account.publicKey().equals(preferred.publicKey()))
                        .thenComparing(unsigned::isPreparedForAnother)
                        .thenComparing(account -> !named.contains(account.address())))
                .toList();
    }

    /** The same key serves all of a chain's networks that take its scheme. */
    private Optional<Account> onThisNetwork(Account saved) {
        if (!keys.schemes(network).contains(saved.key().scheme())) {
            return Optional.empty();
        }
        KeySpec key = new KeySpec(network, saved.key().path(), saved.key().scheme());
        return Optional.of(new Account(key, saved.publicKey(), keys.address(network, saved.publicKeyBytes())))
                .filter(unsigned::admits);
    }
}
