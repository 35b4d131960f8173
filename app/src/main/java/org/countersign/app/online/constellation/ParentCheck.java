package org.countersign.app.online.constellation;

import java.util.function.Predicate;
import org.countersign.app.online.NodeException;
import org.countersign.chains.Coin;

/** Holds a node's last reference against the explorer. The parent alone decides which coin is spent. */
record ParentCheck(CoinServices services, Coin coin, String sender) {
    /** Refuses a node that plainly serves another coin or is behind, and otherwise says how much is known. */
    String secondOpinion(Reference last) {
        if (last.ordinal() == 0) {
            if (last.isZeros() == services.token()) {
                throw wrongCoin();
            }
            if (services.borrows(CoinServices.METAGRAPH_L1) && !balancesAgree()) {
                throw services.notKnownToServe();
            }
            return "None, so there is nothing to check with the explorer";
        }
        String expected = coin.ticker() + " on " + services.site().network().label();
        if (isConfirmed(services, last)) {
            checkNewest(last);
            return "The explorer knows it as one of " + expected;
        }
        if (services.token() && isConfirmed(CoinServices.ofDag(services.site()), last)) {
            throw wrongCoin();
        }
        if (services.borrows(CoinServices.METAGRAPH_L1)) {
            throw services.notKnownToServe();
        }
        return "Not confirmed by the explorer: make sure that the node serves " + expected;
    }

    /** Before an account's first transfer, its balance is all that the explorer and the token's nodes both know. */
    private boolean balancesAgree() {
        return services.explorer()
                .flatMap(explorer -> explorer.balance(sender))
                .map(known -> known.equals(services.balance(sender, coin).total()))
                .orElse(true);
    }

    private void checkNewest(Reference last) {
        if (says(
                        services,
                        explorer -> explorer.sentSince(sender, Long.MAX_VALUE).stream()
                                .anyMatch(record -> Reference.of(record).ordinal() > last.ordinal()))
                && services.lastReference(sender).equals(last)) {
            throw NodeException.stale(
                    services.site().host(services.l1()), "the explorer shows a later transfer from this account");
        }
    }

    private static boolean isConfirmed(CoinServices where, Reference parent) {
        return says(where, explorer -> explorer.transfer(parent.hash()).isPresent());
    }

    /** An explorer that lags or is down must not stop a payment. */
    private static boolean says(CoinServices where, Predicate<Explorer> question) {
        try {
            return where.explorer().filter(question).isPresent();
        } catch (NodeException unanswered) {
            return false;
        }
    }

    private NodeException wrongCoin() {
        return new NodeException(
                "node-wrong-token",
                "The node does not serve " + coin.ticker() + ": a transfer made with its answer would spend "
                        + (services.token() ? "DAG." : "a metagraph's token."),
                "Set the service \"" + services.l1() + "\" to an L1 node of " + coin.ticker() + ".");
    }
}
