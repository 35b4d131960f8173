package org.countersign.app.window.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.countersign.app.testing.SampleReviews.LANDLORD;
import static org.countersign.app.testing.SampleReviews.SENDER;
import static org.countersign.app.testing.SampleReviews.pay;
import static org.countersign.app.testing.SampleReviews.sxp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.countersign.app.testing.SampleReviews;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.junit.jupiter.api.Test;

class FlowsTest {
    @Test
    void keepsTheLargestPaymentsApartAndGroupsTheRest() {
        List<Effect> payments = new ArrayList<>();
        IntStream.rangeClosed(1, 10).forEach(number -> payments.add(pay("R" + number, number == 7 ? 91 : 1)));
        Flows flows = Flows.of(SampleReviews.of("1", payments).effects());
        assertThat(flows.payers().get(0).flows())
                .extracting(Flows.Flow::to, Flows.Flow::recipients, Flows.Flow::amounts, Flows.Flow::share)
                .containsExactly(
                        tuple(Party.account("R7"), 1, List.of(sxp(91)), 0.91),
                        tuple(Party.account("R1"), 1, List.of(sxp(1)), 0.01),
                        tuple(Party.account("R2"), 1, List.of(sxp(1)), 0.01),
                        tuple(null, 7, List.of(sxp(7)), 0.07));
    }

    @Test
    void drawsTheSignerFirstAndCountsThePayersThatDoNotFit() {
        List<Effect> payments = new ArrayList<>();
        IntStream.range(0, 4)
                .forEach(number ->
                        payments.add(Effect.payment(Party.account("P" + number), Party.account(LANDLORD), sxp(1))));
        payments.add(pay(LANDLORD, 1));
        Flows flows = Flows.of(SampleReviews.of("1", payments).effects());
        assertThat(flows.payers()).extracting(payer -> payer.party().name()).containsExactly(SENDER, "P0", "P1");
        assertThat(flows.hiddenPayers()).isEqualTo(2);
    }
}
