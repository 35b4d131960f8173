package org.countersign.chains.polkadot.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.metadata.RuntimeTypes;
import org.countersign.chains.polkadot.metadata.TypeLeaf;
import org.countersign.chains.review.Review;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds every call of every runtime at hand. Each has an effect, and each account in it is in one. */
class PolkadotEveryCallTest {
    private static final int SAMPLES = 4;
    private static final int MOST_TRIES = 60;

    static Stream<String> runtimes() {
        return TestRuntime.names();
    }

    @ParameterizedTest
    @MethodSource("runtimes")
    void everyAccountOfEveryCallIsInItsEffects(String name) {
        checkEveryCall(TestRuntime.named(name));
    }

    /** About one field in six gets another type. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void thatHoldsWhateverTypesARuntimeGivesItsFields(int seed) {
        Random random = new Random(seed);
        List<String> types =
                List.of("Account", "Address", "Balance", "u32", "bool", "H256", "Vec<Account>", "Option<Balance>");
        checkEveryCall(TestRuntime.declared(text -> Pattern.compile("(?<=\\w: )\\w+(?=[,)]| })")
                .matcher(text)
                .replaceAll(type -> random.nextInt(6) == 0 ? types.get(random.nextInt(types.size())) : type.group())));
    }

    private static void checkEveryCall(TestRuntime runtime) {
        RuntimeTypes types = runtime.types();
        RandomCall maker = new RandomCall(types, 62);
        List<String> neverBuilt = new ArrayList<>();
        int accounts = 0;
        for (TypeLeaf pallet : types.leaves(types.layout().call())) {
            for (TypeLeaf call : types.leaves(pallet.element())) {
                boolean takesAccount = maker.holdsAccount(call);
                int wanted = takesAccount ? SAMPLES : 1;
                int built = 0;
                Set<String> refusals = new HashSet<>();
                for (int tries = 0; built < wanted && tries < (takesAccount ? MOST_TRIES : 1); tries++) {
                    try {
                        String data = maker.make(pallet, call);
                        check(runtime.reviewData(data, tries % 2 == 0), maker.accounts(), data);
                        built++;
                        accounts += maker.accounts().size();
                    } catch (InputException refusal) {
                        refusals.add(refusal.explanation().code());
                    }
                }
                // The Ledger cannot read strings or bit sequences, so such a call is never reviewed.
                if (takesAccount && built == 0 && !refusals.contains("unsupported")) {
                    neverBuilt.add(pallet.name() + "." + call.name() + refusals);
                }
            }
        }
        assertThat(neverBuilt).isEmpty();
        assertThat(accounts).isGreaterThan(100);
    }

    private static void check(Review review, List<byte[]> accounts, String data) {
        assertThat(review.effects().all()).as(data).isNotEmpty();
        Set<String> named = review.effects().all().stream()
                .flatMap(effect -> Stream.concat(effect.from().address().stream(), effect.counterparties().stream())
                        .filter(effect.text()::contains))
                .map(PolkadotEveryCallTest::hexOf)
                .collect(Collectors.toSet());
        assertThat(named)
                .as(() -> data + " " + review.effects().all())
                .containsAll(accounts.stream().map(Fixtures.HEX::formatHex).toList());
    }

    private static String hexOf(String address) {
        return address.startsWith("0x")
                ? address.substring(2).toLowerCase(Locale.ROOT)
                : Fixtures.HEX.formatHex(Addresses.parse(Fixtures.HUB, address));
    }
}
