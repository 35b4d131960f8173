package org.countersign.chains.constellation.review;

import java.math.BigInteger;
import java.util.List;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.constellation.codec.ConstellationNetworks;
import org.countersign.chains.constellation.codec.TokenClaim;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.text.Visible;

/** Puts a transfer into words, with what the Ledger leaves out and what no signature can prove. */
public final class TransferReview {
    private static final int MOST_NAMED = 5;

    private final Transfer transfer;
    private final Network network;
    private final TokenClaim token;
    private final Coin coin;
    private final ReviewBuilder review;

    public TransferReview(Transfer transfer, Network network, TokenClaim token) {
        this.transfer = transfer;
        this.network = network;
        this.token = token;
        this.coin = token.coin();
        this.review = new ReviewBuilder(ConstellationNetworks.CHAIN_ID, network);
    }

    public Review build(Viewpoint viewpoint, List<String> ignoredFields) {
        Transfer.Parent parent = transfer.parent();
        review.address("From", transfer.source())
                .recipient("To", transfer.destination())
                .text("Amount", coin.format(transfer.amount()))
                .text("Fee", coin.format(transfer.fee()))
                .text(
                        "Total with fee",
                        coin.format(BigInteger.valueOf(transfer.amount()).add(BigInteger.valueOf(transfer.fee()))))
                .text("Parent's ordinal", Long.toString(parent.ordinal()))
                .code("Parent's hash", parent.hash())
                .code("Salt", Long.toString(transfer.salt()))
                .code("Transaction id", transfer.id())
                .group("Not signed", "Only the parent ties a transfer to a token and a network", this::addClaims)
                .slot(transfer.source(), parent.hash() + "/" + token.ledger())
                .screens(DeviceScreens.of(transfer, viewpoint.device()));
        tellOfTheDevice();
        TransferEffects effects = new TransferEffects(transfer, network, token);
        review.signer(effects.sender()).effect(effects.payment()).effect(effects.fee());
        warnOfNetwork();
        if (parent.hasNoHash() && parent.ordinal() > 0) {
            review.warn(
                    Severity.CAUTION,
                    "impossible-parent",
                    "A parent's hash of zeros belongs with ordinal 0, so no node will find this parent.");
        }
        if (!ignoredFields.isEmpty()) {
            List<String> named =
                    ignoredFields.stream().limit(MOST_NAMED).map(Visible::quote).toList();
            review.warn(
                    Severity.CAUTION,
                    "ignored-fields",
                    "A transfer has no place for " + String.join(", ", named)
                            + ", so that is neither signed nor sent.");
        }
        return review.build();
    }

    private void addClaims() {
        String whose = token.fromFile() ? " (the preparer's claim)" : " (your choice)";
        boolean named = !token.isDag() || !token.ticker().isEmpty();
        review.text("Network", network.label());
        if (!token.ticker().isEmpty() || !named) {
            review.text("Token" + (named ? whose : " (assumed)"), coin.ticker());
        }
        if (!token.metagraph().isEmpty()) {
            review.code("Metagraph" + whose, token.metagraph());
        }
    }

    private void tellOfTheDevice() {
        misleads(
                "device-shortens-recipient",
                "The Ledger shows only ten characters of the recipient ("
                        + DeviceScreens.shortened(transfer.destination())
                        + "), which a thief can match. Check the whole address here: its check digit misses most typos.");
        misleads(
                "device-fee-in-base-units",
                "The Ledger shows the fee in base units, 100000000 to the coin: " + coin.format(transfer.fee())
                        + " appears as " + transfer.fee() + ".");
        misleads("device-says-dag", "The Ledger labels every amount $DAG, even that of a metagraph token.");
        review.deviceNote(
                "The Ledger shows neither the parent, the network nor the path. Its \"From Address\" only repeats"
                        + " what this computer sent, so it does not verify your address.");
    }

    /** Also a warning, for programs that read nothing else. */
    private void misleads(String code, String note) {
        review.deviceNote(note).warn(Severity.NOTE, code, note);
    }

    /** A first transfer on a test network has a danger of its own, on its payment. */
    private void warnOfNetwork() {
        String fact = "Nothing signed names the network. ";
        if (!network.test()) {
            review.warn(
                    Severity.NOTE,
                    "network-not-signed",
                    fact + "This is valid wherever its parent is the sender's last transfer.");
        } else if (transfer.parent().ordinal() > 0) {
            review.warn(
                    Severity.CAUTION,
                    "network-not-signed",
                    fact + "If its parent is the sender's last transfer on mainnet, this spends real funds.");
        }
    }
}
