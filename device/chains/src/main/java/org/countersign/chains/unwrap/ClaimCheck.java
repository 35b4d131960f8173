package org.countersign.chains.unwrap;

import java.math.BigDecimal;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * Compares claims with a review that was made from the bytes alone.
 *
 * @param signers who signs or has signed, as far as that is known
 * @param id the transaction's, if it is signed
 */
record ClaimCheck(
        Chain chain,
        Review review,
        List<String> signers,
        @Nullable String id) {
    Optional<Warning> contradiction(Claim claim) {
        String value = claim.value();
        boolean holds =
                switch (claim.topic()) {
                    case ID -> isId(value);
                    case RECIPIENT -> isAmong(value, paid());
                    case SENDER -> review.effects().signer().address().isEmpty() || isAmong(value, acting());
                    case SIGNER -> signers.isEmpty() || isAmong(value, Stream.concat(signers.stream(), signingFor()));
                    case AMOUNT -> isAmount(value);
                    case ASSET -> isAsset(value);
                    case MEMO -> isMemo(value);
                    case NETWORK, NODE, OTHER -> true;
                };
        return holds
                ? Optional.empty()
                : Optional.of(
                        new Warning(
                                Warning.Severity.CAUTION,
                                "claim-differs",
                                "The text that came with this gives " + Visible.quote(claim.name()) + " as "
                                        + Visible.quote(value)
                                        + ", which does not match what is signed. Go by this review, and ask its maker why they differ."));
    }

    /** Requests and records have short ids of their own. */
    private boolean isId(String value) {
        String digits = value.toLowerCase(Locale.ROOT).replaceFirst("^0x", "");
        return !digits.matches("\\p{XDigit}{64}")
                || (id != null && id.endsWith(digits))
                || review.fields().stream()
                        .anyMatch(row ->
                                row.kind() == Row.Kind.CODE && row.value().endsWith(digits));
    }

    private Stream<String> paid() {
        return review.effects().all().stream().flatMap(effect -> effect.counterparties().stream());
    }

    private Stream<String> acting() {
        return Stream.concat(
                signingFor(),
                review.fields().stream()
                        .filter(row -> row.kind() == Row.Kind.ADDRESS)
                        .map(Row::value));
    }

    /** A co-signer signs for another's account, and a wrapper may name either. */
    private Stream<String> signingFor() {
        return review.effects().signer().address().stream();
    }

    /** A name, unlike an address, cannot be compared. */
    private boolean isAmong(String value, Stream<String> addresses) {
        String address = value.substring(value.lastIndexOf(':') + 1);
        return !address.matches("[0-9A-Za-z]{26,}")
                || addresses.map(this::canonical).anyMatch(canonical(address)::equals);
    }

    private String canonical(String address) {
        try {
            return chain.keys().canonical(review.network(), address);
        } catch (InputException noAccount) {
            return address;
        }
    }

    /** In whole units or base units. A claim of one payment among several would hide the rest, so it must be a total. */
    private boolean isAmount(String value) {
        Matcher number = Pattern.compile("([0-9]{1,40}(?:\\.[0-9]{1,40})?)(?: ?([A-Za-z][A-Za-z0-9]{0,11}))?")
                .matcher(value);
        if (!number.matches()) {
            return true;
        }
        BigDecimal claimed = new BigDecimal(number.group(1));
        List<Amount> moved = review.effects().all().stream()
                .filter(effect -> effect.kind() != Effect.Kind.FEE)
                .flatMap(effect -> Stream.ofNullable(effect.amount()))
                .toList();
        return (number.group(2) == null || isAsset(number.group(2)))
                && Amount.sum(moved).stream()
                        .anyMatch(amount -> amount.units() != null
                                && (claimed.compareTo(new BigDecimal(amount.units())) == 0
                                        || claimed.compareTo(new BigDecimal(
                                                        amount.units(),
                                                        amount.asset().decimals()))
                                                == 0));
    }

    private boolean isAsset(String value) {
        String code =
                value.equalsIgnoreCase("native") ? review.network().coin().ticker() : value.replaceFirst(":.*", "");
        Pattern word = Pattern.compile("(?i)(?<!\\w)" + Pattern.quote(code) + "(?!\\w)");
        return Stream.concat(
                        review.effects().all().stream()
                                .filter(effect -> effect.kind() != Effect.Kind.FEE)
                                .map(Effect::text),
                        review.fields().stream()
                                .filter(row -> row.kind() == Row.Kind.CODE)
                                .map(Row::value))
                .anyMatch(text -> word.matcher(text).find());
    }

    /** A memo of bytes is reported in Base64, and reviewed in hex. */
    private boolean isMemo(String value) {
        String hex = value.matches("[A-Za-z0-9+/]{43}=")
                ? HexFormat.of().formatHex(Base64.getDecoder().decode(value))
                : value;
        return review.fields().stream().map(Row::value).anyMatch(text -> text.equals(value) || text.equals(hex));
    }
}
