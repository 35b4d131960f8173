package org.countersign.chains.stellar.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.stellar.Fixtures.ANN;
import static org.countersign.chains.stellar.Fixtures.BOB;
import static org.countersign.chains.stellar.Fixtures.CAT;
import static org.countersign.chains.stellar.effects.Build.XLM;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Total;
import org.countersign.chains.stellar.Fixtures;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Authorization;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.HostFunction;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.OperationBody;
import org.countersign.chains.stellar.codec.TokenCall;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** What holds of the effects whatever the transaction. */
class StellarEffectsPropertiesTest {
    private static final Fixtures.Person DAN = new Fixtures.Person("dan");
    private static final List<byte[]> OPERATIONS = Build.sampleOperations();

    /** Every address in a decoded value. A token's contract is an asset, and a signature is no part of what is done. */
    private static Stream<Address> addresses(Object value) {
        if (value instanceof Address address) {
            return Stream.of(address);
        }
        if (value instanceof HostFunction.Call call && TokenCall.of(call).isPresent()) {
            return addresses(call.arguments());
        }
        if (value instanceof Authorization.Slot slot) {
            return Stream.of(slot.address());
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return addresses(List.of(entry.getKey(), entry.getValue()));
        }
        if (value instanceof List<?> list) {
            return list.stream().flatMap(StellarEffectsPropertiesTest::addresses);
        }
        return value instanceof Record
                ? Stream.of(value.getClass().getRecordComponents())
                        .flatMap(part -> addresses(ReflectionSupport.invokeMethod(part.getAccessor(), value)))
                : Stream.empty();
    }

    @Test
    void everyAccountOfEveryOperationIsInTheEffects() {
        List<String> envelopes = new ArrayList<>();
        Fixtures.SAMPLES.forEach(
                (name, input) -> envelopes.add(name.startsWith("entry") ? Fixtures.payments(1) : input));
        for (Address source :
                List.of(ANN.address(), CAT.address(), Build.muxed(ANN.address(), 1), Build.muxed(CAT.address(), 2))) {
            OPERATIONS.forEach(operation -> envelopes.add(Fixtures.envelope(List.of(Build.by(source, operation)))));
        }
        Set<Class<?>> kinds = new HashSet<>();
        for (String input : envelopes) {
            Effects effects = Fixtures.review(input).effects();
            String told = effects.all().stream().map(Effect::text).collect(Collectors.joining(" "));
            List<Operation> operations = Envelope.read(Base64.getDecoder().decode(input))
                    .transaction()
                    .operations();
            operations.forEach(operation -> kinds.add(operation.body().getClass()));
            assertThat(effects.all())
                    .as(input)
                    .filteredOn(effect -> !effect.clause().isEmpty())
                    .hasSizeGreaterThanOrEqualTo(operations.size());
            addresses(operations).forEach(address -> {
                assertThat(told).as(input).contains(address.toString());
                if (address.kind() != Address.Kind.POOL && address.kind() != Address.Kind.BALANCE) {
                    assertThat(effects.addresses())
                            .as(told)
                            .containsAnyOf(address.toString(), address.base().toString());
                }
            });
        }
        assertThat(kinds).containsExactlyInAnyOrder(OperationBody.class.getPermittedSubclasses());
    }

    @Provide
    Arbitrary<List<byte[]>> padding() {
        Arbitrary<byte[]> operation = Arbitraries.of(OPERATIONS);
        return Arbitraries.oneOf(
                        operation,
                        operation.map(each -> Build.by(CAT.address(), each)),
                        Arbitraries.of(Build.pay(BOB, -9 * XLM), Build.by(CAT.address(), Build.pay(ANN, 900 * XLM))))
                .list()
                .ofMaxSize(30);
    }

