package org.countersign.chains.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.text.Visible;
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

    /** Who signs and pays the fee. It is another account only in the forms of a shared account. */
    default Account signer(Values values, Account from) {
        return from;
    }

    /** What empty fields will be taken as, given the others so far. May refuse values that are not yet complete. */
    default Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        return Map.of();
    }

    /** The ids of the fields that few people need. A window folds them away, with those that a node fills in. */
    default Set<String> advanced() {
        return Set.of();
    }

    /** The coin that an amount outside {@link Field#payments} is in, where the form can tell. */
    default Optional<Coin> unit(String field, Values values, Network network) {
        return Optional.empty();
    }

    /** The coin that the amounts in {@link Field#payments} are in. */
    default Coin coin(Values values, Network network) {
        return network.coin();
    }

    /** What one of those rows pays: the asset that it names, or else the form's. One that cannot be paid is refused. */
    default PaidAsset asset(Values values, Values row, Network network) {
        Coin coin = coin(values, network);
        if (row.has(Field.ASSET) && !row.text(Field.ASSET).equalsIgnoreCase(coin.ticker())) {
            throw row.refuse(
                    Field.ASSET,
                    PaidAsset.REFUSED,
                    "This asks for " + Visible.quote(row.text(Field.ASSET)) + ", but the form pays " + coin.ticker()
                            + ".",
                    "Pay each asset from a list of its own. For a token, name it in the form first.");
        }
        return PaidAsset.of(coin);
    }
}
