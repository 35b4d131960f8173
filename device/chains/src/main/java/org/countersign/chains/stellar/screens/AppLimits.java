package org.countersign.chains.stellar.screens;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Model;
import org.countersign.ledger.Version;
import org.jspecify.annotations.Nullable;

/**
 * What one version of the app takes on one model.
 *
 * @param mostBytes of a payload, without the path
 */
public record AppLimits(Version version, int mostBytes) {
    public static final Version OLDEST = new Version(3, 3, 5);

    /** The rewrite that brought messages, the Blind Signing setting and the small heap. */
    public static final Version SIX = new Version(6, 0, 0);

    private static final Version AFTER_SIX = new Version(6, 1, 0);
    private static final Version SOROBAN = new Version(5, 2, 0);
    /** From here until version 6 the app has no setting for hashes, and only warns. */
    private static final Version NO_HASH_SETTING = new Version(5, 5, 0);

    private static final Version REPORTS_ITS_LIMIT = new Version(5, 4, 0);
    private static final Set<Prediction.Verdict> REFUSED =
            Set.of(Prediction.Verdict.UNREADABLE, Prediction.Verdict.UNDISPLAYABLE);
    public static final List<Model> MODELS =
            List.of(Model.NANO_S_PLUS, Model.NANO_X, Model.STAX, Model.FLEX, Model.NANO_GEN5);

    private static final int MOST_OLD_OPERATIONS = 35;
    private static final int LEAST_BYTES = 1120;

    /**
     * What a request asks of the app.
     *
     * @param verdict that of this version, which is worked out only when it matters
     */
    public record Load(
            int size, int operations, boolean isMessage, boolean usesContracts, Supplier<Prediction.Verdict> verdict) {}

    /** For a device that has not been asked, or whose app does not tell. */
    public static AppLimits assumed(Model model, Version version) {
        boolean small = model == Model.NANO_S;
        if (version.major() < 4) {
            return new AppLimits(version, LEAST_BYTES);
        }
        if (version.isBefore(REPORTS_ITS_LIMIT)) {
            return new AppLimits(version, small ? LEAST_BYTES : 5120);
        }
        if (version.isBefore(SIX)) {
            return new AppLimits(version, small ? 1536 : 10_240);
        }
        return new AppLimits(version, model == Model.NANO_X ? 4096 : 8192);
    }

    /** With no device, a Nano S Plus with the newest app. */
    public static AppLimits assumed(DeviceState.@Nullable Ready device) {
        // An emulator that does not name its app is given the oldest version.
        boolean unnamed = device != null
                && device.model() == Model.UNKNOWN
                && device.version().equals(OLDEST);
        return device == null || unnamed ? assumed(Model.NANO_S_PLUS, SIX) : assumed(device.model(), device.version());
    }

    /** With no device, the smallest buffer together with the smallest heap. */
    public static AppLimits forComposing(DeviceState.@Nullable Ready device) {
        return device == null ? new AppLimits(SIX, LEAST_BYTES) : assumed(device);
    }

    public boolean isBeforeSix() {
        return version.isBefore(SIX);
    }

    /** Every model and version whose screens are told apart. */
    public static List<DeviceState.Ready> ledgers(LedgerApp app) {
        return Stream.of(
                        app.on(SIX, MODELS),
                        app.on(Version5.VERSION, List.of(Model.NANO_S_PLUS, Model.NANO_X, Model.STAX, Model.FLEX)),
                        app.on(NO_HASH_SETTING, List.of(Model.NANO_S)))
                .flatMap(List::stream)
                .toList();
    }

    public boolean spellsHashInCapitals() {
        return isBeforeSix() && !version.isBefore(SOROBAN);
    }

    /** The setting that must be on before a hash can be signed, where this version has one. */
    public Optional<String> hashSetting() {
        if (!isBeforeSix()) {
            return Optional.of("Blind Signing");
        }
        return version.isBefore(NO_HASH_SETTING) ? Optional.of("Hash signing") : Optional.empty();
    }

    /** What to do about a request that this version cannot show. */
    public String advice(Load request) {
        String better;
        if (isBeforeSix() && (request.isMessage() || (request.usesContracts() && version.isBefore(SOROBAN)))) {
            better = "It is safer to update the app (a Nano S cannot).";
        } else if (request.isMessage()) {
            better = "It is safer to sign a shorter message.";
        } else {
            better = "It is safer to ask for smaller parts, or to update the app.";
        }
        return better + " The Ledger can sign the hash alone"
                + hashSetting().map(setting -> ", with " + setting + " on").orElse("")
                + ", but then shows nothing of what it means.";
    }

    /** Why a request must not even be sent. */
    public Optional<String> obstacle(Load request) {
        if (request.size() > mostBytes) {
            return because("takes " + mostBytes + " bytes on this Ledger, and this has " + request.size());
        }
        if (!isBeforeSix()) {
            return request.verdict().get() == Prediction.Verdict.OUT_OF_MEMORY
                    ? because("may run out of memory and quit on a review as long as this")
                    : Optional.empty();
        }
        if (request.isMessage()) {
            return because("cannot show messages, which came with version " + SIX);
        }
        if (request.usesContracts() && version.isBefore(SOROBAN)) {
            return because("knows nothing of smart contracts");
        }
        return request.operations() > MOST_OLD_OPERATIONS
                ? because("shows " + MOST_OLD_OPERATIONS + " operations at most, and this has " + request.operations())
                : Optional.empty();
    }

    /** The same, or why the app is expected to refuse it. That is still tried, as the app has the last word. */
    public Optional<String> foreseenObstacle(Load request) {
        return obstacle(request)
                .or(() -> version.isBefore(AFTER_SIX)
                                && REFUSED.contains(request.verdict().get())
                        ? because("cannot read or show a part of this")
                        : Optional.empty());
    }

    private Optional<String> because(String reason) {
        return Optional.of("The Stellar app " + version + " " + reason + ".");
    }
}
