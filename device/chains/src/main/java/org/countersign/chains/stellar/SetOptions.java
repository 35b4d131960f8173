package org.countersign.chains.stellar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes an account's settings, among them who controls it. What is null stays as it is. */
record SetOptions(
        @Nullable Address inflation,
        @Nullable Long clearedFlags,
        @Nullable Long setFlags,
        @Nullable Long masterWeight,
        @Nullable Long low,
        @Nullable Long medium,
        @Nullable Long high,
        @Nullable Bytes homeDomain,
        @Nullable Signer signer)
        implements Operation.Body {
    private static final int LONGEST_DOMAIN = 32;

    record Signer(Address key, long weight) {}

    static SetOptions read(XdrReader in) {
        return new SetOptions(
                in.optional(Address::readAccount),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.optional(XdrReader::u32),
                in.bool() ? in.opaque("a home domain", LONGEST_DOMAIN) : null,
                in.bool() ? new Signer(Address.readSigner(in), in.u32()) : null);
    }

    @Override
    public String title() {
        return "Account options";
    }

    @Override
    public void show(Screens screens, Address account) {
        screens.intent("set options")
                .type("Set Options")
                .addIfPresent("Inflation Dest", inflation)
                .addIfPresent("Clear Flags", clearedFlags == null ? null : Flags.ACCOUNT.screen(clearedFlags))
                .addIfPresent("Set Flags", setFlags == null ? null : Flags.ACCOUNT.screen(setFlags))
                .addIfPresent("Master Weight", masterWeight)
                .addIfPresent("Low Threshold", low)
                .addIfPresent("Medium Threshold", medium)
                .addIfPresent("High Threshold", high);
        if (homeDomain != null) {
            screens.add("Home Domain", homeDomain.length() == 0 ? "[set home domain to empty]" : homeDomain.escaped());
        }
        if (signer != null && signer.weight() == 0) {
            screens.add("Remove Signer", signer.key());
        } else if (signer != null) {
            screens.add("Add Signer", signer.key() + " (weight " + signer.weight() + ")");
        }
    }

    @Override
    public String explain(Sheet sheet, Address account) {
        List<String> changes = new ArrayList<>();
        if (signer != null) {
            changes.add(explainSigner(sheet, account.base(), signer));
        }
        if (masterWeight != null) {
            changes.add(explainMasterWeight(sheet, account.base(), masterWeight));
        }
        if (low != null || medium != null || high != null) {
            sheet.textIfPresent("Low threshold", low)
                    .textIfPresent("Medium threshold", medium)
                    .textIfPresent("High threshold", high)
                    .danger(
                            "threshold-change",
                            "This changes how much signing weight " + account.base()
                                    + " needs. If its signers cannot reach it, the account is locked for good.");
            changes.add("change the signing thresholds");
        }
        if (explainSettings(sheet, account.base())) {
            changes.add("change the account's settings");
        }
        return changes.isEmpty() ? "set no options" : String.join(" and ", changes);
    }

    private static String explainSigner(Sheet sheet, Address account, Signer changed) {
        if (changed.weight() == 0) {
            sheet.address("Remove signer", changed.key())
                    .danger(
                            "signer-change",
                            "This removes the signer " + changed.key() + " from " + account
                                    + ". If the others cannot reach its thresholds, the account is locked for good.");
            return "remove the signer " + changed.key();
        }
        sheet.recipient("Add signer", changed.key())
                .text("Signer's weight", changed.weight())
                .danger(
                        "signer-change",
                        "This gives " + changed.key() + " power over " + account
                                + ". With enough weight it can take everything and lock you out.");
        return "give " + changed.key() + " signing weight " + changed.weight();
    }

    private static String explainMasterWeight(Sheet sheet, Address account, long weight) {
        sheet.text("Master key's weight", weight);
        if (weight == 0) {
            sheet.danger(
                    "master-weight-zero",
                    "After this, the own key of " + account
                            + " can no longer sign for it. With no other signer, the account is locked for good.");
            return "switch off the account's own key";
        }
        sheet.danger(
                "master-weight-change",
                "This changes the weight of the own key of " + account
                        + ". Below the account's thresholds, that key alone can no longer sign.");
        return "set the weight of the account's own key to " + weight;
    }

    private boolean explainSettings(Sheet sheet, Address account) {
        if (clearedFlags != null) {
            Flags.ACCOUNT.explain(sheet, "Clear flags", clearedFlags);
        }
        if (setFlags != null) {
            Flags.ACCOUNT.explain(sheet, "Set flags", setFlags);
            if ((setFlags & Flags.IMMUTABLE) != 0) {
                sheet.danger(
                        "immutable-flags",
                        "AUTH_IMMUTABLE cannot be undone: " + account
                                + " can never change its flags or be merged again, so its reserve is locked for good.");
            }
        }
        if (homeDomain != null) {
            sheet.written("Home domain", homeDomain);
        }
        if (inflation != null) {
            sheet.address("Inflation destination", inflation);
        }
        return clearedFlags != null || setFlags != null || homeDomain != null || inflation != null;
    }
}
