package org.countersign.app.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.countersign.app.testing.SampleReviews.LANDLORD;
import static org.countersign.app.testing.SampleReviews.SENDER;
import static org.countersign.app.testing.SampleReviews.pay;
import static org.countersign.app.testing.SampleReviews.sxp;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.app.files.ReviewJson;
import org.countersign.app.testing.SampleReviews;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.junit.jupiter.api.Test;

class ChangesTest {
    private static final Party MARKET = Party.other("the market");

    private final Review review = SampleReviews.of(
            Effect.fee(Party.account(SENDER), sxp(1)),
            Effect.of(Effect.Kind.LOCK, "lock 3 SXP").amount(sxp(3)),
            pay(LANDLORD, 5),
            Effect.payment(MARKET, Party.account(SENDER), sxp(2)),
            Effect.payment(
                    Party.account(LANDLORD), Party.account(LANDLORD, "another chain"), Amount.all(SampleReviews.SXP)),
            Effect.payment(Party.unnamed("the treasury"), Party.account(LANDLORD), sxp(9)),
            Effect.of(Effect.Kind.UNKNOWN, "call Foo.bar\u202e").naming(List.of(LANDLORD)));

    @Test
    void putsEachEffectInOneGroupWithWhatLeavesFirst() {
        List<Changes.Group> groups = Changes.of(new Briefing(review, Map.of(LANDLORD, "Landlord"), Set.of()));
        assertThat(groups)
                .extracting(Changes.Group::topic, Changes.Group::account, Changes.Group::totals)
                .containsExactly(
                        tuple(Changes.Topic.LEAVES, "", List.of("5 SXP")),
                        tuple(Changes.Topic.LEAVES_ANOTHER, "Landlord (" + LANDLORD + ")", List.of("all SXP")),
                        tuple(Changes.Topic.LEAVES_ANOTHER, "the treasury", List.of("9 SXP")),
                        tuple(Changes.Topic.NOT_UNDERSTOOD, "", List.of()),
                        tuple(Changes.Topic.ARRIVES, "", List.of("2 SXP")),
                        tuple(Changes.Topic.LOCKED, "", List.of()),
                        tuple(Changes.Topic.FEE, "", List.of()));
        assertThat(groups.get(0).net()).extracting(net -> net.amount().text()).containsExactly("3 SXP");
        assertThat(groups.get(3).sentences()).containsExactly("Call Foo.bar<U+202E>.");
    }

    @Test
    void areTheSameWhenReadBackFromTheHistorysJson() {
        JsonNode json = ReviewJson.write(review);
        assertThat(Changes.of(Briefing.of(ReviewJson.read(json, SampleReviews.MAINNET))))
                .isEqualTo(Changes.of(Briefing.of(review)));
        assertThat(Stream.of("kind", "from", "to", "asset", "amount", "bound")
                        .map(name -> json.at("/effects/2/" + name).asText()))
                .containsExactly("pay", SENDER, LANDLORD, "SXP", "5", "exact");
        assertThat(json.at("/effects/4/amount").asText()).isEqualTo("all");
    }
}
