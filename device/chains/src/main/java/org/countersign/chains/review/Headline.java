package org.countersign.chains.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.text.Text;

/**
 * The one sentence at the top of a review. A few effects are told in order. Of more it tells first what leaves and what
 * is given away, so that no amount of padding can push those out.
 */
final class Headline {
    private static final int MOST_IN_ORDER = 3;
    private static final int LONGEST_IN_ORDER = 300;
    private static final int MOST_PAYERS = 3;
    private static final int MOST_ASSETS = 4;
    private static final int MOST_OF_A_KIND = 2;
    private static final Comparator<Effect> GRAVEST_FIRST = Comparator.comparing(effect -> !effect.isDangerous());

    private final Effects effects;
    private final List<String> clauses = new ArrayList<>();

    private Headline(Effects effects) {
        this.effects = effects;
    }

    /** In lower case and with no full stop, for the chain to frame. */
    static String of(Effects effects) {
        List<Effect> told = effects.all().stream()
                .filter(effect -> !effect.clause().isEmpty())
                .toList();
        if (told.isEmpty()) {
            return effects.all().stream()
                    .filter(effect -> effect.kind() != Effect.Kind.FEE)
                    .findFirst()
                    .map(effect -> Effect.clauseOf(effect.text()))
                    .orElse("do nothing but pay the fee");
        }
        if (arePaymentsOfOneAsset(told)) {
            return canBeItemised(told, effects) ? itemised(told) : new Headline(effects).gravestFirst(told);
        }
        if (told.size() <= MOST_IN_ORDER) {
            String inOrder = told.stream().map(Effect::clause).collect(Collectors.joining(", then "));
            if (told.size() == 1 || inOrder.length() <= LONGEST_IN_ORDER) {
                return inOrder;
            }
        }
        return new Headline(effects).gravestFirst(told);
    }

    /** Their total says more than their order. */
    private static boolean arePaymentsOfOneAsset(List<Effect> told) {
        return told.size() > 1
                && told.stream().allMatch(Effect::isPlainPayment)
                && told.stream().map(Effect::from).distinct().count() == 1
                && told.stream()
                                .map(effect -> requireNonNull(effect.amount()).asset())
                                .distinct()
                                .count()
                        == 1;
    }

    private static boolean canBeItemised(List<Effect> payments, Effects effects) {
        return payments.size() <= MOST_IN_ORDER
                && payments.equals(effects.transfers())
                && effects.payerOf(payments.get(0)).equals(effects.signer())
                && payments.stream().map(Effect::to).distinct().count() > 1;
    }

    private static String itemised(List<Effect> payments) {
        List<Amount> amounts = payments.stream()
                .map(payment -> requireNonNull(payment.amount()))
                .toList();
        List<String> items = payments.stream()
                .map(payment -> requireNonNull(payment.amount()).text() + " to "
                        + requireNonNull(payment.to()).text())
                .toList();
        return "send " + list(Amount.sum(amounts).stream().map(Amount::text).toList(), " and ") + " in all: "
                + list(items, " and ");
    }

    private String gravestFirst(List<Effect> told) {
        Map<Party, List<Effect>> byPayer = new LinkedHashMap<>();
        effects.transfers().stream()
                .filter(effect -> effects.payerOf(effect).kind() != Party.Kind.OTHER)
                .forEach(effect -> byPayer.computeIfAbsent(effects.payerOf(effect), payer -> new ArrayList<>())
                        .add(effect));
        tellWhatLeaves(byPayer);
        tell(effects.of(Effect.Kind.GRANT), "give away", "more power");
        tellWhatIsUnknown(effects.of(Effect.Kind.UNKNOWN));

        Set<Effect> counted = byPayer.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        List<Effect> rest = told.stream()
                .filter(effect -> effect.kind() != Effect.Kind.GRANT
                        && effect.kind() != Effect.Kind.UNKNOWN
                        && !counted.contains(effect))
                .sorted(GRAVEST_FIRST
                        .thenComparing(effect -> effect.kind() != Effect.Kind.LOCK)
                        .thenComparing(
                                effect ->
                                        coins(Stream.ofNullable(effect.amount()).toList()),
                                Comparator.reverseOrder()))
                .toList();
        // A danger and the largest lock are named however much came before them.
        long dangers = rest.stream().filter(Effect::isDangerous).count();
        boolean locks = rest.stream().anyMatch(effect -> effect.kind() == Effect.Kind.LOCK && !effect.isDangerous());
        long room = Math.max(Math.min(dangers, MOST_IN_ORDER) + (locks ? 1 : 0), MOST_IN_ORDER - clauses.size());
        List<String> named =
                rest.stream().map(Effect::clause).distinct().limit(room).toList();
        clauses.addAll(named);
        if (rest.size() > named.size()) {
            clauses.add("make " + Text.count(rest.size() - named.size(), "other change"));
        }
        return list(clauses, ", and ");
    }

