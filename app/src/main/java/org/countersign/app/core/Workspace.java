package org.countersign.app.core;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.countersign.app.store.Store;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Explanation;
import org.jspecify.annotations.Nullable;

/** The store and the chains, for real use or for practice. The two never share a store. */
public final class Workspace implements AutoCloseable {
    private final Store store;
    private final Store real;
    private final Chains chains;
    private final Clock clock;
    private final boolean practice;

    /** The listener hears of trouble with the store that does not stop the work in hand. */
    public Workspace(Path dataFolder, boolean practice, Clock clock, Consumer<Explanation> notices) {
        this.clock = clock;
        this.practice = practice;
        real = new Store(dataFolder, notices);
        store = practice ? new Store(dataFolder.resolve("demo"), true, notices) : real;
        chains = Chains.standard(practice ? store.shelfOver(real.shelf()) : real.shelf(), clock);
    }

    public Store store() {
        return store;
    }

    public Chains chains() {
        return chains;
    }

    public Clock clock() {
        return clock;
    }

    public boolean isPractice() {
        return practice;
    }

    /** A request's review, with all that the store knows about its addresses and nonce. */
    public Briefing brief(Intake.Unsigned unsigned, Viewpoint viewpoint) {
        return brief(unsigned, viewpoint, null);
    }

    /** The same beside the screens of another Ledger than the viewpoint's, unless that is null. */
    public Briefing brief(Intake.Unsigned unsigned, Viewpoint viewpoint, DeviceState.@Nullable Ready listed) {
        Request request = unsigned.request();
        Review decoded =
                Predictions.review(unsigned, viewpoint, listed).with(signerWarnings(unsigned, viewpoint.signer()));
        if (!practice) {
            decoded = decoded.with(DemoAddresses.warnings(unsigned.chain(), decoded));
        }
        Review review =
                unsigned.prepared() == null ? decoded : unsigned.prepared().annotate(decoded, clock.instant());
        return store.orElse(
                () -> new Advisor(store, unsigned.chain(), review.network(), clock.instant())
                        .before(review, request.payload()),
                Briefing.of(review));
    }

    private static List<Warning> signerWarnings(Intake.Unsigned unsigned, @Nullable Account signer) {
        if (signer == null || !unsigned.isPreparedForAnother(signer)) {
            return List.of();
        }
        String intended = Visible.quote(requireNonNull(unsigned.prepared()).signer());
        return List.of(new Warning(
                Warning.Severity.CAUTION,
                "prepared-for-another",
                "This was prepared for " + intended + ", but " + signer.address() + " will sign it."));
    }

    /** The same for something already signed: names only. */
    public Briefing brief(Chain chain, Review review) {
        return store.orElse(
                () -> new Advisor(store, chain, review.network(), clock.instant()).after(review), Briefing.of(review));
    }

    /** Saves a result before it is shown. False when that failed, which the listener has then heard. */
    public boolean remember(Request request, Account signer, Signed signed) {
        Review review = request.review(new Viewpoint(signer, null));
        return store.orElse(
                () -> {
                    store.history().add(clock.instant(), signer.address(), review, request.payload(), signed);
                    return true;
                },
                false);
    }

    @Override
    public void close() {
        store.close();
        real.close();
    }
}
