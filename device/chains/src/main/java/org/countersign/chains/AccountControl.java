package org.countersign.chains;

import java.util.List;

/** Who acts for an account in place of a key of its own. Only {@link Sharing#checked} ties one to an address. */
public sealed interface AccountControl {
    /** Any {@code threshold} of the signers together. */
    record Multisig(int threshold, List<String> signers) implements AccountControl {
        public Multisig {
            signers = List.copyOf(signers);
        }
    }

    /** Another account, which the network lets act for this one. */
    record Proxy(String address) implements AccountControl {}
}
