package org.countersign.chains.stellar;

import java.util.List;

/** The operations that move funds to another account. */
final class Payments {
    private static final int MOST_HOPS = 5;

    private Payments() {}

    record CreateAccount(Address destination, long amount) implements Operation.Body {
        @Override
        public String title() {
            return "Create account";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("send XLM").amount("Send", amount, Asset.NATIVE).add("To", destination);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.recipient("New account", destination)
                    .amount("Starting balance", amount, Asset.NATIVE)
                    .deviceNote("The Ledger shows the creation of an account as an ordinary payment.");
            return "create the account " + destination + " with " + sheet.name(amount, Asset.NATIVE);
        }
    }

    record Payment(Address destination, Asset asset, long amount) implements Operation.Body {
        @Override
        public String title() {
            return "Payment";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("send " + asset.code()).amount("Send", amount, asset).add("To", destination);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.recipient("To", destination).amount("Amount", amount, asset);
            if (amount == 0) {
                sheet.willFail("a payment is of nothing");
            }
            return "send " + sheet.name(amount, asset) + " to " + destination;
        }
    }

    /** @param strictSend whether the amount sent is exact and the one received a floor; else the first is a ceiling */
    record PathPayment(
            boolean strictSend,
            Asset sent,
            long sentAmount,
            Address destination,
            Asset received,
            long receivedAmount,
            List<Asset> hops)
            implements Operation.Body {
        static PathPayment read(XdrReader in, boolean strictSend) {
            return new PathPayment(
                    strictSend,
                    Asset.read(in),
                    in.i64(),
                    Address.readMuxed(in),
                    Asset.read(in),
                    in.i64(),
                    in.list("hops", MOST_HOPS, Asset::read));
        }

        @Override
        public String title() {
            return "Path payment";
        }

        @Override
        public void show(Screens screens, Address account) {
            boolean swap = destination.equals(account);
            screens.intent(swap ? "swap" : "send " + sent.code())
                    .amount(strictSend ? "Send" : "Send Max", sentAmount, sent)
                    .addIfPresent("To", swap ? null : destination)
                    .amount((swap ? "Receive" : "They Receive") + (strictSend ? " Min" : ""), receivedAmount, received);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            boolean swap = destination.equals(account);
            if (swap) {
                sheet.address("To (the same account)", destination);
            } else {
                sheet.recipient("To", destination);
            }
            sheet.amount(strictSend ? "Send exactly" : "Send at most", sentAmount, sent)
                    .amount(strictSend ? "Receive at least" : "Receive exactly", receivedAmount, received)
                    .acquires(received);
            hops.forEach(hop -> sheet.asset("By way of", hop)
                    .deviceNote("The Ledger does not show the assets that a path payment passes through."));
            String given = (strictSend ? "" : "at most ") + sheet.name(sentAmount, sent);
            String got = (strictSend ? "at least " : "") + sheet.name(receivedAmount, received);
            return swap ? "swap " + given + " for " + got : "spend " + given + " to send " + got + " to " + destination;
        }
    }

    record Merge(Address destination) implements Operation.Body {
        @Override
        public String title() {
            return "Merge account";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("merge account")
                    .add("Account Merge", "Send all XLM to destination and close account")
                    .add("Destination", destination);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.recipient("To", destination)
                    .text("Amount", "All of the account's XLM")
                    .danger(
                            "account-merge",
                            "This closes " + account.base() + " and sends all of its XLM to " + destination + ".");
            return "close the account and send all of its XLM to " + destination;
        }
    }
}
