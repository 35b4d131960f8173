package org.countersign.chains.stellar;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.screens.DisplaySetting;
import org.countersign.chains.stellar.screens.Prediction;

/**
 * What version 6.0.0 of the Stellar app makes of a payload. It predicts the Ledger's screens, and draws the demo
 * device's.
 *
 * @param subject what follows "Review" in the title
 * @param blind whether the app wants its Blind Signing setting on
 */
public record AppReview(Verdict verdict, String subject, List<Row> rows, boolean blind) {
    public enum Verdict {
        SHOWN,
        /** Status B005. */
        UNREADABLE,
        /** Status 6125. */
        UNDISPLAYABLE,
        /** The app quits without an answer. */
        OUT_OF_MEMORY
    }

    /** The display settings that are off on a new device. The host cannot read them. */
    public enum Setting {
        TRANSACTION_SOURCE,
        SEQUENCE_AND_NONCE,
        PRECONDITIONS
    }

    public static AppReview address(byte[] publicKey) {
        return of(Prediction.address(publicKey));
    }

    public static AppReview hash(byte[] hash) {
        return of(Prediction.hash(hash));
    }

    public static AppReview message(byte[] message) {
        return of(Prediction.message(message));
    }

    /** Like the app, this reads no further than the last operation. */
    public static AppReview transaction(byte[] signatureBase, byte[] signerKey, Set<Setting> settings) {
        return of(Prediction.transaction(signatureBase, signerKey, display(settings)));
    }

    public static AppReview authorization(byte[] preimage, Set<Setting> settings) {
        return of(Prediction.authorization(preimage, display(settings)));
    }

    private static AppReview of(Prediction prediction) {
        Verdict verdict =
                switch (prediction.verdict()) {
                    case SHOWN -> Verdict.SHOWN;
                    case UNREADABLE -> Verdict.UNREADABLE;
                    case UNDISPLAYABLE -> Verdict.UNDISPLAYABLE;
                    case OUT_OF_MEMORY -> Verdict.OUT_OF_MEMORY;
                };
        return new AppReview(verdict, prediction.subject(), prediction.rows(), prediction.blind());
    }

    private static Set<DisplaySetting> display(Set<Setting> settings) {
        return settings.stream()
                .map(setting -> switch (setting) {
                    case TRANSACTION_SOURCE -> DisplaySetting.TRANSACTION_SOURCE;
                    case SEQUENCE_AND_NONCE -> DisplaySetting.SEQUENCE_AND_NONCE;
                    case PRECONDITIONS -> DisplaySetting.PRECONDITIONS;
                })
                .collect(Collectors.toSet());
    }
}
