package org.countersign.chains;

import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/**
 * What is known about who will sign, which can change the device's screens.
 *
 * @param device null stands for the screens of a Nano S Plus with the newest app, and the dangers of the worst model
 */
public record Viewpoint(@Nullable Account signer, DeviceState.@Nullable Ready device) {
    public static final Viewpoint UNKNOWN = new Viewpoint(null, null);
}
