package org.countersign.chains.stellar.review;

import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.codec.OperationBody;

/** Our rows for a change to an account's settings. */
final class OptionsRows {
    private OptionsRows() {}

    static String explain(ReviewWriter out, OperationBody.SetOptions options, Address account) {
        List<String> changes = new ArrayList<>();
        if (options.signer() != null) {
            changes.add(explainSigner(out, account.base(), options.signer()));
        }
        if (options.masterWeight() != null) {
            changes.add(explainMasterWeight(out, account.base(), options.masterWeight()));
        }
        if (options.low() != null || options.medium() != null || options.high() != null) {
            out.textIfPresent("Low threshold", options.low())
                    .textIfPresent("Medium threshold", options.medium())
                    .textIfPresent("High threshold", options.high())
                    .danger(
                            "threshold-change",
                            "This changes how much signing weight " + account.base()
                                    + " needs. If its signers cannot reach it, the account is locked for good.");
            changes.add("change the signing thresholds");
        }
        if (explainSettings(out, options, account.base())) {
            changes.add("change the account's settings");
        }
        return changes.isEmpty() ? "set no options" : String.join(" and ", changes);
    }

    private static String explainSigner(ReviewWriter out, Address account, OperationBody.SetOptions.Signer changed) {
        if (changed.weight() == 0) {
            out.address("Remove signer", changed.key())
                    .danger(
                            "signer-change",
                            "This removes the signer " + changed.key() + " from " + account
                                    + ". If the others cannot reach its thresholds, the account is locked for good.");
            return "remove the signer " + changed.key();
        }
        out.recipient("Add signer", changed.key())
                .text("Signer's weight", changed.weight())
                .danger(
                        "signer-change",
                        "This gives " + changed.key() + " power over " + account
                                + ". With enough weight it can take everything and lock you out.");
        return "give " + changed.key() + " signing weight " + changed.weight();
    }

    private static String explainMasterWeight(ReviewWriter out, Address account, long weight) {
        out.text("Master key's weight", weight);
        if (weight == 0) {
            out.danger(
                    "master-weight-zero",
                    "After this, the own key of " + account
                            + " can no longer sign for it. With no other signer, the account is locked for good.");
            return "switch off the account's own key";
        }
        out.danger(
                "master-weight-change",
                "This changes the weight of the own key of " + account
                        + ". Below the account's thresholds, that key alone can no longer sign.");
        return "set the weight of the account's own key to " + weight;
    }

    private static boolean explainSettings(ReviewWriter out, OperationBody.SetOptions options, Address account) {
        if (options.clearedFlags() != null) {
            out.flags(Flags.ACCOUNT, "Clear flags", options.clearedFlags());
        }
        if (options.setFlags() != null) {
            out.flags(Flags.ACCOUNT, "Set flags", options.setFlags());
            if ((options.setFlags() & Flags.IMMUTABLE) != 0) {
                out.danger(
                        "immutable-flags",
                        "AUTH_IMMUTABLE cannot be undone: " + account
                                + " can never change its flags or be merged again, so its reserve is locked for good.");
            }
        }
        if (options.homeDomain() != null) {
            out.written("Home domain", options.homeDomain());
        }
        if (options.inflation() != null) {
            out.address("Inflation destination", options.inflation());
        }
        return options.clearedFlags() != null
                || options.setFlags() != null
                || options.homeDomain() != null
                || options.inflation() != null;
    }
}
