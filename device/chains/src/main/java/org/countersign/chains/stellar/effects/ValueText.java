package org.countersign.chains.stellar.effects;

import java.util.StringJoiner;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Executable;
import org.countersign.chains.stellar.codec.ScValue;
import org.countersign.chains.stellar.screens.AppFormat;

/** A contract's value in full, with its type. */
public final class ValueText implements ScValue.Visitor<String> {
    private ValueText() {}

    public static String of(ScValue value) {
        return value.accept(new ValueText());
    }

    public static String of(Executable executable) {
        Bytes code = executable.code();
        if (code == null) {
            return "the built-in asset contract";
        }
        return executable.owner() == null
                ? "the code " + code.hex()
                : "the code that " + executable.owner() + " keeps as " + code.quoted();
    }

    @Override
    public String flag(ScValue.Flag value) {
        return String.valueOf(value.value());
    }

    @Override
    public String nothing(ScValue.Nothing value) {
        return value.text();
    }

    @Override
    public String failure(ScValue.Failure value) {
        return "error " + value.type() + " " + value.value();
    }

    @Override
    public String whole(ScValue.Whole value) {
        return value.value() + " (" + value.type() + ")";
    }

    @Override
    public String time(ScValue.Time value) {
        return value.isDuration()
                ? AppFormat.duration(value.seconds()) + " (duration)"
                : AppFormat.time(value.seconds()) + " (time)";
    }

    @Override
    public String blob(ScValue.Blob value) {
        return "0x" + value.value().hex() + " (bytes)";
    }

    @Override
    public String words(ScValue.Words value) {
        return value.value().quoted() + " (" + value.type() + ")";
    }

    @Override
    public String reference(ScValue.Reference value) {
        return value.address().toString();
    }

    @Override
    public String items(ScValue.Items value) {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        value.items().forEach(item -> text.add(of(item)));
        return text.toString();
    }

    @Override
    public String pairs(ScValue.Pairs value) {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        value.entries().forEach(entry -> text.add(of(entry.getKey()) + ": " + of(entry.getValue())));
        return text.toString();
    }

    @Override
    public String instance(ScValue.Instance value) {
        return "instance of " + of(value.executable()) + " with " + of(value.storage());
    }

    @Override
    public String storageKey(ScValue.StorageKey value) {
        return value.nonce() == null ? "instance" : "nonce " + value.nonce();
    }
}
