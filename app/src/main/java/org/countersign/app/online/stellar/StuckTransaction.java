package org.countersign.app.online.stellar;

import static org.countersign.chains.stellar.StellarFields.TRANSACTION;

import java.util.List;
import org.countersign.app.online.Site;
import org.countersign.chains.Quorum;
import org.countersign.chains.SigningRule;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.StellarCosigning;
import org.countersign.chains.stellar.Validity;

/** What Horizon can tell of a transaction before a fee bump is made for it. */
final class StuckTransaction {
    private StuckTransaction() {}

    /** The form with only the signatures that are needed, since none can be added or dropped inside a fee bump. */
    static Values checked(Site site, Values values) {
        String inner = values.read(TRANSACTION, StellarCosigning::inner);
        Validity validity = Validity.of(inner);
        HorizonAccount source = HorizonAccount.find(site, validity.source())
                .orElseThrow(() -> values.refuse(
                        TRANSACTION,
                        "no-account",
                        "The transaction's account does not exist on this network.",
                        "Check the network."));
        if (source.number("sequence").longValue() >= validity.sequence()) {
            throw values.refuse(
                    TRANSACTION,
                    "sequence-used",
                    "Its sequence number has been used, perhaps by this very transaction, so a higher fee cannot help.",
                    "Look it up before you pay again.");
        }
        List<SigningRule> rules = AccountSigners.of(site, List.of(inner));
        if (new StellarCosigning()
                .quorum(site.network(), inner, rules)
                .filter(Quorum::isEnough)
                .isEmpty()) {
            throw values.refuse(
                    TRANSACTION,
                    "too-few-signatures",
                    "It needs another signature, and none can be added inside a fee bump.",
                    "Collect its signatures first.");
        }
        return values.with(TRANSACTION, StellarCosigning.withoutSurplus(site.network(), inner, rules));
    }
}
