package org.countersign.chains.stellar;

import org.jspecify.annotations.Nullable;

/** The operations that move no funds and change no one's powers. */
final class Housekeeping {
    private Housekeeping() {}

    record Inflation() implements Operation.Body {
        @Override
        public String title() {
            return "Inflation";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.type("Inflation");
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.willFail("Stellar no longer has inflation");
            return "run inflation";
        }
    }

    /** @param value null removes the entry */
    record Data(Bytes name, @Nullable Bytes value) implements Operation.Body {
        private static final int LONGEST = 64;

        static Data read(XdrReader in) {
            return new Data(readName(in), in.bool() ? in.opaque("a data value", LONGEST) : null);
        }

        static Bytes readName(XdrReader in) {
            return in.opaque("a data name", LONGEST);
        }

        @Override
        public String title() {
            return value == null ? "Remove data" : "Set data";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("manage data")
                    .add(value == null ? "Remove Data" : "Set Data", name.escaped())
                    .addIfPresent("Data Value", value == null ? null : value.escaped());
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.written("Name", name);
            if (value != null) {
                sheet.written("Value", value);
            }
            return (value == null ? "remove" : "set") + " the data entry " + name.quoted();
        }
    }

    record BumpSequence(long target) implements Operation.Body {
        /** Leaves an account fewer than four billion further transactions, which no honest use needs. */
        private static final long NEAR_THE_END = Long.MAX_VALUE - (1L << Integer.SIZE);

        @Override
        public String title() {
            return "Bump sequence";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("bump sequence").type("Bump Sequence").add("Bump To", target);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.text("New sequence number", target);
            if (target > NEAR_THE_END) {
                sheet.danger(
                        "sequence-exhausted",
                        "This takes " + account.base()
                                + " to the end of its sequence numbers. Once they run out, it can never be a transaction's source again.");
            }
            return "raise the sequence number to " + target;
        }
    }
}
