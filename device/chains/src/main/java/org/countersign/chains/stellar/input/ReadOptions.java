package org.countersign.chains.stellar.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Signed;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.StellarFields;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.AuthorizationPreimage;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.StellarNetwork;

/** What the user gives besides the input. */
public final class ReadOptions {
    private static final long LAST_LEDGER = 0xffff_ffffL;

    private ReadOptions() {}

    /** The user's choice, which is never made for them. */
    public static StellarNetwork network(Options options) {
        Network network = options.network();
        if (network == null) {
            throw new InputException(
                            "network-needed",
                            "This does not say which Stellar network it is for, and a signature holds on one only.",
                            "Choose the network: public, testnet or futurenet.")
                    .at(InputException.NETWORK);
        }
        return StellarNetwork.of(network);
    }

    /** The user's choice, or else the network on which a signature verifies. */
    public static Optional<StellarNetwork> network(Options options, Signatures signatures) {
        return Optional.ofNullable(options.network()).map(StellarNetwork::of).or(signatures::network);
    }

    /** Those that the user names, and those that our own signed file kept. */
    public static List<Address> coSigners(Options options) {
        return Stream.of(StellarFields.CO_SIGNERS, Signed.CONTEXT)
                .filter(options.values()::has)
                .flatMap(field -> options.values().read(field, ReadOptions::addresses).stream())
                .distinct()
                .toList();
    }

    private static List<Address> addresses(String text) {
        return Arrays.stream(text.split("[,;\\s]+"))
                .map(each -> Address.parse(each).base())
                .toList();
    }

    /** A preimage has its network and its last ledger in the signed bytes, so the user's choices can only agree. */
    public static AuthorizationPreimage agreed(AuthorizationPreimage preimage, Options options) {
        options.agree(preimage.network().network());
        Values values = options.values();
        if (values.has(StellarFields.VALID_UNTIL)
                && values.number(StellarFields.VALID_UNTIL, 1, LAST_LEDGER) != preimage.lastLedger()) {
            throw values.refuse(
                    StellarFields.VALID_UNTIL,
                    "expiry-already-set",
                    "This authorization is already set to expire after ledger " + preimage.lastLedger() + ".",
                    "Leave the last ledger out, or ask its maker for a new one.");
        }
        return preimage;
    }

    /** The entry with a last ledger, which is asked for where it has none. */
    public static AuthorizationEntry withExpiry(AuthorizationEntry entry, Values values) {
        long own = entry.credentials().lastLedger();
        if (!values.has(StellarFields.VALID_UNTIL)) {
            if (own == 0) {
                throw values.refuse(
                        StellarFields.VALID_UNTIL,
                        "expiry-needed",
                        "This authorization does not say at which ledger it expires.",
                        "Give the last ledger (--valid-until): the newest in a block explorer, plus about 720 for each hour.");
            }
            return entry;
        }
        long wanted = values.number(StellarFields.VALID_UNTIL, 1, LAST_LEDGER);
        if (own != 0 && own != wanted) {
            throw values.refuse(
                    StellarFields.VALID_UNTIL,
                    "expiry-already-set",
                    "This authorization is already set to expire after ledger " + own + ".",
                    "Leave the last ledger out, or ask its maker for a new entry.");
        }
        return entry.expiringAfter(wanted);
    }
}
