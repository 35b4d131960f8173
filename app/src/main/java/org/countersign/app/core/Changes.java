package org.countersign.app.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Total;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** "What changes for you": a review's effects, sorted by what they mean for the signer. Each effect is in one group. */
public final class Changes {
    /** In the order in which they are shown. */
    public enum Topic {
        LEAVES,
        /** Paid by an account that is not the signer's, such as a multisig. */
        LEAVES_ANOTHER,
        POWER_GIVEN,
        NOT_UNDERSTOOD,
        ARRIVES,
        LOCKED,
        UNLOCKED,
        POWER_REMOVED,
        SIGN_IN,
        OTHER,
        FEE
    }

    /**
     * The texts are fit to be shown, with names beside addresses.
     *
     * @param account whose funds leave, for {@link Topic#LEAVES_ANOTHER}; else empty
     * @param totals one for each asset
     * @param net what is left once what arrives is set against what leaves, where that differs from the totals
     */
    public record Group(Topic topic, String account, List<String> totals, List<Total> net, List<String> sentences) {}

    private record Key(Topic topic, Party account) {}

    private Changes() {}

    public static List<Group> of(Briefing briefing) {
        Effects effects = briefing.review().effects();
        Map<Key, List<String>> sentences = new LinkedHashMap<>();
        for (Effect effect : effects.all()) {
            Topic topic = topicOf(effect, effects);
            Party account = topic == Topic.LEAVES_ANOTHER ? effects.payerOf(effect) : effects.signer();
            sentences
                    .computeIfAbsent(new Key(topic, account), key -> new ArrayList<>())
                    .add(Visible.line(briefing.withNames(effect.text())));
        }
        List<Total> totals = effects.totals();
        List<Total> net = effects.net();
        return sentences.entrySet().stream()
                .sorted(Comparator.comparing(group -> group.getKey().topic()))
                .map(group -> {
                    Key key = group.getKey();
                    return new Group(
                            key.topic(),
                            key.topic() == Topic.LEAVES_ANOTHER
                                    ? Visible.line(
                                            briefing.withNames(key.account().text()))
                                    : "",
                            totals.stream()
                                    .filter(total -> belongsTo(total, key))
                                    .map(total -> Visible.line(total.amount().text()))
                                    .toList(),
                            net.stream()
                                    .filter(total ->
                                            isOutgoing(key) && total.account().equals(key.account()))
                                    .toList(),
                            group.getValue());
                })
                .toList();
    }

    private static boolean isOutgoing(Key key) {
        return key.topic() == Topic.LEAVES || key.topic() == Topic.LEAVES_ANOTHER;
    }

    private static boolean belongsTo(Total total, Key key) {
        return total.account().equals(key.account())
                && (total.direction() == Total.Direction.OUT ? isOutgoing(key) : key.topic() == Topic.ARRIVES);
    }

    private static Topic topicOf(Effect effect, Effects effects) {
        return switch (effect.kind()) {
            case PAY -> topicOfPayment(effects.payerOf(effect), effect.to(), effects.signer());
            case LOCK -> Topic.LOCKED;
            case UNLOCK -> Topic.UNLOCKED;
            case GRANT -> Topic.POWER_GIVEN;
            case REVOKE -> Topic.POWER_REMOVED;
            case FEE -> Topic.FEE;
            case SIGN_IN -> Topic.SIGN_IN;
            case OTHER -> Topic.OTHER;
            case UNKNOWN -> Topic.NOT_UNDERSTOOD;
        };
    }

    private static Topic topicOfPayment(Party from, @Nullable Party to, Party signer) {
        if (from.equals(to)) {
            return Topic.OTHER;
        }
        if (from.equals(signer)) {
            return Topic.LEAVES;
        }
        if (signer.equals(to)) {
            return Topic.ARRIVES;
        }
        return from.kind() == Party.Kind.OTHER ? Topic.OTHER : Topic.LEAVES_ANOTHER;
    }
}
