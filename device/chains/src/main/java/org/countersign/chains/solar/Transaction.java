package org.countersign.chains.solar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.countersign.chains.Coin;
import org.countersign.chains.codec.Base58;

/** An unsigned Solar transaction of a kind that the Ledger app signs. */
record Transaction(SolarNetwork network, long nonce, byte[] senderKey, long fee, byte[] memo, Body body) {
    static final int VERSION = 3;
    /** Vote shares are in hundredths of a percent. */
    static final int WHOLE_VOTE = 10_000;

    sealed interface Body {}

    record Payment(String recipient, long amount) {}

    record Transfer(List<Payment> payments) implements Body {
        BigInteger total() {
            return payments.stream()
                    .map(payment -> BigInteger.valueOf(payment.amount()))
                    .reduce(BigInteger.ZERO, BigInteger::add);
        }
    }

    record Share(String producer, int hundredths) {
        BigDecimal percent() {
            return BigDecimal.valueOf(hundredths, 2);
        }
    }

    /** With no shares it cancels the present vote. */
    record Vote(List<Share> shares) implements Body {}

    record Burn(long amount) implements Body {}

    record Ipfs(byte[] multihash) implements Body {
        String contentId() {
            return Base58.encode(multihash);
        }
    }

    Kind kind() {
        return Kind.of(body);
    }

    String sender() {
        return Addresses.of(network, senderKey);
    }

    Coin coin() {
        return network.network().coin();
    }

    Transaction withFee(long otherFee) {
        return new Transaction(network, nonce, senderKey, otherFee, memo, body);
    }
}
