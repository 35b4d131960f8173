package org.countersign.chains.stellar;

/** One account paying another's reserves. */
final class Sponsorships {
    private Sponsorships() {}

    record Begin(Address sponsored) implements Operation.Body {
        @Override
        public String title() {
            return "Begin sponsoring";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.type("Begin Sponsoring Future Reserves").add("Sponsored ID", sponsored);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.address("Sponsored account", sponsored)
                    .note(
                            "sponsorship",
                            "XLM of " + account.base() + " stays locked as the reserve for what " + sponsored
                                    + " creates here.");
            return "pay the reserves of " + sponsored;
        }
    }

    record End() implements Operation.Body {
        @Override
        public String title() {
            return "End sponsoring";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.type("End Sponsoring Future Reserves");
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            return "accept the sponsorship";
        }
    }

    record Revoke(LedgerKey key) implements Operation.Body {
        @Override
        public String title() {
            return "Revoke sponsorship";
        }

        @Override
        public void show(Screens screens, Address account) {
            key.revocation().accept(screens.intent("revoke sponsorship"));
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.code("Sponsored entry", key.words().get());
            return "stop sponsoring " + key.words().get();
        }
    }
}
