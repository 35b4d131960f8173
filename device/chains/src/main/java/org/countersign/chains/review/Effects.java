package org.countersign.chains.review;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that a transaction does, in order, and from whose side it is seen. */
public record Effects(Party signer, List<Effect> all) {
    /** For a review that was saved before reviews had effects. */
    public static final Effects NONE = new Effects(Party.SIGNER, List.of());

    private record Holding(Party account, Denomination asset) {}

    public Effects {
        all = List.copyOf(all);
    }

    public List<Effect> of(Effect.Kind kind) {
        return all.stream().filter(effect -> effect.kind() == kind).toList();
    }

    /** The payments that change a balance: one from an account to itself does not. */
    public List<Effect> transfers() {
        return of(Effect.Kind.PAY).stream()
                .filter(effect -> !payerOf(effect).equals(effect.to()))
                .toList();
    }

    /** An effect that names no account acts for the signer. */
    public Party payerOf(Effect effect) {
        return effect.from() != null ? effect.from() : signer;
    }

    /** The signer, and then every other account that pays. */
    public List<Party> payers() {
        Set<Party> payers = new LinkedHashSet<>(List.of(signer));
        transfers().stream()
                .map(this::payerOf)
                .filter(party -> party.kind() != Party.Kind.OTHER)
                .forEach(payers::add);
        return List.copyOf(payers);
    }

    /**
     * For each payer, what leaves and then what arrives. What arrives never shrinks what leaves, since a part of a
     * transaction can fail while the rest goes through; {@link #net} gives the difference.
     */
    public List<Total> totals() {
        Map<Party, List<Amount>> leaving = new HashMap<>();
        Map<Party, List<Amount>> arriving = new HashMap<>();
        for (Effect transfer : transfers()) {
            if (transfer.amount() != null) {
                leaving.computeIfAbsent(payerOf(transfer), payer -> new ArrayList<>())
                        .add(transfer.amount());
                if (transfer.to() != null) {
                    arriving.computeIfAbsent(transfer.to(), payee -> new ArrayList<>())
                            .add(transfer.amount());
                }
            }
        }
        List<Total> totals = new ArrayList<>();
        for (Party payer : payers()) {
            Amount.sum(leaving.getOrDefault(payer, List.of()))
                    .forEach(amount -> totals.add(new Total(payer, Total.Direction.OUT, amount)));
            Amount.sum(arriving.getOrDefault(payer, List.of()))
                    .forEach(amount -> totals.add(new Total(payer, Total.Direction.IN, amount)));
        }
        return List.copyOf(totals);
    }

    /** The difference, wherever exact amounts of one asset both leave an account and arrive there. */
    public List<Total> net() {
        Map<Holding, List<Total>> byAsset = new LinkedHashMap<>();
        totals().forEach(total -> byAsset.computeIfAbsent(
                        new Holding(total.account(), total.amount().asset()), key -> new ArrayList<>())
                .add(total));
        return byAsset.values().stream()
                .filter(pair -> pair.size() == 2)
                .flatMap(pair -> difference(pair.get(0), pair.get(1)).stream())
                .toList();
    }

    /** The accounts that get value or power, and those that a call which is not understood names. */
    public List<String> recipients() {
        return all.stream()
                .filter(effect -> switch (effect.kind()) {
                    case PAY, GRANT, UNKNOWN -> true;
                    case LOCK, UNLOCK, REVOKE, FEE, SIGN_IN, OTHER -> false;
                })
                .flatMap(effect -> effect.counterparties().stream())
                .filter(address -> !isSigner(address))
                .distinct()
                .toList();
    }

    /** Every address that any effect names. */
    public List<String> addresses() {
        Set<String> addresses = new LinkedHashSet<>();
        for (Effect effect : all) {
            payerOf(effect).address().ifPresent(addresses::add);
            addresses.addAll(effect.counterparties());
        }
        return List.copyOf(addresses);
    }

    boolean isSigner(String address) {
        return signer.kind() == Party.Kind.ACCOUNT && signer.name().equals(address);
    }

    private static Optional<Total> difference(Total out, Total in) {
        BigInteger leaving = exact(out.amount());
        BigInteger arriving = exact(in.amount());
        if (out.direction() == in.direction() || leaving == null || arriving == null) {
            return Optional.empty();
        }
        BigInteger loss = leaving.subtract(arriving);
        return Optional.of(new Total(
                out.account(),
                loss.signum() < 0 ? Total.Direction.IN : Total.Direction.OUT,
                Amount.exactly(loss.abs(), out.amount().asset())));
    }

    private static @Nullable BigInteger exact(Amount amount) {
        return amount.bound() == Amount.Bound.EXACT ? amount.units() : null;
    }
}
