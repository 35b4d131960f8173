package org.countersign.chains.form;

import java.util.List;
import java.util.Map;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** One kind of transaction that can be composed. */
public interface Form {
    String id();

    List<Field> fields();

    /**
     * Builds the bytes and reads them back as any import is read. What one transaction cannot hold is split over
     * several, in the order in which they must be sent.
     *
     * @param device null when unknown: then every app version's limits are kept
     */
    List<Request> compose(Values values, Account from, DeviceState.@Nullable Ready device);

    /** What empty fields will be taken as, given the others so far. May refuse values that are not yet complete. */
    default Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        return Map.of();
    }

    /** The coin that the amounts in {@link Field#payments} are in. */
    default Coin coin(Values values, Network network) {
        return network.coin();
    }
}
