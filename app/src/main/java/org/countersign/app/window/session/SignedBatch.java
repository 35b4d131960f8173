package org.countersign.app.window.session;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Signed;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Values;

/**
 * Signed things to show, save or broadcast.
 *
 * @param results empty when a signature is not valid, so that it can be neither saved nor sent
 * @param detail who signed, or what is wrong
 * @param values the options that they were read with
 * @param fromRequestFile whether the online computer expects a signed file back
 */
public record SignedBatch(
        Origin origin,
        Chain chain,
        List<Briefing> briefings,
        List<Signed> results,
        String detail,
        boolean demo,
        Values values,
        boolean fromRequestFile) {
    public enum Origin {
        JUST_SIGNED,
        /** Just signed, but the history could not be written. */
        NOT_SAVED,
        HISTORY,
        VALID,
        NOT_VALID
    }

    /** Blocks on the store. */
    public static SignedBatch of(Workspace workspace, List<Intake.Checked> all, Values values) {
        Optional<Verification> bad = all.stream()
                .map(Intake.Checked::verification)
                .filter(each -> !each.valid())
                .findFirst();
        Intake.Checked first = all.get(0);
        return new SignedBatch(
                bad.isPresent() ? Origin.NOT_VALID : Origin.VALID,
                first.chain(),
                all.stream()
                        .map(checked -> workspace.brief(
                                checked.chain(), checked.verification().review()))
                        .toList(),
                bad.isPresent()
                        ? List.of()
                        : all.stream()
                                .map(checked -> checked.verification().signed())
                                .filter(Objects::nonNull)
                                .toList(),
                bad.orElse(first.verification()).detail(),
                first.demo(),
                values,
                false);
    }

    public Network network() {
        return briefings.get(0).review().network();
    }
}
