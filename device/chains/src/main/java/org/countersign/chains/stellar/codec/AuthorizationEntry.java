package org.countersign.chains.stellar.codec;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Hashes;

/** An authorization that came alone, to be signed for an address. It keeps the bytes that it was read from. */
public record AuthorizationEntry(byte[] bytes, Authorization.Credentials credentials, Invocation root, int rootAt) {
    /** The tag of the preimage that app 6.0.0 knows. */
    public static final int PREIMAGE = 9;

    /** The tag of protocol 27's preimage, which also holds the address. */
    public static final int PREIMAGE_WITH_ADDRESS = 10;

    private static final int SLOT_LEAD = Long.BYTES + XdrReader.WORD;

    public static AuthorizationEntry read(byte[] bytes) {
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
    public AuthorizationEntry expiringAfter(long lastLedger) {
        return read(ByteBuffer.wrap(bytes.clone())
                .putInt(credentials.lastLedgerAt(), (int) lastLedger)
                .array());
    }

    /** What is hashed. Protocol 27's credentials add the address, which stands between their tag and the nonce. */
    public byte[] preimage(StellarNetwork network) {
        boolean bound = credentials.type() != Authorization.ADDRESS;
        XdrWriter out = new XdrWriter()
                .i32(bound ? PREIMAGE_WITH_ADDRESS : PREIMAGE)
                .raw(network.id())
                .i64(credentials.nonce())
                .i32((int) credentials.lastLedger());
        if (bound) {
            out.raw(bytes, XdrReader.WORD, credentials.slots().get(0).start() - SLOT_LEAD);
        }
        return out.raw(bytes, rootAt, bytes.length).bytes();
    }

    public Signatures signatures() {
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
    public Authorization.Slot slotOf(Address key) {
        List<Authorization.Slot> slots = credentials.slots();
        return slots.stream()
                .filter(slot -> slot.address().equals(key))
                .findFirst()
                .orElse(slots.get(0));
    }

    /** The signatures that a new one by this key joins. */
    public List<EntrySignatures.Pair> besides(Address key) {
        Authorization.Slot slot = slotOf(key);
        return EntrySignatures.of(slot)
                .orElseThrow(() -> new InputException(
                        "unsupported-signature",
                        "The signature of " + slot.address()
                                + " is not in an ordinary account's form, the only one that Countersign can write.",
                        "Sign it in the wallet that was made for that account."));
    }

    /** In Base64, with one more signature. */
    public String signed(Address key, byte[] signature) {
        Authorization.Slot slot = slotOf(key);
        List<EntrySignatures.Pair> pairs = new ArrayList<>(besides(key));
        pairs.add(new EntrySignatures.Pair(key, new Bytes(signature)));
        XdrWriter out = EntrySignatures.write(new XdrWriter().raw(bytes, 0, slot.start()), pairs);
        return Base64.getEncoder()
                .encodeToString(out.raw(bytes, slot.end(), bytes.length).bytes());
    }
}
