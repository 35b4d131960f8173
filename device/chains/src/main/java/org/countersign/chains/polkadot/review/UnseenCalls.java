package org.countersign.chains.polkadot.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.countersign.chains.display.Unseen;
import org.countersign.chains.polkadot.effects.CallEffects;
import org.countersign.chains.polkadot.effects.Units;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.screens.DeviceScreens;
import org.countersign.chains.polkadot.screens.DrawnItems;
import org.countersign.chains.polkadot.screens.ScreenLimits;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Warning;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/** Says which of a transaction's effects a model signs without drawing them. */
record UnseenCalls(DeviceScreens screens, byte @Nullable [] sender, Units units, String tip) {
    private static final int MOST_NAMED = 10;
    private static final int MOST_MINOR_NAMED = 2;

    /** The host cannot tell whether expert mode is on, and its extra items can make the count wrap. */
    Optional<Unseen> on(Model model) {
        int items = screens.normal().size();
        DrawnItems normal = DrawnItems.of(screens.normal(), model);
        DrawnItems expert = DrawnItems.of(screens.expert(), model);
        boolean expertIsWorse =
                expert.whole() < Math.min(normal.whole(), screens.call().end());
        DrawnItems drawn = expertIsWorse ? expert : normal;
        if (!expertIsWorse && normal.whole() == items) {
            return Optional.empty();
        }
        String cut = drawn.pieces() >= DrawnItems.PIECES_COUNTED
                ? "loses count of its pages and shows only " + drawn.whole() + " of the " + items + " items in full"
                : "stops after " + drawn.whole() + " of the " + items + " items";
        return Optional.of(new Unseen(
                items > ScreenLimits.DRAWABLE_ITEMS ? "too-many-items" : Unseen.CODE,
                items - drawn.whole(),
                (expertIsWorse ? "in expert mode " : "") + cut + ", with no sign of a cut, and signs these unseen: "
                        + named(drawn.whole())
                        + ". Have it split into smaller transactions, so that you can check all of it there."));
    }

    /** Power and money come first, so that no amount of padding can push them out of the list. */
    private String named(int drawn) {
        List<Effect> effects = new ArrayList<>();
        collect(screens.call(), drawn, "", effects);
        if (screens.normal().size() > screens.call().end()) {
            effects.add(Effect.of(Effect.Kind.FEE, "pay a tip of " + tip));
        }
        effects.sort(Comparator.comparingInt(UnseenCalls::rank));
        long major = effects.stream()
                .filter(effect -> effect.kind() != Effect.Kind.OTHER)
                .count();
        int count = (int) Math.min(effects.size(), Math.min(MOST_NAMED, major + MOST_MINOR_NAMED));
        String list = effects.stream().limit(count).map(UnseenCalls::words).collect(Collectors.joining("; "));
        return count == effects.size()
                ? list
                : list + "; and " + (effects.size() - count) + " more of the effects at the end of this review";
    }

    private void collect(DeviceScreens.Span span, int drawn, String inside, List<Effect> effects) {
        Call call = span.call();
        if (span.end() <= drawn) {
            return;
        }
        if (span.start() >= drawn || span.nested().isEmpty()) {
            String words = (inside + (span.start() < drawn ? "shown only in part, " : "")).strip();
            CallEffects.of(call, inside.isEmpty() ? sender : null, units)
                    .forEach(effect -> effects.add(words.isEmpty() ? effect : effect.after(words)));
            return;
        }
        boolean isBatch = call.source().equals("pallet_utility") && call.name().contains("batch");
        int ownUnseen = span.end() - drawn;
        for (DeviceScreens.Span nested : span.nested()) {
            ownUnseen -= Math.max(0, nested.end() - Math.max(drawn, nested.start()));
            collect(nested, drawn, isBatch ? inside : "inside " + call.id() + ", ", effects);
        }
        if (ownUnseen > 0) {
            effects.add(Effect.of(Effect.Kind.UNKNOWN, "the last arguments of " + call.id()));
        }
    }

    private static int rank(Effect effect) {
        if (effect.warnings().stream().anyMatch(warning -> warning.severity() == Warning.Severity.DANGER)) {
            return 0;
        }
        return switch (effect.kind()) {
            case GRANT, UNKNOWN -> 1;
            case PAY -> 2;
            case LOCK, UNLOCK, REVOKE, FEE, SIGN_IN -> 3;
            case OTHER -> 4;
        };
    }

    private static String words(Effect effect) {
        String text = effect.text();
        return effect.clause().isEmpty()
                ? Character.toLowerCase(text.charAt(0)) + text.substring(1).replaceFirst("\\.$", "")
                : effect.clause();
    }
}
