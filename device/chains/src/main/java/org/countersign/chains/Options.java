package org.countersign.chains;

import org.countersign.chains.form.Values;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose besides the input.
 *
 * @param network null when they named none
 * @param values answers to the chain's own options
 */
public record Options(@Nullable Network network, Values values) {
    public static final Options NONE = new Options(null, Values.NONE);

    public static Options on(Network network) {
        return new Options(network, Values.NONE);
    }

    public Network networkOr(Network fallback) {
        return network != null ? network : fallback;
    }

    /** Accepts the network that the input names, unless the user chose another. */
    public Network agree(Network named) {
        if (network != null && !network.equals(named)) {
            throw new InputException(
                    "wrong-network",
                    "This is for " + named.label() + ", but " + network.label() + " is selected.",
                    "Select " + named.id() + " if that is what you meant.");
        }
        return named;
    }
}
