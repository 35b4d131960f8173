package org.countersign.chains.solar.codec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.countersign.chains.Coin;
import org.countersign.chains.codec.Base58;

/** An unsigned Solar transaction of a kind that the Ledger app signs. */
public record Transaction(SolarNetwork network, long nonce, byte[] senderKey, long fee, byte[] memo, Body body) {
    static final int VERSION = 3;
    /** Vote shares are in hundredths of a percent. */
    public static final int WHOLE_VOTE = 10_000;

    public sealed interface Body {}

    public record Payment(String recipient, long amount) {}

    public record Transfer(List<Payment> payments) implements Body {
        public BigInteger total() {
            return payments.stream()
                    .map(payment -> BigInteger.valueOf(payment.amount()))
                    .reduce(BigInteger.ZERO, BigInteger::add);
        }
    }

    public record Share(String producer, int hundredths) {
        public BigDecimal percent() {
            return BigDecimal.valueOf(hundredths, 2);
        }
    }

    /** With no shares it cancels the present vote. */
    public record Vote(List<Share> shares) implements Body {}

    public record Burn(long amount) implements Body {}

    public record Ipfs(byte[] multihash) implements Body {
        public String contentId() {
            return Base58.encode(multihash);
        }
    }

    public TransactionType type() {
        return TransactionType.of(body);
    }

    public String sender() {
        return Addresses.of(network, senderKey);
    }

    public Coin coin() {
        return network.network().coin();
    }

    public Transaction withFee(long otherFee) {
        return new Transaction(network, nonce, senderKey, otherFee, memo, body);
    }
}
