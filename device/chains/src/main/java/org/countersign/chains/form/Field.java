package org.countersign.chains.form;

import java.util.List;
import java.util.stream.Stream;

/**
 * One input of a form, tool or option.
 *
 * @param id lower-case with hyphens; also its command-line option
 * @param choices for {@link Type#CHOICE}. A required choice starts empty; an optional one starts on the first
 * @param columns for {@link Type#ROWS}
 */
public record Field(String id, Type type, boolean required, List<String> choices, List<Field> columns) {
    /** The rows of recipients in a chain's first form, and their two columns. */
    public static final String PAYMENTS = "payments";

    public static final String TO = "to";
    public static final String AMOUNT = "amount";
    /** The field that a contact's default memo goes into. */
    public static final String MEMO = "memo";

    /** The choice that says how that memo is encoded, on a chain that has one. */
    public static final String MEMO_TYPE = "memo-type";

    /** The column that names a row's own asset, on a chain where one list can pay several. */
    public static final String ASSET = "asset";

    /** A flag that no form shows. With it, a node's help turns a payment to a missing account into its creation. */
    public static final String MAY_CREATE = "may-create";

    public enum Type {
        TEXT,
        ADDRESS,
        AMOUNT,
        NUMBER,
        CHOICE,
        FLAG,
        FILE,
        /** Several files; on the command line, a tool's arguments. */
        FILES,
        /** A table that the user adds rows to. */
        ROWS
    }

    public static Field required(String id, Type type) {
        return new Field(id, type, true, List.of(), List.of());
    }

    public static Field optional(String id, Type type) {
        return new Field(id, type, false, List.of(), List.of());
    }

    public static Field choice(String id, boolean required, List<String> choices) {
        return new Field(id, Type.CHOICE, required, choices, List.of());
    }

    public static Field rows(String id, Field... columns) {
        return new Field(id, Type.ROWS, true, List.of(), List.of(columns));
    }

    public static Field payments() {
        return rows(PAYMENTS, required(TO, Type.ADDRESS), required(AMOUNT, Type.AMOUNT));
    }

    /** The same with further columns, which a row may leave empty: {@link #ASSET}, {@link #MEMO_TYPE} and {@link #MEMO}. */
    public static Field paymentsWith(Field... details) {
        return rows(
                PAYMENTS,
                Stream.concat(payments().columns().stream(), Stream.of(details)).toArray(Field[]::new));
    }

    /** The key of one cell of a table in {@link Values}. */
    public static String cell(String table, int row, String column) {
        return table + "." + row + "." + column;
    }
}
