package org.countersign.app.core.workflow;

import java.util.Objects;
import java.util.Optional;
import org.countersign.app.core.Briefing;
import org.countersign.chains.Account;
import org.countersign.chains.Viewpoint;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/**
 * One item, the key that will sign it, and the review of exactly those two. Only {@link Signing#review} makes one and
 * only one can be signed, so a review that arrives late can never stand for another transaction or another key.
 */
public final class Reviewed {
    /** Why the review lists the screens of the Ledger that it does. */
    public enum Basis {
        CONNECTED,
        LAST_SEEN,
        CHOSEN,
        STANDARD
    }

    private final DeviceState.@Nullable Ready device;
    private final Basis basis;
    private final Batch.Waiting item;
    private final @Nullable Account signer;
    private final Briefing briefing;

    Reviewed(Batch.Waiting item, Viewpoint viewpoint, Basis basis, Briefing briefing) {
        this.item = item;
        this.signer = viewpoint.signer();
        this.device = viewpoint.device();
        this.basis = basis;
        this.briefing = briefing;
    }

    public Batch.Waiting item() {
        return item;
    }

    /** Empty for a review that was made before the key was known. Such a review cannot be signed. */
    public Optional<Account> signer() {
        return Optional.ofNullable(signer);
    }

    /** The Ledger that its warnings are for. Empty when none was connected, and they are for the worst model. */
    public Optional<DeviceState.Ready> device() {
        return Optional.ofNullable(device);
    }

    public Basis basis() {
        return basis;
    }

    public Briefing briefing() {
        return briefing;
    }

    /** Whether it is the review of what the batch signs next, with this key. */
    public boolean isCurrent(Batch batch, @Nullable Account chosen) {
        return batch.next().equals(Optional.of(item)) && Objects.equals(signer, chosen);
    }
}
