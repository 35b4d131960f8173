package org.countersign.chains.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;

/** Reading reviews in tests. */
public final class Reviews {
    private Reviews() {}

    /** Our own decoding as one text: summary, fields and warnings, but not the device's screens. */
    public static String text(Review review) {
        return Stream.of(
                        Stream.of(review.summary()),
                        review.fields().stream().map(row -> row.label() + ": " + row.value()),
                        review.warnings().stream().map(Warning::message))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    public static List<String> warningCodes(Review review) {
        return review.warnings().stream().map(Warning::code).toList();
    }

    public static List<List<String>> pairs(List<Row> rows) {
        return rows.stream().map(row -> List.of(row.label(), row.value())).toList();
    }

    /** A vector's list of [label, value]. */
    public static List<List<String>> pairs(JsonNode rows) {
        return rows.valueStream()
                .map(row -> List.of(row.get(0).asText(), row.get(1).asText()))
                .toList();
    }

    /** The refusal that the call must end in. */
    public static InputException refusal(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        InputException refusal = catchThrowableOfType(InputException.class, call);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }

    /** Each effect without its words, as in "PAY 5 DOT from B to A". The payer is left out where it is the signer. */
    public static List<String> movements(Review review) {
        Effects effects = review.effects();
        return effects.all().stream()
                .map(effect -> effect.kind()
                        + (effect.amount() == null ? "" : " " + effect.amount().text())
                        + (effects.payerOf(effect).equals(effects.signer())
                                ? ""
                                : " from " + effect.from().text())
                        + (effect.to() == null ? "" : " to " + effect.to().text()))
                .toList();
    }
}
