package org.countersign.app.core.workflow;

import java.util.Objects;
import java.util.Optional;
import org.countersign.app.core.Briefing;
import org.countersign.chains.Account;
import org.jspecify.annotations.Nullable;

/**
 * One item, the key that will sign it, and the review of exactly those two. Only {@link Signing#review} makes one and
 * only one can be signed, so a review that arrives late can never stand for another transaction or another key.
 */
public final class Reviewed {
    private final Batch.Waiting item;
    private final @Nullable Account signer;
    private final Briefing briefing;

    Reviewed(Batch.Waiting item, @Nullable Account signer, Briefing briefing) {
        this.item = item;
        this.signer = signer;
        this.briefing = briefing;
    }

    public Batch.Waiting item() {
        return item;
    }

    /** Empty for a review that was made before the key was known. Such a review cannot be signed. */
    public Optional<Account> signer() {
        return Optional.ofNullable(signer);
    }

    public Briefing briefing() {
        return briefing;
    }

    /** Whether it is the review of what the batch signs next, with this key. */
    public boolean isCurrent(Batch batch, @Nullable Account chosen) {
        return batch.next().equals(Optional.of(item)) && Objects.equals(signer, chosen);
    }
}
