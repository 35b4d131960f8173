package org.countersign.chains.stellar.screens;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.countersign.chains.Coin;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.codec.Price;
import org.jspecify.annotations.Nullable;

/** Numbers, times and flags as the app spells them. */
public final class AppFormat {
    /** The end of the year 262142, past which the app shows bare seconds. */
    private static final long LAST_DATE = 8_210_266_876_799L;

    private static final long ONE = 10_000_000;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT);

    private AppFormat() {}

    public static String amount(long stroops) {
        return grouped(BigInteger.valueOf(stroops), Asset.DECIMALS);
    }

    static String grouped(BigInteger units, int decimals) {
        StringBuilder text = new StringBuilder(new Coin("", decimals).plain(units.abs()));
        int point = text.indexOf(".");
        for (int comma = (point < 0 ? text.length() : point) - 3; comma > 0; comma -= 3) {
            text.insert(comma, ',');
        }
        return (units.signum() < 0 ? "-" : "") + text;
    }

    static String asset(Asset asset) {
        return asset.issuer() == null
                ? asset.code()
                : asset.code() + "@" + shortened(asset.issuer().toString());
    }

    static String shortened(String issuer) {
        return issuer.substring(0, 3) + ".." + issuer.substring(issuer.length() - 4);
    }

    /** From unsigned Unix seconds. */
    public static String time(long seconds) {
        return seconds < 0 || seconds > LAST_DATE
                ? Long.toUnsignedString(seconds)
                : TIME.format(LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC));
    }

    /** From unsigned seconds. Every unit below the largest is written, even when it is zero. */
    public static String duration(long seconds) {
        long days = Long.divideUnsigned(seconds, 86_400);
        long rest = Long.remainderUnsigned(seconds, 86_400);
        return (days > 0 ? grouped(BigInteger.valueOf(days), 0) + "d " : "")
                + (days > 0 || rest >= 3600 ? rest / 3600 + "h " : "")
                + (days > 0 || rest >= 60 ? rest / 60 % 60 + "m " : "")
                + rest % 60 + "s";
    }

    /** The app cuts a price at seven decimals. */
    static String price(Price price) {
        if (price.numerator() < 0 || price.denominator() <= 0) {
            throw new ScreenRows.Refused(Prediction.Verdict.UNDISPLAYABLE);
        }
        return amount(price.numerator() * ONE / price.denominator());
    }

    public static boolean cutsShort(Price price) {
        return price.numerator() * ONE % price.denominator() != 0;
    }

    /** The app drops unknown bits that come with known ones. */
    public static String flags(Flags set, long flags) {
        if (flags == 0) {
            return switch (set) {
                case ACCOUNT -> "None";
                case ALLOW_TRUST -> "UNAUTHORIZED";
                case TRUSTLINE -> "[none]";
            };
        }
        List<String> known = set.named(flags);
        return known.isEmpty() ? flags + " (unknown flags)" : String.join(", ", known);
    }

    /** Null for zero, which leaves a condition open. */
    public static @Nullable String unlessZero(long value, LongFunction<String> format) {
        return value == 0 ? null : format.apply(value);
    }
}
