package org.countersign.chains.stellar;

import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.review.Row;
import org.jspecify.annotations.Nullable;

/** Collects the rows of one of the app's reviews. */
final class Screens {
    /** Ends the collecting where the app would give up. */
    static final class Refused extends RuntimeException {
        private final AppReview.Verdict verdict;

        Refused(AppReview.Verdict verdict) {
            super(null, null, false, false);
            this.verdict = verdict;
        }

        AppReview.Verdict verdict() {
            return verdict;
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private String intent = "";

    Screens add(String label, Object value) {
        rows.add(new Row(label, value.toString()));
        return this;
    }

    Screens addIfPresent(String label, @Nullable Object value) {
        return value == null ? this : add(label, value);
    }

    Screens type(String operation) {
        return add("Operation Type", operation);
    }

    Screens amount(String label, long stroops, Asset asset) {
        return add(label, AppFormat.amount(stroops) + " " + AppFormat.asset(asset));
    }

    /** What follows "Review transaction to" when this is the only operation. */
    Screens intent(String words) {
        intent = words;
        return this;
    }

    String intent() {
        return intent;
    }

    List<Row> rows() {
        return List.copyOf(rows);
    }
}
