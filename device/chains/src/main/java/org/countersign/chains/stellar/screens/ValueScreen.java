package org.countersign.chains.stellar.screens;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.ScValue;

/** A contract's value as the app spells it. */
final class ValueScreen implements ScValue.Visitor<String> {
    private ValueScreen() {}

    /** On a row of its own. */
    static String of(ScValue value) {
        return value.accept(new ValueScreen());
    }

    /** Inside a vector or map, where whatever is not JSON already is quoted. */
    private static String json(ScValue value) {
        if (value instanceof ScValue.Nothing) {
            return "null";
        }
        boolean isJson = value instanceof ScValue.Flag
                || value instanceof ScValue.Failure
                || value instanceof ScValue.Items
                || value instanceof ScValue.Pairs;
        return isJson ? of(value) : Bytes.quote(of(value));
    }

    @Override
    public String flag(ScValue.Flag value) {
        return String.valueOf(value.value());
    }

    @Override
    public String nothing(ScValue.Nothing value) {
        return "[void]";
    }

    @Override
    public String failure(ScValue.Failure value) {
        return "{\"error_type\":\"" + value.type() + "\",\"error_value\":" + value.value() + "}";
    }

    @Override
    public String whole(ScValue.Whole value) {
        return AppFormat.grouped(value.value(), 0);
    }

    @Override
    public String time(ScValue.Time value) {
        return value.isDuration() ? AppFormat.duration(value.seconds()) : AppFormat.time(value.seconds());
    }

    @Override
    public String blob(ScValue.Blob value) {
        return value.value().escaped();
    }

    @Override
    public String words(ScValue.Words value) {
        return value.value().escaped();
    }

    @Override
    public String reference(ScValue.Reference value) {
        return value.address().toString();
    }

    @Override
    public String items(ScValue.Items value) {
        StringJoiner json = new StringJoiner(",", "[", "]");
        value.items().forEach(item -> json.add(json(item)));
        return json.toString();
    }

    /** The app sorts the keys as text, and keeps the last of those that read alike. */
    @Override
    public String pairs(ScValue.Pairs value) {
        Map<String, String> sorted = new TreeMap<>();
        for (Map.Entry<ScValue, ScValue> entry : value.entries()) {
            String key = of(entry.getKey());
            // A map used as a key doubles its escapes at every level.
            if (key.length() > AppMemory.HEAP) {
                throw new ScreenRows.Refused(Prediction.Verdict.OUT_OF_MEMORY);
            }
            sorted.put(key, json(entry.getValue()));
        }
        StringJoiner json = new StringJoiner(",", "{", "}");
        sorted.forEach((key, item) -> json.add(Bytes.quote(key) + ":" + item));
        return json.toString();
    }

    @Override
    public String instance(ScValue.Instance value) {
        return "[ContractInstance]";
    }

    @Override
    public String storageKey(ScValue.StorageKey value) {
        return value.nonce() == null ? "[LedgerKeyContractInstance]" : "[LedgerKeyNonce]";
    }
}
