package org.countersign.chains.stellar;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.form.Values;

/** An authorization that came alone, to be signed for an address. It keeps the bytes that it was read from. */
record AuthorizationEntry(byte[] bytes, Authorization.Credentials credentials, Invocation root, int rootAt) {
    /** The option that gives the last ledger, where the entry leaves it unset. */
    static final String VALID_UNTIL = "valid-until";

    private static final long LAST_LEDGER = 0xffff_ffffL;
    private static final int SLOT_LEAD = Long.BYTES + XdrReader.WORD;

    static AuthorizationEntry read(byte[] bytes) {
        XdrReader in = new XdrReader(bytes, "The authorization entry");
        Authorization entry = Authorization.read(in);
        in.end();
        if (entry.credentials() == null) {
            throw new InputException(
                    "needs-no-signature",
                    "This authorization entry rests on the signature of its transaction, and takes none of its own.",
                    "Sign the transaction that holds it.");
        }
        long signatures = entry.credentials().slots().stream()
                .mapToLong(slot -> EntrySignatures.of(slot).map(List::size).orElse(0))
                .sum();
        if (signatures > Envelope.MOST_SIGNATURES * 5) {
            throw InputException.malformed("The authorization entry holds more than 100 signatures.");
        }
        return new AuthorizationEntry(bytes, entry.credentials(), entry.root(), entry.rootAt());
    }

    /** The expiry is signed too, so it is written in and read back before anything is shown. */
    AuthorizationEntry withExpiry(Values values) {
        long own = credentials.lastLedger();
        if (!values.has(VALID_UNTIL)) {
            if (own == 0) {
                throw values.refuse(
                        VALID_UNTIL,
                        "expiry-needed",
                        "This authorization does not say at which ledger it expires.",
                        "Give the last ledger (--valid-until): the newest in a block explorer, plus about 720 for each hour.");
            }
            return this;
        }
        long wanted = values.number(VALID_UNTIL, 1, LAST_LEDGER);
        if (own != 0 && own != wanted) {
            throw values.refuse(
                    VALID_UNTIL,
                    "expiry-already-set",
                    "This authorization is already set to expire after ledger " + own + ".",
                    "Leave the last ledger out, or ask its maker for a new entry.");
        }
        return read(ByteBuffer.wrap(bytes.clone())
                .putInt(credentials.lastLedgerAt(), (int) wanted)
                .array());
    }

    /** What is hashed. Protocol 27's credentials add the address, which stands between their tag and the nonce. */
    byte[] preimage(StellarNetwork network) {
        boolean bound = credentials.type() != Authorization.ADDRESS;
        XdrWriter out = new XdrWriter()
                .i32(bound ? AppReview.AUTHORIZATION_WITH_ADDRESS : AppReview.AUTHORIZATION)
                .raw(network.id())
                .i64(credentials.nonce())
                .i32((int) credentials.lastLedger());
        if (bound) {
            out.raw(bytes, XdrReader.WORD, credentials.slots().get(0).start() - SLOT_LEAD);
        }
        return out.raw(bytes, rootAt, bytes.length).bytes();
    }

    Signatures signatures() {
        Map<StellarNetwork, byte[]> digests = new EnumMap<>(StellarNetwork.class);
        return new Signatures(
                credentials.slots().stream()
                        .flatMap(slot -> EntrySignatures.of(slot).orElse(List.of()).stream())
                        .map(pair -> Signatures.Finding.judge(
                                new Envelope.Signature(pair.key().hint(), pair.signature()),
                                List.of(pair.key()),
                                network -> digests.computeIfAbsent(network, same -> Hashes.sha256(preimage(same)))))
                        .toList(),
                List.of());
    }

    /** A delegate signs in its own place, and anyone else as a signer of the authorizing address. */
    Authorization.Slot slotOf(Address key) {
        List<Authorization.Slot> slots = credentials.slots();
        return slots.stream()
                .filter(slot -> slot.address().equals(key))
                .findFirst()
                .orElse(slots.get(0));
    }

    /** The signatures that a new one by this key joins. */
    List<EntrySignatures.Pair> besides(Address key) {
        Authorization.Slot slot = slotOf(key);
        return EntrySignatures.of(slot)
                .orElseThrow(() -> new InputException(
                        "unsupported-signature",
                        "The signature of " + slot.address()
                                + " is not in an ordinary account's form, the only one that Countersign can write.",
                        "Sign it in the wallet that was made for that account."));
    }

    /** In Base64, with one more signature. */
    String signed(Address key, byte[] signature) {
        Authorization.Slot slot = slotOf(key);
        List<EntrySignatures.Pair> pairs = new ArrayList<>(besides(key));
        pairs.add(new EntrySignatures.Pair(key, new Bytes(signature)));
        XdrWriter out = EntrySignatures.write(new XdrWriter().raw(bytes, 0, slot.start()), pairs);
        return Base64.getEncoder()
                .encodeToString(out.raw(bytes, slot.end(), bytes.length).bytes());
    }
}
