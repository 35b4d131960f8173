package org.countersign.app.core;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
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
        return DERIVED.computeIfAbsent(network, key -> derive(chain, network));
    }

    private static Set<String> derive(Chain chain, Network network) {
        Keys keys = chain.keys();
        LedgerApp app = keys.apps().get(0);
        List<KeySpec> wanted = keys.paths(network).stream()
                .flatMap(template -> IntStream.range(0, ACCOUNTS).mapToObj(template::at))
                .distinct()
                .map(path -> keys.key(network, path, null))
                .filter(key -> keys.appsFor(key).get(0).name().equals(app.name()))
                .toList();
        DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
        demo.openApp(app.name());
        try (DeviceService device = new DeviceService(demo, Timing.REAL)) {
            if (new Wallet(device, chain).read(wanted, step -> {}).outcome().join()
                    instanceof Outcome.Done<List<Account>> done) {
                return done.value().stream().map(Account::address).collect(Collectors.toUnmodifiableSet());
            }
            throw new IllegalStateException("The demo device gave no keys");
        }
    }
}
