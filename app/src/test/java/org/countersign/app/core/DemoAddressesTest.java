package org.countersign.app.core;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.app.files.ContactCheck;
import org.countersign.chains.Chain;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;
import org.countersign.ledger.LedgerApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemoAddressesTest {
    private static final Chains CHAINS = Chains.standard(Shelf.inMemory(), Clock.systemUTC());

    /** As many as the window looks through for an address. */
    private static final int ACCOUNTS = 50;

    /** Of the second wallet that the demo's panel offers. */
    private static final int OTHER_ACCOUNTS = 10;

    static Stream<String> chains() {
        return CHAINS.all().stream().map(Chain::id);
    }

    /** After a change of paths or networks, copy the lists from target/demo-addresses over those in the resources. */
    @ParameterizedTest
    @MethodSource("chains")
    void theListIsWhatTheDemoDeviceDerives(String id) throws IOException {
        String derived = derive(CHAINS.byId(id));
        Files.writeString(
                Files.createDirectories(Path.of("target", "demo-addresses")).resolve(id + ".txt"), derived);

        try (InputStream list = DemoAddresses.class.getResourceAsStream("demo-addresses/" + id + ".txt")) {
            assertThat(new String(list.readAllBytes(), US_ASCII)).isEqualToNormalizingNewlines(derived);
        }
    }

    /** Each key once, as the first main network that can hold it writes it. */
    private static String derive(Chain chain) {
        Keys keys = chain.keys();
        List<Network> main =
                chain.networks().stream().filter(network -> !network.test()).toList();
        Set<List<?>> conventions = new HashSet<>();
        Set<String> lines = new LinkedHashSet<>();
        for (Network network : main) {
            if (conventions.add(List.of(keys.schemes(network), keys.paths(network)))) {
                for (LedgerApp app : keys.apps()) {
                    for (String address : Stream.concat(
                                    DemoKeys.derive(chain, network, "", ACCOUNTS, app).stream(),
                                    DemoKeys.derive(chain, network, "other", OTHER_ACCOUNTS, app).stream())
                            .toList()) {
                        Network first = main.stream()
                                .filter(each -> ContactCheck.isValid(chain, each, address))
                                .findFirst()
                                .orElseThrow();
                        lines.add(first.id() + " " + keys.holder(first, address) + "\n");
                    }
                }
            }
        }
        return String.join("", lines);
    }

    @ParameterizedTest
    @ValueSource(strings = {"polkadot", "kusama-asset-hub", "moonbeam"})
    void findsAnAddressInEachNetworksSpelling(String network) {
        Chain polkadot = CHAINS.byId("polkadot");
        assertThat(DemoKeys.derive(
                        polkadot,
                        polkadot.network(network),
                        "",
                        2,
                        polkadot.keys().apps().get(0)))
                .isNotEmpty()
                .allMatch(address -> DemoAddresses.contains(polkadot, address));
    }

    @Test
    void findsTheAccountBehindAMuxedAddressAndNoStranger() {
        Chain stellar = CHAINS.byId("stellar");
        assertThat(DemoAddresses.contains(
                        stellar, "MCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2AAAAAAAAAAAAA6G52"))
                .isTrue();
        assertThat(DemoAddresses.contains(stellar, "GDCKCGZ2AKTZBC2RXL2DR5ICIUTPFPPJOGZQETIFQQQLON64MHUT7HLV"))
                .isFalse();
        assertThat(DemoAddresses.contains(stellar, "not an address")).isFalse();
    }
}
