package org.countersign.chains.stellar.codec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Soroban authorization entry.
 *
 * @param credentials null when the transaction's own signature stands for it
 * @param rootAt where the tree of calls starts in the bytes that were read
 */
public record Authorization(@Nullable Credentials credentials, Invocation root, int rootAt) {
    public static final int ADDRESS = 1;
    public static final int WITH_DELEGATES = 3;

    /**
     * The place for one address's signatures, from {@code start} to {@code end} in the bytes that were read.
     *
     * @param depth zero for the authorizing address, one for its delegates, and so on
     */
    public record Slot(Address address, ScValue signature, int start, int end, int depth) {
        static Slot read(Address address, XdrReader in, int depth) {
            int start = in.position();
            return new Slot(address, ScValue.read(in), start, in.position(), depth);
        }

        public boolean isEmpty() {
            return signature instanceof ScValue.Nothing || signature.equals(new ScValue.Items(List.of()));
        }
    }

    /** @param slots the authorizing address's, then its delegates' */
    public record Credentials(int type, long nonce, long lastLedger, List<Slot> slots) {
        public Address address() {
            return slots.get(0).address();
        }

        /** The last ledger comes just before the first signature. */
        int lastLedgerAt() {
            return slots.get(0).start() - XdrReader.WORD;
        }
    }

    static Authorization read(XdrReader in) {
        int type = in.choice("kind of credentials", 4);
        Credentials credentials = type == 0 ? null : readCredentials(type, in);
        int rootAt = in.position();
        return new Authorization(credentials, Invocation.read(in), rootAt);
    }

    private static Credentials readCredentials(int type, XdrReader in) {
        if (type != ADDRESS) {
            in.markBeyondApp();
        }
        Address address = Address.readSoroban(in);
        long nonce = in.i64();
        long lastLedger = in.u32();
        List<Slot> slots = new ArrayList<>(List.of(Slot.read(address, in, 0)));
        if (type == WITH_DELEGATES) {
            readDelegates(in, 1, slots);
        }
        return new Credentials(type, nonce, lastLedger, slots);
    }

    private static void readDelegates(XdrReader in, int depth, List<Slot> slots) {
        in.list("delegates", XdrReader.UNBOUNDED, same -> {
            Slot slot = Slot.read(Address.readSoroban(in), in, depth);
            slots.add(slot);
            readDelegates(in, depth + 1, slots);
            return slot;
        });
    }
}
