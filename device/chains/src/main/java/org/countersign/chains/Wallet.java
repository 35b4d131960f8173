package org.countersign.chains;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Progress;
import org.countersign.ledger.Session;
import org.jspecify.annotations.Nullable;

/** What can be asked of a Ledger on one chain. Every signature takes this road: key check, upload, verification. */
public final class Wallet {
    private final DeviceService device;
    private final Keys keys;

    public Wallet(DeviceService device, Chain chain) {
        this.device = device;
        this.keys = chain.keys();
    }

    /** Reads keys with no prompt; they must all belong to one app. */
    public Operation<List<Account>> read(List<KeySpec> wanted, Consumer<Progress> progress) {
        wanted.forEach(keys::appsFor);
        return device.run(keys.appsFor(wanted.get(0)), progress, session -> {
            List<Account> accounts = new ArrayList<>();
            for (KeySpec key : wanted) {
                session.step(accounts.size(), wanted.size());
                accounts.add(keys.read(session, key));
            }
            return accounts;
        });
    }

    /** Looks for an address under every path convention that the open app can derive, lowest numbers first. */
    public Operation<Optional<Account>> find(
            Network network, String address, int accounts, Consumer<Progress> progress) {
        String target = keys.canonical(network, address);
        return device.run(keys.apps(), progress, session -> search(session, network, target, accounts));
    }

    /** Reads a key. If it is not the wanted address, looks for that as {@link #find} does, and falls back on the key. */
    public Operation<Account> readOrFind(
            KeySpec key, @Nullable String wanted, int accounts, Consumer<Progress> progress) {
        Network network = key.network();
        String target = wanted == null ? null : keys.canonical(network, wanted);
        return device.run(keys.appsFor(key), progress, session -> {
            Account first = keys.read(session, key);
            return target == null || keys.canonical(network, first.address()).equals(target)
                    ? first
                    : search(session, network, target, accounts).orElse(first);
        });
    }

    private Optional<Account> search(Session session, Network network, String target, int accounts) {
        List<KeySpec> candidates = IntStream.range(0, accounts)
                .boxed()
                .flatMap(index -> keys.paths(network).stream().map(template -> template.at(index)))
                .distinct()
                .flatMap(path -> keys.schemes(network).stream().map(scheme -> new KeySpec(network, path, scheme)))
                .filter(key -> keys.appsFor(key).stream()
                        .anyMatch(app -> app.name().equals(session.device().app())))
                .toList();
        for (int done = 0; done < candidates.size(); done++) {
            session.step(done, candidates.size());
            Account account = keys.read(session, candidates.get(done));
            if (keys.canonical(network, account.address()).equals(target)) {
                return Optional.of(account);
            }
        }
        return Optional.empty();
    }

    /** Has the user confirm an account's own path on the device, and checks that the device answered for that account. */
    public Operation<Account> confirm(Account account, Consumer<Progress> progress) {
        return device.run(keys.appsFor(account.key()), progress, session -> {
            expect(session, account);
            Account shown = keys.confirm(session, account.key());
            if (!shown.equals(account)) {
                throw new DeviceException(
                        "address-mismatch",
                        "The Ledger confirmed " + shown.address() + ", not " + account.address() + ".",
                        "Use neither address. Close other wallet programs and verify again, on another computer if you can.");
            }
            return shown;
        });
    }

    public Operation<Map<String, String>> extended(Account account, boolean confirm, Consumer<Progress> progress) {
        return device.run(keys.appsFor(account.key()), progress, session -> keys.extended(session, account, confirm));
    }

    public Operation<Signed> sign(Request request, Account signer, Consumer<Progress> progress) {
        return sign(request, signer, progress, ledger -> {});
    }

    /** The same, where {@code check} may refuse the Ledger that turns out to be connected, before anything is sent. */
    public Operation<Signed> sign(
            Request request, Account signer, Consumer<Progress> progress, Consumer<DeviceState.Ready> check) {
        return device.run(keys.appsFor(signer.key()), progress, session -> {
            Options.on(signer.network()).agree(request.network());
            request.checkSigner(signer);
            expect(session, signer);
            check.accept(session.device());
            byte[] signature = request.send(session, signer);
            if (!request.verifies(signer, signature)) {
                throw new BadSignatureException();
            }
            return request.attach(signer, signature);
        });
    }

    private void expect(Session session, Account account) {
        if (!keys.read(session, account.key()).publicKey().equals(account.publicKey())) {
            throw new DeviceException(
                    "wrong-wallet",
                    "This Ledger does not hold " + account.address()
                            + ": it is another Ledger, or was unlocked with another passphrase.",
                    "Connect and unlock the one that the account came from.");
        }
    }
}
