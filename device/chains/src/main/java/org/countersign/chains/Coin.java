package org.countersign.chains;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.countersign.chains.text.Decimals;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** A coin or token. Amounts are whole numbers of its base units. */
public record Coin(String ticker, int decimals) {
    /** Plain digits: no grouping, no trailing zeros. */
    public String plain(BigInteger units) {
        // Not by BigDecimal, whose first use on Java 25 takes a fifth of a command's time.
        String digits = units.abs().toString();
        String padded = "0".repeat(Math.max(0, decimals + 1 - digits.length())) + digits;
        int point = padded.length() - decimals;
        int end = padded.length();
        while (end > point && padded.charAt(end - 1) == '0') {
            end--;
        }
        return (units.signum() < 0 ? "-" : "")
                + padded.substring(0, point)
                + (end > point ? "." : "")
                + padded.substring(point, end);
    }

    public String format(BigInteger units) {
        return plain(units) + " " + ticker;
    }

    public String format(long units) {
        return format(BigInteger.valueOf(units));
    }

    /** Reads an amount as people type it. It is never guessed or rounded. */
    public BigInteger parse(String text) {
        String number = Text.strip(text);
        if (number.regionMatches(true, number.length() - ticker.length(), ticker, 0, ticker.length())) {
            number = number.substring(0, number.length() - ticker.length());
        }
        BigDecimal amount = Decimals.parse(number).stripTrailingZeros();
        if (amount.scale() > decimals) {
            throw new InputException(
                    "too-many-decimals",
                    Visible.quote(text) + " has more than " + decimals + " decimals, the most that " + ticker + " has.",
                    "Round it yourself.");
        }
        return amount.movePointRight(decimals).toBigIntegerExact();
    }
}
