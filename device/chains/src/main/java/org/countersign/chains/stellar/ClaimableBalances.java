package org.countersign.chains.stellar;

import java.util.List;

/** Funds that are set aside for others to claim. */
final class ClaimableBalances {
    private static final int MOST_CLAIMANTS = 10;

    private ClaimableBalances() {}

    record Claimant(Address destination, ClaimRule rule) {
        static Claimant read(XdrReader in) {
            in.only("kind of claimant", 0);
            return new Claimant(Address.readAccount(in), ClaimRule.read(in));
        }
    }

    record Create(Asset asset, long amount, List<Claimant> claimants) implements Operation.Body {
        static Create read(XdrReader in) {
            return new Create(Asset.read(in), in.i64(), in.list("claimants", MOST_CLAIMANTS, Claimant::read));
        }

        @Override
        public String title() {
            return "Create claimable balance";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("create claimable balance")
                    .type("Create Claimable Balance")
                    .amount("Balance", amount, asset);
            int number = 0;
            for (Claimant claimant : claimants) {
                screens.add(
                        "Claimant " + ++number,
                        "{\"destination\":\"" + claimant.destination() + "\",\"predicate\":"
                                + claimant.rule().json() + "}");
            }
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.amount("Amount", amount, asset);
            claimants.forEach(claimant -> sheet.recipient("Claimant", claimant.destination())
                    .text("May claim", claimant.rule().words()));
            return "set aside " + sheet.name(amount, asset) + " to be claimed by "
                    + (claimants.size() == 1
                            ? claimants.get(0).destination()
                            : "one of " + claimants.size() + " accounts");
        }
    }

    /** @param clawback whether its issuer takes it, rather than a claimant */
    record Take(Address balance, boolean clawback) implements Operation.Body {
        @Override
        public String title() {
            return clawback ? "Claw back claimable balance" : "Claim balance";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent((clawback ? "clawback" : "claim") + " claimable balance")
                    .type((clawback ? "Clawback" : "Claim") + " Claimable Balance")
                    .add("Balance ID", balance);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            // Horizon writes the id's kind in four bytes, where a strkey has one.
            sheet.code("Balance", balance)
                    .code("Balance id in hex", "000000" + balance.body().hex());
            return (clawback ? "claw back" : "claim") + " the balance " + balance;
        }
    }
}
