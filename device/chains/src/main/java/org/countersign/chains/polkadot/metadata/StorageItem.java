package org.countersign.chains.polkadot.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.codec.XxHash;
import org.jspecify.annotations.Nullable;

/** One value or map in a runtime's storage, with the hashers and types that the metadata gives it. */
public final class StorageItem {
    /** In the order of their indices in the metadata. */
    private enum Hasher {
        BLAKE2_128(16, false),
        BLAKE2_256(32, false),
        BLAKE2_128_CONCAT(16, true),
        TWOX_128(16, false),
        TWOX_256(32, false),
        TWOX_64_CONCAT(8, true),
        IDENTITY(0, true);

        private final int length;
        private final boolean keepsKey;

        Hasher(int length, boolean keepsKey) {
            this.length = length;
            this.keepsKey = keepsKey;
        }

        byte[] hash(byte[] key) {
            return switch (this) {
                case BLAKE2_128, BLAKE2_128_CONCAT -> Digests.blake2Short(key);
                case BLAKE2_256 -> Digests.blake2(key);
                case TWOX_128, TWOX_256, TWOX_64_CONCAT, IDENTITY -> XxHash.twox(key, length / Long.BYTES);
            };
        }
    }

    /** One part of a map's key. */
    public sealed interface Key {
        /** It is written as wide as the runtime has it. */
        record Whole(long number) implements Key {}

        /** An account or a hash. */
        record Raw(byte[] bytes) implements Key {}
    }

    private static final List<Hasher> HASHERS = List.of(Hasher.values());

    private final byte[] prefix;
    private final List<Hasher> hashers;
    private final byte @Nullable [] fallback;

    /** The value stands in the place of the call, and the key in that of the address. */
    private final RuntimeTypes types;

    private StorageItem(byte[] prefix, List<Hasher> hashers, byte @Nullable [] fallback, RuntimeTypes types) {
        this.prefix = prefix;
        this.hashers = hashers;
        this.fallback = fallback;
        this.types = types;
    }

    /** The reader stands at the item's name, and the prefix is its pallet's. */
    static StorageItem read(MetadataTypeList table, String palletPrefix, ScaleReader in) {
        byte[] prefix = new ScaleWriter()
                .bytes(XxHash.twox(palletPrefix.getBytes(UTF_8), 2))
                .bytes(XxHash.twox(in.name().getBytes(UTF_8), 2))
                .toBytes();
        boolean hasDefault = in.flag();
        boolean isMap = in.flag();
        List<Hasher> hashers = isMap ? in.list(() -> hasher(in)) : List.of();
        int first = in.index();
        int value = isMap ? in.index() : first;
        byte[] fallback = in.bytes(in.count());
        return new StorageItem(
                prefix,
                hashers,
                hasDefault ? fallback : null,
                LeafEncoder.types(table, new ExtrinsicLayout(first, value, value, List.of())));
    }

    private static Hasher hasher(ScaleReader in) {
        int index = in.u8();
        if (index >= HASHERS.size()) {
            throw in.damaged("has an unknown kind of hasher");
        }
        return HASHERS.get(index);
    }

    /** With fewer parts than the map has, it is what all keys under those parts start with. */
    public byte[] key(List<Key> parts) {
        if (parts.size() > hashers.size()) {
            throw Value.unexpected();
        }
        ScaleWriter out = new ScaleWriter().bytes(prefix);
        for (int index = 0; index < parts.size(); index++) {
            byte[] part = encode(parts.get(index), keyType(index));
            out.bytes(hashers.get(index).hash(part));
            if (hashers.get(index).keepsKey) {
                out.bytes(part);
            }
        }
        return out.toBytes();
    }

    /** The last part of a whole key. */
    public Value lastOf(byte[] key) {
        if (hashers.isEmpty() || !hashers.stream().allMatch(hasher -> hasher.keepsKey)) {
            throw Value.unexpected();
        }
        ScaleReader in = new ScaleReader(key, "A storage key");
        in.skip(prefix.length);
        List<Value> parts = new ArrayList<>();
        for (Hasher hasher : hashers) {
            in.skip(hasher.length);
            parts.add(new ValueDecoder(types, in).read(keyType(parts.size())));
        }
        in.end();
        return parts.get(parts.size() - 1);
    }

    public Value value(byte[] stored) {
        return decode(types.layout().call(), stored);
    }

    /** What the runtime reads where nothing is stored. */
    public Optional<Value> fallback() {
        return Optional.ofNullable(fallback).map(this::value);
    }

    private byte[] encode(Key part, int type) {
        if (part instanceof Key.Raw raw) {
            decode(type, raw.bytes());
            return raw.bytes();
        }
        BigInteger number = BigInteger.valueOf(((Key.Whole) part).number());
        if (!TypeCode.isUnsigned(type) || number.bitLength() > Byte.SIZE * TypeCode.size(type)) {
            throw Value.unexpected();
        }
        return new ScaleWriter().unsigned(number, TypeCode.size(type)).toBytes();
    }

    private int keyType(int index) {
        int whole = types.layout().address();
        return hashers.size() == 1
                ? whole
                : types.leaves(whole).stream()
                        .filter(leaf -> leaf.members().size() == hashers.size())
                        .findFirst()
                        .orElseThrow(Value::unexpected)
                        .members()
                        .get(index)
                        .type();
    }

    private Value decode(int type, byte[] bytes) {
        ScaleReader in = new ScaleReader(bytes, "A stored value");
        Value value = new ValueDecoder(types, in).read(type);
        in.end();
        return value;
    }
}
