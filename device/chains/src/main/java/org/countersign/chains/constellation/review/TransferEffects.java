package org.countersign.chains.constellation.review;

import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.constellation.codec.Addresses;
import org.countersign.chains.constellation.codec.ConstellationNetworks;
import org.countersign.chains.constellation.codec.TokenClaim;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** What a transfer does to its sender, and what else the same signature could be made to do. */
final class TransferEffects {
    /** One coin, 500 times the fee that nodes ask for. */
    private static final long HIGH_FEE = 100_000_000;

    private final Transfer transfer;
    private final Network network;
    private final TokenClaim token;
    private final Coin coin;

    TransferEffects(Transfer transfer, Network network, TokenClaim token) {
        this.transfer = transfer;
        this.network = network;
        this.token = token;
        this.coin = token.coin();
    }

    Party sender() {
        return Party.account(transfer.source());
    }

    /** The headline gives a token's bare ticker, and the full sentence its metagraph too. */
    Effect payment() {
        String recipient = transfer.destination();
        Amount amount = Amount.exactly(transfer.amount(), asset());
        Effect payment = Effect.of(Effect.Kind.PAY, "send " + coin.format(transfer.amount()) + " to " + recipient)
                .inFull("Send " + amount.text() + " to " + recipient + ".")
                .from(sender())
                .to(Party.account(recipient))
                .amount(amount);
        return warnOfRecipient(warnOfToken(warnOfMainnet(payment)));
    }

    Effect fee() {
        long fee = transfer.fee();
        Effect effect = Effect.fee(sender(), Amount.exactly(fee, asset()));
        String usual = coin.format(Transfer.UNRATIONED_FEE);
        if (fee > HIGH_FEE) {
            return effect.warn(
                    fee >= 10 * HIGH_FEE ? Severity.DANGER : Severity.CAUTION,
                    "high-fee",
                    "The fee is " + coin.format(fee) + ", where " + usual + " is usual.");
        }
        if (fee < Transfer.UNRATIONED_FEE) {
            return effect.warn(
                    Severity.NOTE,
                    "low-fee",
                    "Nodes ration transfers with a fee under " + usual
                            + ", so this one may be turned away for a while.");
        }
        return effect;
    }

    /** Anyone can give a token any ticker, so only its metagraph tells it from another. */
    private Denomination asset() {
        if (token.isDag()) {
            return Denomination.coin(coin);
        }
        String metagraph = token.metagraph().isEmpty() ? "not named" : token.metagraph();
        return Denomination.unlistedToken(coin.ticker() + " (metagraph " + metagraph + ")", coin.decimals());
    }

    private Effect warnOfMainnet(Effect payment) {
        if (!network.test() || transfer.parent().ordinal() > 0) {
            return payment;
        }
        return payment.warn(
                Severity.DANGER,
                "valid-on-mainnet",
                "Nothing signed names the network. An address's first transfer is just as valid on mainnet, as is each one"
                        + " chained to it: anyone who sees it can send it there. Test only with an account that will never hold real funds.");
    }

    private Effect warnOfToken(Effect payment) {
        Transfer.Parent parent = transfer.parent();
        if (token.isDag()) {
            return parent.ordinal() > 0 || parent.hasNoHash()
                    ? payment
                    : payment.warn(
                            Severity.CAUTION,
                            "probably-a-token",
                            "This is shown as DAG, but a parent of ordinal 0 with a hash marks the first transfer of a metagraph token.");
        }
        if (parent.hasNoHash()) {
            return payment.warn(
                    Severity.DANGER,
                    "spends-dag",
                    "This is said to move " + coin.ticker()
                            + ", but its parent of zeros is that of a first DAG transfer. It can be used to take "
                            + ConstellationNetworks.DAG.format(transfer.amount()) + ".");
        }
        return payment.warn(
                Severity.CAUTION,
                "token-not-signed",
                "Nothing signed names the token. If its parent is the sender's last transfer of DAG or of another"
                        + " token, this moves that instead of " + coin.ticker() + ".");
    }

    private Effect warnOfRecipient(Effect payment) {
        if (!Addresses.isLocked(transfer.destination())) {
            return payment;
        }
        return payment.warn(
                Severity.DANGER,
                "locked-recipient",
                "Nodes bar " + transfer.destination() + " from spending, so what it receives is lost.");
    }
}
