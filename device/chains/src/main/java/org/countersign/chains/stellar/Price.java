package org.countersign.chains.stellar;

import java.math.BigDecimal;
import java.math.MathContext;

/** An exact fraction. */
record Price(int numerator, int denominator) {
    private static final long ONE = 10_000_000;

    static Price read(XdrReader in) {
        return new Price(in.i32(), in.i32());
    }

    /** The app cuts it at seven decimals. */
    String screen() {
        if (numerator < 0 || denominator <= 0) {
            throw new Screens.Refused(AppReview.Verdict.UNDISPLAYABLE);
        }
        return AppFormat.amount(numerator * ONE / denominator);
    }

    void explain(Sheet sheet, String label, String unit) {
        String fraction = numerator + "/" + denominator;
        if (numerator <= 0 || denominator <= 0) {
            sheet.text(label, fraction).willFail("a price is not above zero");
            return;
        }
        BigDecimal top = BigDecimal.valueOf(numerator);
        BigDecimal bottom = BigDecimal.valueOf(denominator);
        BigDecimal rounded = top.divide(bottom, new MathContext(10));
        boolean exact = rounded.multiply(bottom).compareTo(top) == 0;
        sheet.text(
                label,
                (exact ? "" : "about ") + rounded.stripTrailingZeros().toPlainString() + " " + unit + " (" + fraction
                        + ")");
        if (numerator * ONE % denominator != 0) {
            sheet.deviceNote("The Ledger cuts prices off after seven decimals.");
        }
    }
}
