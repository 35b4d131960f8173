package org.countersign.chains.polkadot.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Total;

/** No wrapper and no padding can take a payment out of what a hurried reader sees. */
class PolkadotWrappingTest {
    private static final List<String> WRAPPERS = List.of(
            "Utility.batch([%s])",
            "Utility.force_batch([%s])",
            "Utility.if_else(%s, System.remark(\"x\"))",
            "Utility.if_else(System.remark(\"x\"), %s)",
            "Utility.as_derivative(3, %s)",
            "Utility.with_weight(%s, (1, 1))",
            "Utility.dispatch_as(system(Root), %s)",
            "Proxy.proxy(B, None, %s)",
            "Proxy.proxy(Index(4), None, %s)",
            "Multisig.as_multi(2, [C], None, %s, (1, 1))",
            "Multisig.as_multi_threshold_1([C], %s)",
            "Sudo.sudo(%s)",
            "Sudo.sudo_as(D, %s)",
            "Scheduler.schedule(9, None, 0, %s)",
            "Recovery.as_recovered(E, %s)",
            "Stranger.wrap([(1, %s)])");
    private static final List<String> PADDING = List.of(
            "System.remark(\"claim\")",
            "System.set_heap_pages(1)",
            "Staking.bond_extra(1c)",
            "NominationPools.claim_payout",
            "Proxy.add_proxy(F, Staking, 0)",
            "Nfts.transfer(1, 2, G)",
            "Assets.transfer_keep_alive(9, G, 1)",
            "ConvictionVoting.vote(1, Standard(128, 1c))");
    private static final List<String> PAYMENTS = List.of(
            "Balances.transfer_keep_alive(A, 5000c)",
            "Vesting.vested_transfer(A, (5000c, 1c, 0))",
            "Nfts.pay_tips([(7, 42, A, 5000c)])",
            "PolkadotXcm.execute(V5([TransferAsset([((1, Here), Fungible(5000c))], (0, X1(AccountId32(None, A))))]), (1, 1))");

    @Property(seed = "61", tries = 400)
    void aWrappedAndPaddedPaymentStaysInTheEffectsTheTotalsAndTheHeadline(
            @ForAll long seed, @ForAll boolean knowsSigner) {
        Random random = new Random(seed);
        String call = pick(PAYMENTS, random);
        for (int level = random.nextInt(5); level >= 0; level--) {
            call = random.nextBoolean() ? pick(WRAPPERS, random).formatted(call) : padded(call, random);
        }
        TestRuntime runtime = TestRuntime.sample();

        Review review = runtime.review(call, knowsSigner);

        assertThat(review.effects().of(Effect.Kind.PAY))
                .as(call)
                .filteredOn(effect -> effect.to().equals(Party.account(runtime.address("A"))))
                .extracting(effect -> effect.amount().text())
                .containsExactly("5000 DOT");
        assertThat(review.effects().totals())
                .as(call)
                .filteredOn(total -> total.amount().asset().kind() == Denomination.Kind.COIN)
                .extracting(Total::direction, total -> total.amount().text())
                .containsExactly(tuple(Total.Direction.OUT, "5000 DOT"));
        assertThat(review.summary()).as(call).contains("5000 DOT");
        assertThat(review.recipients()).as(call).contains(runtime.address("A"));
    }

    private static String padded(String call, Random random) {
        List<String> calls = new ArrayList<>(Stream.generate(() -> pick(PADDING, random))
                .limit(random.nextInt(7))
                .toList());
        calls.add(random.nextInt(calls.size() + 1), call);
        return "Utility.batch_all([" + String.join(", ", calls) + "])";
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
