package org.countersign.app.online;

import java.math.BigInteger;
import java.util.List;
import org.countersign.chains.Coin;

/**
 * What a draft of payments will cost, before funds are checked.
 *
 * @param fee of all its transactions, in base units of the coin
 * @param creates the addresses that the payments will create
 */
public record Quote(Coin coin, BigInteger fee, Kind kind, List<String> creates) {
    public enum Kind {
        EXACT,
        AT_MOST,
        ESTIMATE,
        /** An estimate of what another account pays: the one that signs for this one. */
        SIGNERS
    }

    /** What to leave for the fee. An estimate gets a tenth more, since it moves from block to block. */
    public BigInteger allowance() {
        return kind == Kind.ESTIMATE ? fee.add(fee.divide(BigInteger.TEN)) : fee;
    }
}
