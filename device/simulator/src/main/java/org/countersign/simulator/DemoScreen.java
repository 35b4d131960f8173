package org.countersign.simulator;

import java.util.List;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/**
 * What the demo device looks like at one moment.
 *
 * @param app the open app; null on the dashboard
 * @param pages the prompt or notice on screen; empty at home
 * @param asking whether the pages end in Approve and Reject
 */
public record DemoScreen(
        boolean plugged,
        boolean locked,
        boolean blindSigning,
        @Nullable String app,
        List<Row> pages,
        boolean asking,
        Model model) {
    public DemoScreen(
            boolean plugged,
            boolean locked,
            boolean blindSigning,
            @Nullable String app,
            List<Row> pages,
            boolean asking) {
        this(plugged, locked, blindSigning, app, pages, asking, Model.NANO_S_PLUS);
    }
}