    private void tellWhatLeaves(Map<Party, List<Effect>> byPayer) {
        Map<Party, List<Amount>> leaving = effects.totals().stream()
                .filter(total -> total.direction() == Total.Direction.OUT)
                .collect(Collectors.groupingBy(Total::account, Collectors.mapping(Total::amount, Collectors.toList())));
        byPayer.entrySet().stream()
                .sorted(Comparator.<Map.Entry<Party, List<Effect>>, Boolean>comparing(
                                payer -> !payer.getKey().equals(effects.signer()))
                        .thenComparing(
                                payer -> coins(leaving.getOrDefault(payer.getKey(), List.of())),
                                Comparator.reverseOrder()))
                .limit(MOST_PAYERS)
                .forEach(payer -> clauses.add(
                        payments(payer.getKey(), payer.getValue(), leaving.getOrDefault(payer.getKey(), List.of()))));
        if (byPayer.size() > MOST_PAYERS) {
            clauses.add("pay from " + Text.count(byPayer.size() - MOST_PAYERS, "more account"));
        }
    }

    /** How much of the network's coin leaves, to rank payers by. */
    private static double coins(List<Amount> amounts) {
        return amounts.stream()
                .filter(amount -> amount.asset().kind() == Denomination.Kind.COIN)
                .mapToDouble(amount -> amount.isAll()
                        ? Double.MAX_VALUE
                        : requireNonNullElse(amount.units(), BigInteger.ZERO).doubleValue())
                .sum();
    }

    private String payments(Party payer, List<Effect> payments, List<Amount> totals) {
        if (payments.size() == 1 && !payments.get(0).clause().isEmpty()) {
            return payments.get(0).clause();
        }
        // There are only so many well-known assets, so dust of some can never hide a payment in another.
        long wellKnown = totals.stream()
                .map(total -> total.asset().kind())
                .filter(kind -> kind == Denomination.Kind.COIN || kind == Denomination.Kind.KNOWN_TOKEN)
                .count();
        List<String> amounts = new ArrayList<>(totals.stream()
                .limit(Math.max(MOST_ASSETS, wellKnown))
                .map(Amount::text)
                .toList());
        if (totals.size() > amounts.size()) {
            amounts.add(Text.count(totals.size() - amounts.size(), "other asset"));
        }
        if (payments.stream().anyMatch(payment -> payment.amount() == null)) {
            amounts.add("an amount that the transaction does not state");
        }
        List<Party> recipients = payments.stream()
                .map(Effect::to)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        String whom = recipients.size() == 1 ? recipients.get(0).text() : recipients.size() + " recipients";
        return (payer.equals(effects.signer()) ? "" : "have " + payer.text() + " ")
                + "send " + list(amounts, " and ")
                + (recipients.isEmpty() ? "" : " to " + whom)
                + (recipients.size() < payments.size() ? " in " + Text.count(payments.size(), "payment") : "");
    }

    private void tell(List<Effect> ofOneKind, String verb, String noun) {
        List<String> told = ofOneKind.stream()
                .sorted(GRAVEST_FIRST)
                .map(Effect::clause)
                .filter(clause -> !clause.isEmpty())
                .distinct()
                .toList();
        told.stream().limit(MOST_OF_A_KIND).forEach(clauses::add);
        if (told.size() > MOST_OF_A_KIND) {
            clauses.add(verb + " " + Text.count(told.size() - MOST_OF_A_KIND, noun));
        }
    }

    private void tellWhatIsUnknown(List<Effect> unknown) {
        if (unknown.size() > 1 && !clauses.isEmpty()) {
            clauses.add("do " + unknown.size() + " things that Countersign does not understand");
        } else {
            tell(unknown, "make", "more unrecognised call");
        }
    }

    private static String list(List<String> items, String lastJoint) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + lastJoint + items.get(last);
    }
}
