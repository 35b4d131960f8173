package org.countersign.app.window.review;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.jspecify.annotations.Nullable;

/**
 * What the flow picture shows: who pays whom, with long lists grouped. The largest payments are the ones kept apart.
 *
 * @param hiddenPayers how many more accounts pay than there is room for
 */
record Flows(List<Payer> payers, int hiddenPayers) {
    private static final int MOST_PAYERS = 3;
    private static final int MOST_RECIPIENTS = 4;

    record Payer(Party party, List<Flow> flows) {}

    /**
     * @param to null for a payment whose recipient is not named, and for a group
     * @param recipients how many it stands for
     * @param share its part of what the payer sends in that asset, from 0 to 1
     */
    record Flow(@Nullable Party to, int recipients, List<Amount> amounts, double share) {}

    static Flows of(Effects effects) {
        Map<Party, List<Effect>> byPayer = new LinkedHashMap<>();
        effects.transfers().stream()
                .sorted(Comparator.comparing(
                        transfer -> !effects.payerOf(transfer).equals(effects.signer())))
                .forEach(transfer -> byPayer.computeIfAbsent(effects.payerOf(transfer), payer -> new ArrayList<>())
                        .add(transfer));
        List<Payer> payers = byPayer.entrySet().stream()
                .limit(MOST_PAYERS)
                .map(payer -> new Payer(payer.getKey(), flows(payer.getValue())))
                .toList();
        return new Flows(payers, byPayer.size() - payers.size());
    }

    private static List<Flow> flows(List<Effect> transfers) {
        List<Amount> whole = sum(transfers);
        Map<Optional<Party>, List<Effect>> byRecipient = transfers.stream()
                .collect(Collectors.groupingBy(
                        transfer -> Optional.ofNullable(transfer.to()), LinkedHashMap::new, Collectors.toList()));
        List<Flow> flows = byRecipient.entrySet().stream()
                .map(paid -> flow(paid.getKey().orElse(null), 1, sum(paid.getValue()), whole))
                .sorted(Comparator.<Flow, Denomination.Kind>comparing(
                                flow -> flow.amounts().isEmpty()
                                        ? Denomination.Kind.COIN
                                        : flow.amounts().get(0).asset().kind())
                        .thenComparing(Flow::share, Comparator.reverseOrder()))
                .toList();
        if (flows.size() <= MOST_RECIPIENTS) {
            return flows;
        }
        List<Flow> rest = flows.subList(MOST_RECIPIENTS - 1, flows.size());
        List<Amount> amounts = Amount.sum(
                rest.stream().flatMap(flow -> flow.amounts().stream()).toList());
        return Stream.concat(
                        flows.stream().limit(MOST_RECIPIENTS - 1), Stream.of(flow(null, rest.size(), amounts, whole)))
                .toList();
    }

    private static List<Amount> sum(List<Effect> transfers) {
        return Amount.sum(
                transfers.stream().map(Effect::amount).filter(Objects::nonNull).toList());
    }

    private static Flow flow(@Nullable Party to, int recipients, List<Amount> amounts, List<Amount> whole) {
        return new Flow(to, recipients, amounts, amounts.isEmpty() ? 1 : share(amounts.get(0), whole));
    }

    private static double share(Amount part, List<Amount> whole) {
        BigInteger units = part.units();
        double all = whole.stream()
                .filter(amount -> amount.asset().equals(part.asset()))
                .map(Amount::units)
                .mapToDouble(each -> each == null ? Double.POSITIVE_INFINITY : each.doubleValue())
                .sum();
        return units == null || all <= 0 ? 1 : Math.max(0, Math.min(1, units.doubleValue() / all));
    }
}
