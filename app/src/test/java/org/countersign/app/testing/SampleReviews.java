package org.countersign.app.testing;

import java.time.Clock;
import java.util.List;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;

/** Reviews made of effects alone, for the code that knows no chain. */
public final class SampleReviews {
    public static final Chain SOLAR =
            Chains.standard(Shelf.inMemory(), Clock.systemUTC()).byId("solar");
    public static final Network MAINNET = SOLAR.network("mainnet");
    public static final Denomination SXP = Denomination.coin(MAINNET.coin());
    public static final String SENDER = "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ";
    public static final String LANDLORD = "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF";

    private SampleReviews() {}

    public static Amount sxp(long whole) {
        return Amount.exactly(whole * 100_000_000, SXP);
    }

    public static Effect pay(String recipient, long whole) {
        return Effect.payment(Party.account(SENDER), Party.account(recipient), sxp(whole));
    }

    public static Review of(String nonce, List<Effect> effects) {
        ReviewBuilder review = new ReviewBuilder(SOLAR.id(), MAINNET)
                .signer(Party.account(SENDER))
                .slot(SENDER, nonce);
        effects.forEach(review::effect);
        return review.build();
    }

    public static Review of(Effect... effects) {
        return of("1", List.of(effects));
    }
}
