package org.countersign.chains.stellar.review;

import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.codec.OperationBody.SetOptions;

/** Our rows for a change to an account's settings. */
final class OptionsRows {
    private OptionsRows() {}

    static void explain(ReviewWriter out, SetOptions options) {
        SetOptions.Signer signer = options.signer();
        if (signer != null && signer.weight() == 0) {
            out.address("Remove signer", signer.key());
        } else if (signer != null) {
            out.recipient("Add signer", signer.key()).text("Signer's weight", signer.weight());
        }
        out.textIfPresent("Master key's weight", options.masterWeight())
                .textIfPresent("Low threshold", options.low())
                .textIfPresent("Medium threshold", options.medium())
                .textIfPresent("High threshold", options.high());
        if (options.clearedFlags() != null) {
            out.flags(Flags.ACCOUNT, "Clear flags", options.clearedFlags());
        }
        if (options.setFlags() != null) {
            out.flags(Flags.ACCOUNT, "Set flags", options.setFlags());
        }
        if (options.homeDomain() != null) {
            out.written("Home domain", options.homeDomain());
        }
        if (options.inflation() != null) {
            out.address("Inflation destination", options.inflation());
        }
    }
}