    /** All XLM that can leave the signer, or null for the whole balance. */
    private static BigInteger lumens(Review review) {
        List<Amount> amounts = review.effects().totals().stream()
                .filter(total ->
                        total.account().equals(review.effects().signer()) && total.direction() == Total.Direction.OUT)
                .map(Total::amount)
                .filter(amount -> amount.asset().kind() == Denomination.Kind.COIN)
                .toList();
        assertThat(amounts).hasSizeLessThan(2);
        return amounts.isEmpty() ? BigInteger.ZERO : amounts.get(0).units();
    }

    private static void assertPaysDan(Review review, long stroops) {
        assertThat(review.effects().of(Effect.Kind.PAY))
                .filteredOn(effect -> Party.account(DAN.toString()).equals(effect.to()))
                .singleElement()
                .satisfies(effect -> {
                    assertThat(effect.from()).isEqualTo(Party.account(ANN.toString()));
                    assertThat(effect.amount().units()).isEqualTo(stroops);
                });
        assertThat(review.recipients()).contains(DAN.toString());
    }

    @Property(seed = "13", tries = 300)
    void paddingAndFeeBumpsNeverHideAPayment(
            @ForAll("padding") List<byte[]> padding,
            @ForAll @IntRange(max = 30) int place,
            @ForAll @LongRange(min = 1, max = 1L << 50) long stroops,
            @ForAll boolean bump) {
        List<byte[]> operations = new ArrayList<>(padding);
        operations.add(Math.min(place, padding.size()), Build.pay(DAN, stroops));
        byte[] envelope = Build.transaction(7, operations.toArray(byte[][]::new));
        Review review = Build.seenBy(ANN, bump ? Build.bumped(BOB, envelope) : envelope);
        assertPaysDan(review, stroops);

        BigInteger before = padding.isEmpty() ? BigInteger.ZERO : lumens(Build.review(padding.toArray(byte[][]::new)));
        assertThat(lumens(review)).isEqualTo(before == null ? null : before.add(BigInteger.valueOf(stroops)));
        assertThat(review.summary())
                .containsAnyOf(
                        Asset.NATIVE.coin().format(stroops) + " to " + DAN,
                        Build.leaving(review).get(0));
        assertThat(Build.seenBy(BOB, Build.bumped(BOB, envelope)).effects().totals())
                .containsAll(review.effects().totals());
    }

    @Property(seed = "14", tries = 200)
    void anAuthorizationTreeNeverHidesAPayment(
            @ForAll @Size(max = 8) List<@IntRange(max = 3) Integer> siblings,
            @ForAll @LongRange(min = 1, max = 1L << 50) long stroops,
            @ForAll @IntRange(max = 3) int wrapping) {
        byte[] call = Build.transfer(Build.XLM_CONTRACT, ANN, DAN, stroops);
        byte[] tree = Build.node(call);
        for (int count : siblings) {
            call = Build.call(Build.contract(count), "step", Build.i128(count));
            List<byte[]> nested = new ArrayList<>(
                    Collections.nCopies(count, Build.node(Build.transfer(Build.contract(9), ANN, CAT, 1))));
            nested.add(count / 2, tree);
            tree = Build.node(call, nested.toArray(byte[][]::new));
        }
        byte[] input =
                switch (wrapping) {
                    case 0 -> Build.transaction(7, Build.invoke(call, Build.own(tree)));
                    case 1 ->
                        Build.transaction(7, Build.invoke(Build.call(Build.contract(8), "other"), Build.own(tree)));
                    case 2 ->
                        Build.bumped(
                                BOB, Build.transaction(7, Build.invoke(call, Build.separate(ANN.address(), tree))));
                    default -> Build.separate(ANN.address(), tree);
                };
        Review review = Build.seenBy(ANN, input);
        assertPaysDan(review, stroops);
        assertThat(lumens(review)).isEqualTo(stroops);
        assertThat(review.summary()).contains(Asset.NATIVE.coin().format(stroops));
        assertThat(review.effects().of(Effect.Kind.UNKNOWN)).hasSize(siblings.size() + (wrapping == 1 ? 1 : 0));
    }
}
