package org.countersign.chains.constellation.review;

import java.math.BigDecimal;
import java.util.List;
import org.countersign.chains.constellation.codec.AppLimits;
import org.countersign.chains.constellation.codec.ConstellationNetworks;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.review.Row;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/** What app 1.0.7 shows of a transfer. */
final class DeviceScreens {
    private static final int ADDRESS_END = 5;
    private static final int NANO_S_LINE = 17;

    private DeviceScreens() {}

    /** None for a transfer that the app cannot take, which can still be verified. */
    static List<Row> of(Transfer transfer, DeviceState.@Nullable Ready device) {
        if (!AppLimits.fit(transfer)) {
            return List.of();
        }
        String amount = BigDecimal.valueOf(transfer.amount(), ConstellationNetworks.DAG.decimals())
                .toPlainString()
                .replaceFirst("^0", "");
        boolean cut = device != null && device.model() == Model.NANO_S && amount.length() > NANO_S_LINE;
        return List.of(
                new Row("From Address", shortened(transfer.source())),
                new Row("To Address", shortened(transfer.destination())),
                new Row("$DAG", cut ? amount.substring(0, NANO_S_LINE) : amount),
                new Row("FEE", Long.toString(transfer.fee())));
    }

    static String shortened(String address) {
        return address.substring(0, ADDRESS_END) + "..." + address.substring(address.length() - ADDRESS_END);
    }
}
