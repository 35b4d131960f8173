package org.countersign.app.online;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.countersign.chains.Coin;
import org.jspecify.annotations.Nullable;

/**
 * One line of an account's activity, as a node tells it. Strangers choose most of this text.
 *
 * @param counterparty empty where there is none
 * @param units null where the node gives no amount
 * @param issuer empty for the network's own coin
 */
public record Movement(
        Instant at,
        Direction direction,
        String counterparty,
        Coin coin,
        @Nullable BigInteger units,
        String issuer,
        String memo) {
    /** How many of the newest records a node is asked for. */
    public static final int MOST = 25;

    public enum Direction {
        IN,
        OUT,
        SELF,
        OTHER
    }

    /** A transaction that is no payment, or that Countersign cannot read as one. */
    public static Movement other(Instant at, Coin coin, String memo) {
        return new Movement(at, Direction.OTHER, "", coin, null, "", memo);
    }

    /** A payment as the owner's account sees it, or nothing if it is between others. */
    public static Stream<Movement> payment(
            String owner, Instant at, String from, String to, Coin coin, @Nullable BigInteger units, String memo) {
        if (from.equals(owner)) {
            return Stream.of(
                    to.equals(owner)
                            ? new Movement(at, Direction.SELF, "", coin, units, "", memo)
                            : new Movement(at, Direction.OUT, to, coin, units, "", memo));
        }
        return to.equals(owner)
                ? Stream.of(new Movement(at, Direction.IN, from, coin, units, "", memo))
                : Stream.empty();
    }

    /** Reads each of a node's records. One that yields no payment still gets a line. */
    public static List<Movement> readAll(
            JsonNode records, Function<JsonNode, Stream<Movement>> payments, Function<JsonNode, Movement> otherwise) {
        if (!records.isArray()) {
            throw NodeException.garbled();
        }
        return Answer.understood(() -> records.valueStream()
                .limit(MOST)
                .flatMap(record -> {
                    List<Movement> read = payments.apply(record).toList();
                    return read.isEmpty() ? Stream.of(otherwise.apply(record)) : read.stream();
                })
                .toList());
    }

    public Movement issuedBy(String account) {
        return new Movement(at, direction, counterparty, coin, units, account, memo);
    }
}
