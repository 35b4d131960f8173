package org.countersign.app.core;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.jspecify.annotations.Nullable;

/** Which Ledger a review lists the screens of. That choice never takes a warning from the Ledger that signs. */
public final class Predictions {
    private Predictions() {}

    /** @param listed the Ledger whose screens are wanted; null for the viewpoint's own */
    public static Review review(Intake.Unsigned unsigned, Viewpoint viewpoint, DeviceState.@Nullable Ready listed) {
        Review signing = unsigned.request().review(viewpoint);
        DeviceState.Ready connected = viewpoint.device();
        if (listed == null || listed.equals(connected)) {
            return signing.showing(signing, drawnAs(unsigned.chain(), connected));
        }
        Review other = unsigned.request().review(new Viewpoint(viewpoint.signer(), listed));
        if (connected != null) {
            return signing.showing(other, listed);
        }
        // Any model may yet be plugged in, so the dangers of the worst one stay.
        return other.showing(other, listed).with(dangers(signing));
    }

    public static List<Warning> dangers(Review review) {
        return review.warnings().stream()
                .filter(warning -> warning.severity() == Warning.Severity.DANGER)
                .toList();
    }

    /** A Nano S Plus with the newest app. */
    public static DeviceState.@Nullable Ready standard(Chain chain) {
        return chain.ledgers().stream().findFirst().orElse(null);
    }

    /** The Ledger that {@code --model} and {@code --app-version} name; null when neither is given. */
    public static DeviceState.@Nullable Ready named(Chain chain, @Nullable String model, @Nullable String version) {
        if (model == null && version == null) {
            return null;
        }
        DeviceState.Ready newest = chain.ledgers().stream()
                .filter(ledger -> model == null || isCalled(ledger.model(), model))
                .findFirst()
                .orElseThrow(() -> new InputException(
                                "usage",
                                "Countersign knows no " + chain.name() + " app for a model called "
                                        + Visible.quote(String.valueOf(model)) + ".",
                                "Choose one of: "
                                        + chain.ledgers().stream()
                                                .map(ledger -> idOf(ledger.model()))
                                                .distinct()
                                                .collect(Collectors.joining(", "))
                                        + ".")
                        .at("model"));
        if (version == null) {
            return newest;
        }
        Version oldest = chain.keys().apps().get(0).oldest();
        if (!version.matches("\\d{1,9}(\\.\\d{1,9}){0,2}")
                || Version.parse(version).isBefore(oldest)) {
            throw new InputException(
                            "usage",
                            Visible.quote(version) + " is not a version of the " + newest.app()
                                    + " app that Countersign works with.",
                            "Give one from " + oldest + " on, such as " + newest.version() + ".")
                    .at("app-version");
        }
        return new DeviceState.Ready(newest.model(), newest.app(), Version.parse(version));
    }

    /** Also takes the names of Ledger's emulator. */
    private static boolean isCalled(Model model, String name) {
        String plain = name.toLowerCase(Locale.ROOT).replace("+", "plus").replaceAll("[ _-]", "");
        return plain.equals(idOf(model).replace("-", ""))
                || (model == Model.NANO_S_PLUS && plain.equals("nanosp"))
                || (model == Model.NANO_GEN5 && plain.equals("apexp"));
    }

    private static String idOf(Model model) {
        return model.label().toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** A model that is not known, as an emulator's never is, gets the standard model's screens. */
    private static DeviceState.@Nullable Ready drawnAs(Chain chain, DeviceState.@Nullable Ready connected) {
        DeviceState.Ready standard = standard(chain);
        if (connected == null || standard == null) {
            return connected == null ? standard : connected;
        }
        if (connected.model() != Model.UNKNOWN) {
            return connected;
        }
        // An emulator that does not name its app is given the oldest version, which says nothing of its screens.
        boolean unnamed = connected.version().equals(chain.keys().apps().get(0).oldest())
                && chain.ledgers().stream().noneMatch(ledger -> ledger.version().equals(connected.version()));
        return unnamed ? standard : new DeviceState.Ready(standard.model(), connected.app(), connected.version());
    }
}
