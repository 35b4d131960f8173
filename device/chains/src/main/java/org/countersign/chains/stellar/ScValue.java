package org.countersign.chains.stellar;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A value that a contract takes or stores. */
sealed interface ScValue {
    int BYTES = 13;
    int SYMBOL = 15;
    int VECTOR = 16;
    int MAP = 17;
    int LONGEST_SYMBOL = 32;

    /** All of it, with its type. */
    String text();

    /** As the Ledger shows it on a row of its own. */
    String screen();

    /** As the Ledger shows it inside a vector or map. */
    default String json() {
        return AppFormat.quote(screen());
    }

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

    /** A value that the Ledger shows as JSON wherever it stands. */
    sealed interface Structured extends ScValue {
        @Override
        default String json() {
            return screen();
        }
    }

    record Flag(boolean value) implements Structured {
        @Override
        public String text() {
            return String.valueOf(value);
        }

        @Override
        public String screen() {
            return text();
        }
    }

    record Nothing(String text) implements ScValue {
        @Override
        public String screen() {
            return "[void]";
        }

        @Override
        public String json() {
            return "null";
        }
    }

    /** @param value JSON: a contract's own number, or the name of one of the host's codes */
    record Failure(String type, String value) implements Structured {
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
                            : AppFormat.quote(CODES.get(in.choice("error code", CODES.size()))));
        }

        @Override
        public String text() {
            return "error " + type + " " + value;
        }

        @Override
        public String screen() {
            return "{\"error_type\":\"" + type + "\",\"error_value\":" + value + "}";
        }
    }

    record Whole(String type, BigInteger value) implements ScValue {
        static Whole read(String type, XdrReader in, int length) {
            byte[] bytes = in.fixed(length).array();
            return new Whole(type, type.startsWith("i") ? new BigInteger(bytes) : new BigInteger(1, bytes));
        }

        @Override
        public String text() {
            return value + " (" + type + ")";
        }

        @Override
        public String screen() {
            return AppFormat.grouped(value, 0);
        }
    }

    record Time(boolean isDuration, long seconds) implements ScValue {
        @Override
        public String text() {
            return screen() + (isDuration ? " (duration)" : " (time)");
        }

        @Override
        public String screen() {
            return isDuration ? AppFormat.duration(seconds) : AppFormat.time(seconds);
        }
    }

    record Blob(Bytes value) implements ScValue {
        @Override
        public String text() {
            return "0x" + value.hex() + " (bytes)";
        }

        @Override
        public String screen() {
            return value.escaped();
        }
    }

    record Words(String type, Bytes value) implements ScValue {
        @Override
        public String text() {
            return value.quoted() + " (" + type + ")";
        }

        @Override
        public String screen() {
            return value.escaped();
        }
    }

    record Reference(Address address) implements ScValue {
        @Override
        public String text() {
            return address.toString();
        }

        @Override
        public String screen() {
            return text();
        }
    }

    record Items(List<ScValue> items) implements Structured {
        @Override
        public String text() {
            StringJoiner text = new StringJoiner(", ", "[", "]");
            items.forEach(item -> text.add(item.text()));
            return text.toString();
        }

        @Override
        public String screen() {
            StringJoiner json = new StringJoiner(",", "[", "]");
            items.forEach(item -> json.add(item.json()));
            return json.toString();
        }
    }

    record Pairs(List<Map.Entry<ScValue, ScValue>> entries) implements Structured {
        @Override
        public String text() {
            StringJoiner text = new StringJoiner(", ", "{", "}");
            entries.forEach(entry ->
                    text.add(entry.getKey().text() + ": " + entry.getValue().text()));
            return text.toString();
        }

        /** The app sorts the keys as text, and keeps the last of those that read alike. */
        @Override
        public String screen() {
            Map<String, String> sorted = new TreeMap<>();
            for (Map.Entry<ScValue, ScValue> entry : entries) {
                String key = entry.getKey().screen();
                // A map used as a key doubles its escapes at every level.
                if (key.length() > AppMemory.HEAP) {
                    throw new Screens.Refused(AppReview.Verdict.OUT_OF_MEMORY);
                }
                sorted.put(key, entry.getValue().json());
            }
            StringJoiner json = new StringJoiner(",", "{", "}");
            sorted.forEach((key, value) -> json.add(AppFormat.quote(key) + ":" + value));
            return json.toString();
        }
    }

    record Instance(Executable executable, ScValue storage) implements ScValue {
        @Override
        public String text() {
            return "instance of " + executable.text() + " with " + storage.text();
        }

        @Override
        public String screen() {
            return "[ContractInstance]";
        }
    }

    /** @param nonce null for the key of a contract's instance */
    record StorageKey(@Nullable Long nonce) implements ScValue {
        @Override
        public String text() {
            return nonce == null ? "instance" : "nonce " + nonce;
        }

        @Override
        public String screen() {
            return nonce == null ? "[LedgerKeyContractInstance]" : "[LedgerKeyNonce]";
        }
    }
}
