package org.countersign.chains.stellar.codec;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value that a contract takes or stores. */
public sealed interface ScValue {
    int BYTES = 13;
    int SYMBOL = 15;
    int VECTOR = 16;
    int MAP = 17;
    int LONGEST_SYMBOL = 32;

    interface Visitor<R> {
        R flag(Flag value);

        R nothing(Nothing value);

        R failure(Failure value);

        R whole(Whole value);

        R time(Time value);

        R blob(Blob value);

        R words(Words value);

        R reference(Reference value);

        R items(Items value);

        R pairs(Pairs value);

        R instance(Instance value);

        R storageKey(StorageKey value);
    }

    <R> R accept(Visitor<R> visitor);

    static ScValue read(XdrReader in) {
        int tag = in.i32();
        return switch (tag) {
            case 0 -> new Flag(in.bool());
            case 1 -> new Nothing("void");
            case 2 -> Failure.read(in);
            case 3 -> Whole.read("u32", in, 4);
            case 4 -> Whole.read("i32", in, 4);
            case 5 -> Whole.read("u64", in, 8);
            case 6 -> Whole.read("i64", in, 8);
            case 7 -> new Time(false, in.i64());
            case 8 -> new Time(true, in.i64());
            case 9 -> Whole.read("u128", in, 16);
            case 10 -> Whole.read("i128", in, 16);
            case 11 -> Whole.read("u256", in, 32);
            case 12 -> Whole.read("i256", in, 32);
            case BYTES -> new Blob(in.opaque("a value", XdrReader.UNBOUNDED));
            case 14 -> new Words("string", in.opaque("a string", XdrReader.UNBOUNDED));
            case SYMBOL -> new Words("symbol", in.opaque("a symbol", LONGEST_SYMBOL));
            case VECTOR -> in.bool() ? new Items(readList(in)) : new Nothing("no vector");
            case MAP -> readMap(in);
            case 18 -> new Reference(Address.readSoroban(in));
            case 19 -> new Instance(Executable.read(in), readMap(in));
            case 20 -> new StorageKey(null);
            case 21 -> new StorageKey(in.i64());
            case 22 -> {
                in.markBeyondApp();
                yield new Words("executable tag", in.opaque("a tag", XdrReader.UNBOUNDED));
            }
            default -> throw in.unknown("kind of contract value", tag);
        };
    }

    static List<ScValue> readList(XdrReader in) {
        return in.list("values", XdrReader.UNBOUNDED, ScValue::read);
    }

    private static ScValue readMap(XdrReader in) {
        return in.bool()
                ? new Pairs(in.list("map entries", XdrReader.UNBOUNDED, same -> Map.entry(read(same), read(same))))
                : new Nothing("no map");
    }

    record Flag(boolean value) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.flag(this);
        }
    }

    record Nothing(String text) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.nothing(this);
        }
    }

    /** @param value a contract's own number, or the quoted name of one of the host's codes */
    record Failure(String type, String value) implements ScValue {
        private static final List<String> TYPES = List.of(
                "Contract", "WasmVm", "Context", "Storage", "Object", "Crypto", "Events", "Budget", "Value", "Auth");
        private static final List<String> CODES = List.of(
                "ArithDomain",
                "IndexBounds",
                "InvalidInput",
                "MissingValue",
                "ExistingValue",
                "ExceededLimit",
                "InvalidAction",
                "InternalError",
                "UnexpectedType",
                "UnexpectedSize");

        static Failure read(XdrReader in) {
            int type = in.choice("kind of error", TYPES.size());
            return new Failure(
                    TYPES.get(type),
                    type == 0
                            ? Long.toString(in.u32())
                            : Bytes.quote(CODES.get(in.choice("error code", CODES.size()))));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.failure(this);
        }
    }

    record Whole(String type, BigInteger value) implements ScValue {
        static Whole read(String type, XdrReader in, int length) {
            byte[] bytes = in.fixed(length).array();
            return new Whole(type, type.startsWith("i") ? new BigInteger(bytes) : new BigInteger(1, bytes));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.whole(this);
        }
    }

    record Time(boolean isDuration, long seconds) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.time(this);
        }
    }

    record Blob(Bytes value) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.blob(this);
        }
    }

    record Words(String type, Bytes value) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.words(this);
        }
    }

    record Reference(Address address) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.reference(this);
        }
    }

    record Items(List<ScValue> items) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.items(this);
        }
    }

    record Pairs(List<Map.Entry<ScValue, ScValue>> entries) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pairs(this);
        }
    }

    record Instance(Executable executable, ScValue storage) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.instance(this);
        }
    }

    /** @param nonce null for the key of a contract's instance */
    record StorageKey(@Nullable Long nonce) implements ScValue {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.storageKey(this);
        }
    }
}
