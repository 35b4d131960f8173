package org.countersign.app.online;

import java.math.BigInteger;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;

/** What an account holds of one coin, in base units. The note, often empty, says what is locked and why. */
public record Balance(Coin coin, BigInteger total, BigInteger spendable, String note) {
    /** Refuses to spend more than there is. */
    public void checkCovers(BigInteger needed) {
        if (needed.compareTo(spendable) > 0) {
            throw new InputException(
                    "insufficient-funds",
                    ("This needs " + coin.format(needed) + ", but the account can spend " + coin.format(spendable)
                                    + ". " + note)
                            .strip(),
                    "Send less, or fund the account first.");
        }
    }
}
