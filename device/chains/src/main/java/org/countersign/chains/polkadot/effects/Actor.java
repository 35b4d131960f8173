package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Multisig;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.review.Party;
import org.jspecify.annotations.Nullable;

/**
 * The account that a call runs as.
 *
 * @param account null where the bytes do not tell
 * @param proxied whether a proxy acts for it, so that it may have no key of its own
 */
record Actor(Party party, byte @Nullable [] account, boolean proxied) {
    static final Actor UNKNOWN_SIGNER = new Actor(Party.SIGNER, null, false);
    static final Actor ROOT = described("the network's root origin");

    static Actor of(NetworkProfile network, byte[] account) {
        return new Actor(Party.account(Addresses.format(network, account)), account, false);
    }

    /** An account whose address is not known. Unlike a pool or a market it is a payer, with totals of its own. */
    static Actor described(String words) {
        return new Actor(Party.unnamed(words), null, false);
    }

    Actor throughProxy() {
        return new Actor(party, account, true);
    }

    /** The keyless account that the utility and multisig pallets derive from some bytes and a number. */
    static Actor derived(NetworkProfile network, byte[] seed, BigInteger number) {
        if (number.bitLength() > Short.SIZE) {
            throw new Argument.Unexpected();
        }
        return of(network, Multisig.derived(seed, number.intValue(), network.scheme().accountBytes));
    }
}
