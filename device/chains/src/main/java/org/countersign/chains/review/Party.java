package org.countersign.chains.review;

import java.util.Optional;

/**
 * One end of an {@link Effect}.
 *
 * @param name an address in full, or words for what has none
 * @param place the other chain that an account is on; empty for the transaction's own
 */
public record Party(Kind kind, String name, String place) {
    /** Whoever will sign, where neither the bytes nor the user have said who that is. */
    public static final Party SIGNER = new Party(Kind.SIGNER, "the signing account", "");

    public enum Kind {
        ACCOUNT,
        SIGNER,
        /** An account that is not the signer's and whose address the bytes do not give. */
        UNNAMED,
        /** Not an account: a market, a pool, or nobody. */
        OTHER
    }

    public static Party account(String address) {
        return account(address, "");
    }

    public static Party account(String address, String place) {
        return new Party(Kind.ACCOUNT, address, place);
    }

    /** The words follow "to" or "from", as in "the order book". */
    public static Party other(String words) {
        return new Party(Kind.OTHER, words, "");
    }

    public static Party unnamed(String words) {
        return new Party(Kind.UNNAMED, words, "");
    }

    public Optional<String> address() {
        return kind == Kind.ACCOUNT ? Optional.of(name) : Optional.empty();
    }

    /** As a sentence names it. */
    public String text() {
        return place.isEmpty() ? name : name + " on " + place;
    }
}
