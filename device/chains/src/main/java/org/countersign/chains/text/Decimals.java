package org.countersign.chains.text;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.countersign.chains.InputException;

/** Typed numbers, read alike in every locale. A lone point is always the decimal point. */
public final class Decimals {
    private static final int LONGEST = 100;
    private static final Pattern PLAIN = Pattern.compile("[0-9]+[.,]?[0-9]*|[.,][0-9]+");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9][0-9]{0,2},[0-9]{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9][0-9]{0,2}([,. '])[0-9]{3}(?:\\2[0-9]{3})*)(?:(?!\\2)[.,]([0-9]+))?");

    private static final Pattern SCIENTIFIC = Pattern.compile("([0-9](?:[.,][0-9]{1,30})?)[Ee]([+-]?[0-9]{1,2})");

    /** A spreadsheet's scientific format rounds to this many digits, unless it is told to keep more. */
    private static final int DIGITS_OF_A_ROUNDED_NUMBER = 3;

    /** From this power of ten on, a spreadsheet rounds a number of its own accord. */
    private static final int ROUNDED_FROM_EXPONENT = 11;

    private Decimals() {}

    /**
     * A spreadsheet's number such as 1.2505E+03 in plain digits, and any other text as it is. One whose digits stop
     * before the units, as those of a rounded number do, is refused.
     */
    public static String withoutExponent(String cell) {
        Matcher parts = SCIENTIFIC.matcher(cell);
        if (!parts.matches()) {
            return cell;
        }
        int exponent = Integer.parseInt(parts.group(2));
        BigDecimal number = new BigDecimal(parts.group(1).replace(',', '.')).scaleByPowerOfTen(exponent);
        if (number.scale() < 0
                && (number.precision() >= DIGITS_OF_A_ROUNDED_NUMBER || exponent >= ROUNDED_FROM_EXPONENT)) {
            throw new InputException(
                    "rounded-amount",
                    Visible.quote(cell) + " lacks its last digits, so a spreadsheet may have rounded it.",
                    "Format the column as a number with all of its decimals, and save the list again.");
        }
        return number.toPlainString();
    }

    /** A number of zero or more. */
    public static BigDecimal parse(String typed) {
        String text = typed.length() > LONGEST ? "" : western(Text.strip(typed));
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new InputException(
                    "ambiguous-amount",
                    Visible.quote(typed) + " could mean " + text.replace(",", "") + " or "
                            + new BigDecimal(text.replace(',', '.'))
                                    .stripTrailingZeros()
                                    .toPlainString() + ".",
                    "Write it with no thousands separator, and a point for decimals.");
        }
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            return new BigDecimal(
                    grouped.group(1).replace(grouped.group(2), "") + "." + requireNonNullElse(grouped.group(3), ""));
        }
        throw new InputException(
                "bad-amount",
                Visible.quote(typed) + (text.startsWith("-") ? " is negative." : " is not a number."),
                "Write digits with a point for decimals, as in 12.5.");
    }

    public static BigInteger whole(String typed) {
        String digits = western(Text.withoutSpace(typed));
        if (!digits.matches("[0-9]{1," + LONGEST + "}")) {
            throw new InputException(
                    "bad-number", Visible.quote(typed) + " is not a whole number.", "Write digits only.");
        }
        return new BigInteger(digits);
    }

    /** Other scripts' digits and separators, as their ASCII equals. */
    private static String western(String text) {
        StringBuilder ascii = new StringBuilder();
        text.chars()
                .forEach(character -> ascii.appendCodePoint(
                        switch (character) {
                            case '\u066b', '\uff0e' -> '.';
                            case '\uff0c' -> ',';
                            case '\u066c', '\u2019' -> '\'';
                            default -> {
                                if (Character.isDigit(character)) {
                                    yield '0' + Character.digit(character, 10);
                                }
                                yield Character.isSpaceChar(character) ? ' ' : character;
                            }
                        }));
        return ascii.toString();
    }
}
