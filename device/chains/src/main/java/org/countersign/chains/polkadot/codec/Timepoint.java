package org.countersign.chains.polkadot.codec;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;

/** Where a multisig's call was proposed: a block, and the place of the extrinsic in it. */
public record Timepoint(long height, long index) {
    private static final Pattern TEXT = Pattern.compile("([0-9]{1,9})-([0-9]{1,9})");

    /** As explorers write an extrinsic's id. */
    public static Timepoint parse(String text) {
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    "bad-timepoint",
                    "A timepoint is a block's number, a hyphen and a place in that block, as in 1234567-2.",
                    "Copy it from the multisig's overview, or take the proposal's extrinsic id from an explorer.");
        }
        return new Timepoint(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)));
    }

    public static Timepoint of(Value value) {
        return new Timepoint(
                value.number("height").longValue(), value.number("index").longValue());
    }

    public String text() {
        return height + "-" + index;
    }
}
