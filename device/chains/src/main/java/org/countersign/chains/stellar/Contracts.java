package org.countersign.chains.stellar;

import java.util.List;
import org.countersign.chains.text.Text;

/** The Soroban operations. */
final class Contracts {
    private Contracts() {}

    record Run(HostFunction function, List<Authorization> entries) implements Operation.Body {
        static Run read(XdrReader in) {
            return new Run(HostFunction.read(in), in.list("authorizations", XdrReader.UNBOUNDED, Authorization::read));
        }

        @Override
        public String title() {
            return "Smart contract";
        }

        @Override
        public void show(Screens screens, Address account) {
            function.show(screens);
            String intent = screens.intent();
            int number = 0;
            for (Authorization entry : entries) {
                if (entry.credentials() == null) {
                    entry.root().showNested(screens, ++number + "-");
                }
            }
            screens.intent(intent);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            String clause = function.explain(sheet);
            int further = 0;
            int number = 0;
            for (Authorization entry : entries) {
                Authorization.Credentials credentials = entry.credentials();
                if (credentials == null) {
                    String prefix = ++number + "-";
                    sheet.group(
                            "Authorization",
                            "Given by this transaction's signature",
                            () -> explainOwn(sheet, account, entry.root(), prefix));
                    further += entry.root().descendants() + (isShown(entry.root()) ? 0 : 1);
                } else {
                    sheet.group(
                            "Authorization",
                            "Signed separately",
                            () -> explainSeparate(sheet, credentials, entry.root()));
                }
            }
            return further == 0 ? clause : clause + " and authorize " + Text.count(further, "further call");
        }

        private boolean isShown(Invocation root) {
            return root.function().doesTheSameAs(function);
        }

        private void explainOwn(Sheet sheet, Address account, Invocation root, String prefix) {
            String clause = root.explain(sheet.address("On behalf of", account), prefix);
            if (!isShown(root)) {
                sheet.danger(
                        "authorization-differs",
                        "Signing also authorizes another call than the one that is run, and the Ledger does not show it: "
                                + clause + ".");
            }
        }

        private void explainSeparate(Sheet sheet, Authorization.Credentials credentials, Invocation root) {
            credentials.explain(sheet);
            for (Authorization.Slot slot : credentials.slots()) {
                if (slot.depth() > 0) {
                    sheet.address("Delegate at level " + slot.depth(), slot.address());
                }
                sheet.code("Its signature", slot.signature().text());
            }
            String clause = root.explain(sheet, "");
            sheet.deviceNote("The Ledger does not show authorizations that are signed separately.");
            if (!isShown(root)) {
                sheet.caution(
                        "authorization-differs",
                        credentials.address() + " authorizes another call than the one that is run: " + clause + ".");
            }
            if (credentials.address().kind() == Address.Kind.ACCOUNT
                    && credentials.slots().stream().allMatch(Authorization.Slot::isEmpty)) {
                sheet.willFail(credentials.address() + " has not signed its authorization, which must be done first");
            }
        }
    }

    record Extend(long ledgers) implements Operation.Body {
        static Extend read(XdrReader in) {
            in.only("extension", 0);
            return new Extend(in.u32());
        }

        @Override
        public String title() {
            return "Extend contract storage";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("extend footprint TTL").type("Extend Footprint TTL");
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.text("Keep for at least", Text.count(ledgers, "ledger"))
                    .deviceNote("The Ledger does not show for how long storage is extended.");
            return "keep contract entries alive for " + Text.count(ledgers, "ledger");
        }
    }

    record Restore() implements Operation.Body {
        static Restore read(XdrReader in) {
            in.only("extension", 0);
            return new Restore();
        }

        @Override
        public String title() {
            return "Restore contract storage";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("restore footprint").type("Restore Footprint");
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            return "restore archived contract entries";
        }
    }
}
