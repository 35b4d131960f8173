package org.countersign.app.core;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;

/**
 * The demo device's addresses, from which anyone can spend. Deriving them would slow every review, so they are listed:
 * a file for each chain, with a network and an address on each line. A test derives the lists again.
 */
final class DemoAddresses {
    private static final Map<String, Map<String, Set<String>>> LISTS = new ConcurrentHashMap<>();

    private DemoAddresses() {}

    static List<Warning> warnings(Chain chain, Review review) {
        return review.network().test()
                ? List.of()
                : review.recipients().stream()
                        .filter(address -> contains(chain, address))
                        .map(DemoAddresses::warning)
                        .toList();
    }

    static Warning warning(String address) {
        return new Warning(
                Warning.Severity.DANGER,
                "demo-recipient",
                address
                        + " belongs to the demo device, whose keys are public. Anyone can take what it holds or controls.");
    }

    /** In any spelling: the address is written as each listed network writes it. */
    static boolean contains(Chain chain, String address) {
        return LISTS.computeIfAbsent(chain.id(), DemoAddresses::load).entrySet().stream()
                .anyMatch(list -> {
                    try {
                        return list.getValue().contains(chain.keys().holder(chain.network(list.getKey()), address));
                    } catch (InputException otherKind) {
                        return false;
                    }
                });
    }

    private static Map<String, Set<String>> load(String chain) {
        Map<String, Set<String>> byNetwork = new HashMap<>();
        try (InputStream list = DemoAddresses.class.getResourceAsStream("demo-addresses/" + chain + ".txt")) {
            for (String line : new String(requireNonNull(list).readAllBytes(), US_ASCII)
                    .lines()
                    .toList()) {
                int space = line.indexOf(' ');
                byNetwork
                        .computeIfAbsent(line.substring(0, space), network -> new HashSet<>())
                        .add(line.substring(space + 1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return byNetwork;
    }
}
