package org.countersign.chains.solar.codec;

import java.util.Map;
import org.countersign.chains.InputException;

/** The transaction types that the Ledger app signs. */
enum TransactionType {
    TRANSFER(1, 6, 85),
    VOTE(2, 2, 98),
    BURN(2, 0, 0),
    IPFS(1, 5, 98);

    private static final Map<Integer, String> UNSIGNABLE = Map.of(
            0, "a legacy transfer",
            1, "a second-key registration",
            2, "a block producer's registration",
            3, "a legacy vote",
            4, "a multisignature registration",
            7, "a block producer's resignation",
            8, "a hash time lock",
            9, "a hash time lock's claim",
            10, "a hash time lock's refund");

    private final int group;
    private final int number;
    private final int addonBytes;

    TransactionType(int group, int number, int addonBytes) {
        this.group = group;
        this.number = number;
        this.addonBytes = addonBytes;
    }

    static TransactionType of(Transaction.Body body) {
        if (body instanceof Transaction.Transfer) {
            return TRANSFER;
        }
        if (body instanceof Transaction.Vote) {
            return VOTE;
        }
        return body instanceof Transaction.Burn ? BURN : IPFS;
    }

    static TransactionType of(long group, int number) {
        for (TransactionType type : values()) {
            if (type.group == group && type.number == number) {
                return type;
            }
        }
        String name = group == 1 ? UNSIGNABLE.getOrDefault(number, "unknown") : "unknown";
        throw new InputException(
                "unsupported-type",
                "Transaction type " + group + "/" + number + " is " + name + ", which the Solar app cannot sign.",
                "It signs transfers (1/6), votes (2/2), burns (2/0) and IPFS records (1/5).");
    }

    int group() {
        return group;
    }

    int number() {
        return number;
    }

    /** What the fee formula adds for this type. */
    int addonBytes() {
        return addonBytes;
    }
}
