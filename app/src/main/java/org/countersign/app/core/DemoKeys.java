package org.countersign.app.core;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.Wallet;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Timing;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;

/** Recognises the demo device's accounts, whose keys are public. */
public final class DemoKeys {
    private static final int ACCOUNTS = 20;

    private static final Map<Network, Set<String>> DERIVED = new ConcurrentHashMap<>();

    private DemoKeys() {}

    /** The first accounts under each path convention that the chain's main app can derive. */
    public static Set<String> addresses(Chain chain, Network network) {
        return DERIVED.computeIfAbsent(
                network,
                key -> Set.copyOf(
                        derive(chain, network, "", ACCOUNTS, chain.keys().apps().get(0))));
    }

    /** The first accounts under each path convention that this app is the one for. */
    static List<String> derive(Chain chain, Network network, String passphrase, int accounts, LedgerApp app) {
        Keys keys = chain.keys();
        List<KeySpec> wanted = keys.paths(network).stream()
                .flatMap(template -> IntStream.range(0, accounts).mapToObj(template::at))
                .distinct()
                .map(path -> keys.key(network, path, null))
                .filter(key -> keys.appsFor(key).get(0).name().equals(app.name()))
                .toList();
        if (wanted.isEmpty()) {
            return List.of();
        }
        DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
        demo.setPassphrase(passphrase);
        demo.openApp(app.name());
        try (DeviceService device = new DeviceService(demo, Timing.REAL)) {
            if (new Wallet(device, chain).read(wanted, step -> {}).outcome().join()
                    instanceof Outcome.Done<List<Account>> done) {
                return done.value().stream().map(Account::address).toList();
            }
            throw new IllegalStateException("The demo device gave no keys");
        }
    }
}
