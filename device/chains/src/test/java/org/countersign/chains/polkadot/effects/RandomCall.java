package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.metadata.RuntimeTypes;
import org.countersign.chains.polkadot.metadata.TypeCode;
import org.countersign.chains.polkadot.metadata.TypeLeaf;

/** Fills a call with values of its types, preferring those that hold accounts, and notes each account that it writes. */
final class RandomCall {
    private static final int DEEPEST = 22;
    private static final Set<String> ACCOUNT_TYPES = Set.of("AccountId32", "AccountId20");
    private static final Set<String> ACCOUNT_JUNCTIONS = Set.of("AccountId32", "AccountKey20");

    /** An address in an asset's location names a token, not an account. */
    private static final Set<String> ASSET_FIELDS = Set.of("id", "asset1", "asset2", "path", "remote_fees_id");

    private final RuntimeTypes types;
    private final Random random;
    private final Map<Integer, Boolean> holdsAccount = new HashMap<>();
    private final List<byte[]> accounts = new ArrayList<>();
    private ScaleWriter out = new ScaleWriter();

    RandomCall(RuntimeTypes types, long seed) {
        this.types = types;
        random = new Random(seed);
    }

    /** Those of the call that was made last. */
    List<byte[]> accounts() {
        return accounts;
    }

    String make(TypeLeaf pallet, TypeLeaf call) {
        accounts.clear();
        out = new ScaleWriter().u8((int) pallet.number()).u8((int) call.number());
        writeFields(call, 0, false, false);
        return Hex.of(out.toBytes());
    }

    /** Leaving aside the calls nested in it. */
    boolean holdsAccount(TypeLeaf leaf) {
        return isAccount(leaf) || leaf.members().stream().anyMatch(member -> holdsAccount(member.type()));
    }

    private boolean holdsAccount(int type) {
        if (holdsAccount.putIfAbsent(type, false) == null
                && type != types.layout().call()) {
            holdsAccount.put(type, types.leaves(type).stream().anyMatch(this::holdsAccount));
        }
        return holdsAccount.get(type);
    }

    private static boolean isAccount(TypeLeaf leaf) {
        return ACCOUNT_JUNCTIONS.contains(leaf.name()) || leaf.path().stream().anyMatch(ACCOUNT_TYPES::contains);
    }

    private void write(int type, int depth, boolean inAccount, boolean inAsset) {
        List<TypeLeaf> leaves = types.leaves(type);
        if (leaves.isEmpty()) {
            writePrimitive(type);
            return;
        }
        TypeLeaf leaf = choose(leaves, depth);
        switch (leaf.shape()) {
            case SEQUENCE, ARRAY -> writeList(leaf, depth, inAccount, inAsset);
            default -> {
                if (leaf.shape() == TypeLeaf.Shape.VARIANT) {
                    out.u8((int) leaf.number());
                }
                writeFields(leaf, depth, isAccount(leaf), inAsset);
            }
        }
    }

    private void writeFields(TypeLeaf leaf, int depth, boolean isAccount, boolean inAsset) {
        for (TypeLeaf.Member member : leaf.members()) {
            write(member.type(), depth + 1, isAccount, inAsset || (!isAccount && ASSET_FIELDS.contains(member.name())));
        }
    }

    private TypeLeaf choose(List<TypeLeaf> leaves, int depth) {
        TypeLeaf first = leaves.get(0);
        if (first.path().contains("MultiAddress")) {
            return first;
        }
        if (depth > DEEPEST) {
            return leaves.stream()
                    .min(Comparator.comparing(leaf -> leaf.members().size()))
                    .orElseThrow();
        }
        List<TypeLeaf> choices = leaves.stream().filter(this::holdsAccount).toList();
        if (first.path().contains("Junctions")) {
            choices = leaves.subList(0, 3);
        } else if (choices.isEmpty() || random.nextInt(4) == 0) {
            choices = leaves;
        }
        return choices.get(random.nextInt(choices.size()));
    }

    private void writeList(TypeLeaf leaf, int depth, boolean inAccount, boolean inAsset) {
        int count = (int) leaf.number();
        if (leaf.shape() == TypeLeaf.Shape.SEQUENCE) {
            count = depth > DEEPEST ? 0 : 1 + random.nextInt(2);
            out.index(count);
        }
        if (leaf.element() != TypeCode.U8) {
            for (int index = 0; index < count; index++) {
                write(leaf.element(), depth + 1, false, inAsset);
            }
            return;
        }
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        out.bytes(bytes);
        if (inAccount && !inAsset) {
            accounts.add(bytes);
        }
    }

    /** Small numbers, which suit a location's parents and a vote's conviction too. */
    private void writePrimitive(int type) {
        BigInteger number = BigInteger.valueOf(random.nextInt(2));
        if (TypeCode.isCompact(type)) {
            out.compact(number);
        } else if (type < TypeCode.U8 || TypeCode.isUnsigned(type) || TypeCode.isSigned(type)) {
            out.unsigned(number, type < TypeCode.U8 ? 1 : TypeCode.size(type));
        }
    }
}
