package org.countersign.chains;

import java.util.List;
import java.util.Optional;
import org.countersign.chains.form.Values;

/** For a chain on which several keys sign one and the same transaction. Each text is signed or unsigned. */
public interface Cosigning {
    /** The id that all copies share. Empty for what is no transaction. */
    Optional<String> id(Network network, String text);

    /** Empty for what is no transaction, and where the rules leave out an account that must approve it. */
    Optional<Quorum> quorum(Network network, String text, List<SigningRule> rules);

    /** The options with which {@link Chain#verify} can check the signatures of these signers. */
    Values naming(List<SigningRule> rules, Values values);

    /** The first copy, with every further signature of the others that verifies. */
    Signed combine(Network network, Signed first, List<Signed> others, List<SigningRule> rules);
}
