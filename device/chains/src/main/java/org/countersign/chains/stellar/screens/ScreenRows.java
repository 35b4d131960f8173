package org.countersign.chains.stellar.screens;

import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.codec.Asset;
import org.jspecify.annotations.Nullable;

/** Collects the rows of one of the app's reviews. */
final class ScreenRows {
    /** Ends the collecting where the app would give up. */
    static final class Refused extends RuntimeException {
        private final Prediction.Verdict verdict;

        Refused(Prediction.Verdict verdict) {
            super(null, null, false, false);
            this.verdict = verdict;
        }

        Prediction.Verdict verdict() {
            return verdict;
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private final List<String> unseen = new ArrayList<>();
    private String coin = Asset.NATIVE.code();
    private String intent = "";

    ScreenRows add(String label, Object value) {
        rows.add(new Row(label, value.toString()));
        return this;
    }

    ScreenRows addIfPresent(String label, @Nullable Object value) {
        return value == null ? this : add(label, value);
    }

    ScreenRows type(String operation) {
        return add("Operation Type", operation);
    }

    ScreenRows amount(String label, long stroops, Asset asset) {
        return add(label, AppFormat.amount(stroops) + " " + asset(asset));
    }

    /** Version 5 does not say XLM on a network that it does not know. */
    void callTheCoin(String name) {
        coin = name;
    }

    String asset(Asset asset) {
        return asset.issuer() == null ? coin : AppFormat.asset(asset);
    }

    String code(Asset asset) {
        return asset.issuer() == null ? coin : asset.code();
    }

    /** What follows "Review transaction to" when this is the only operation. */
    ScreenRows intent(String words) {
        intent = words;
        return this;
    }

    /** Notes a part that is signed and not shown. */
    void hides(String part) {
        unseen.add(part);
    }

    List<String> unseen() {
        return List.copyOf(unseen);
    }

    String intent() {
        return intent;
    }

    List<Row> rows() {
        return List.copyOf(rows);
    }
}
