package org.countersign.chains.polkadot.effects;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;
import java.util.Arrays;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.ScaleWriter;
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
        byte[] hash = Digests.blake2(new ScaleWriter()
                .bytes("modlpy/utilisuba".getBytes(US_ASCII))
                .bytes(seed)
                .u16(number.intValue())
                .toBytes());
        return of(network, Arrays.copyOf(hash, network.scheme().accountBytes));
    }
}
