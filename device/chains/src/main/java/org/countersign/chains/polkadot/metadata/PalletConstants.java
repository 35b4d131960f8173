package org.countersign.chains.polkadot.metadata;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.ScaleReader;

/** Passes over the metadata's pallets, keeping a few constants, the types of events and errors, and where storage is described. */
public final class PalletConstants {
    static final String VERSION = "System.Version";
    static final String PREFIX = "System.SS58Prefix";
    public static final String BLOCK_HASH_COUNT = "System.BlockHashCount";
    public static final String EXISTENTIAL_DEPOSIT = "Balances.ExistentialDeposit";

    public static final String MULTISIG_DEPOSIT = "Multisig.DepositBase";
    public static final String MULTISIG_DEPOSIT_EACH = "Multisig.DepositFactor";
    public static final String MOST_SIGNERS = "Multisig.MaxSignatories";
    public static final String PROXY_DEPOSIT = "Proxy.ProxyDepositBase";
    public static final String PROXY_DEPOSIT_EACH = "Proxy.ProxyDepositFactor";
    public static final String VOTE_LOCK = "ConvictionVoting.VoteLockingPeriod";
    public static final String BONDING_ERAS = "Staking.BondingDuration";

    private static final Set<String> WANTED = Set.of(
            VERSION,
            PREFIX,
            BLOCK_HASH_COUNT,
            EXISTENTIAL_DEPOSIT,
            MULTISIG_DEPOSIT,
            MULTISIG_DEPOSIT_EACH,
            MOST_SIGNERS,
            PROXY_DEPOSIT,
            PROXY_DEPOSIT_EACH,
            VOTE_LOCK,
            BONDING_ERAS);
    private static final int DEPRECATED_WITH_NOTE = 2;

    /** A pallet's name, and the metadata's id for the enum of its errors. */
    record Errors(String pallet, int type) {}

    /** @param items where in the metadata each is described, by name */
    private record Stored(String prefix, Map<String, Integer> items) {}

    private final ScaleReader in;
    private final boolean v16;
    private final Map<String, byte[]> constants = new HashMap<>();
    private final Map<Integer, Errors> errors = new HashMap<>();

    private final Map<String, Stored> storage = new HashMap<>();
    private OptionalInt eventsType = OptionalInt.empty();

    PalletConstants(ScaleReader in, boolean v16) {
        this.in = in;
        this.v16 = v16;
        for (int left = in.count(); left > 0; left--) {
            readPallet();
        }
    }

    /** The value of one of the constants named above. */
    Optional<byte[]> constant(String name) {
        return Optional.ofNullable(constants.get(name));
    }

    /** The metadata's id for the type of System.Events. */
    OptionalInt eventsType() {
        return eventsType;
    }

    Optional<Errors> errors(int palletIndex) {
        return Optional.ofNullable(errors.get(palletIndex));
    }

    Optional<StorageItem> storage(MetadataTypeList table, String pallet, String item) {
        return Optional.ofNullable(storage.get(pallet))
                .flatMap(stored -> Optional.ofNullable(stored.items().get(item))
                        .map(start -> StorageItem.read(table, stored.prefix(), table.at(start))));
    }

    private void readPallet() {
        String name = in.name();
        if (in.flag()) {
            readStorage(name);
        }
        readEnum();
        readEnum();
        for (int left = in.count(); left > 0; left--) {
            readConstant(name);
        }
        OptionalInt errorType = readEnum();
        if (v16) {
            skipAssociatedTypes();
            skipViewFunctions();
        }
        int index = in.u8();
        if (errorType.isPresent()) {
            errors.put(index, new Errors(name, errorType.getAsInt()));
        }
        skipNotes();
    }

    private void readStorage(String pallet) {
        Map<String, Integer> items = new HashMap<>();
        storage.put(pallet, new Stored(in.name(), items));
        for (int left = in.count(); left > 0; left--) {
            int start = in.position();
            String item = in.name();
            items.put(item, start);
            boolean isEvents = item.equals("Events") && pallet.equals("System");
            in.skip(1);
            if (in.flag()) {
                in.skipText();
                in.index();
            }
            int valueType = in.index();
            if (isEvents) {
                eventsType = OptionalInt.of(valueType);
            }
            in.skipText();
            skipNotes();
        }
    }

    /** The type of the pallet's calls, events or errors. */
    private OptionalInt readEnum() {
        if (!in.flag()) {
            return OptionalInt.empty();
        }
        int type = in.index();
        for (int left = v16 ? in.count() : 0; left > 0; left--) {
            in.skip(1);
            skipDeprecation();
        }
        return OptionalInt.of(type);
    }

    private void readConstant(String pallet) {
        String name = pallet + "." + in.name();
        in.index();
        if (WANTED.contains(name)) {
            constants.put(name, in.bytes(in.count()));
        } else {
            in.skipText();
        }
        skipNotes();
    }

    private void skipAssociatedTypes() {
        for (int left = in.count(); left > 0; left--) {
            in.skipText();
            in.index();
            in.skipTexts();
        }
    }

    private void skipViewFunctions() {
        for (int left = in.count(); left > 0; left--) {
            in.skip(Digests.SIZE);
            in.skipText();
            for (int inputs = in.count(); inputs > 0; inputs--) {
                in.skipText();
                in.index();
            }
            in.index();
            skipNotes();
        }
    }

    private void skipNotes() {
        in.skipTexts();
        if (v16) {
            skipDeprecation();
        }
    }

    private void skipDeprecation() {
        int state = in.u8();
        if (state > DEPRECATED_WITH_NOTE) {
            throw in.damaged("has an unknown kind of deprecation");
        }
        if (state == DEPRECATED_WITH_NOTE) {
            in.skipText();
            in.skipOptionalText();
        }
    }
}
