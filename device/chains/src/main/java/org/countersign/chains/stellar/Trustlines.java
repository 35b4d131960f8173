package org.countersign.chains.stellar;

import java.math.BigDecimal;

/** Trustlines, and what an issuer can do to them. */
final class Trustlines {
    private Trustlines() {}

    static Operation.Body readChange(XdrReader in) {
        int tag = in.choice("kind of asset", 4);
        if (tag != Asset.POOL_SHARE) {
            return new Change(Asset.readAfter(tag, in), in.i64());
        }
        in.only("kind of pool", 0);
        return new ChangePool(Asset.read(in), Asset.read(in), in.i32(), in.i64());
    }

    record Change(Asset asset, long limit) implements Operation.Body {
        @Override
        public String title() {
            return "Trustline";
        }

        @Override
        public void show(Screens screens, Address account) {
            showAction(screens, limit, asset.code()).addIfPresent("Asset Issuer", asset.issuer());
            showLimit(screens, limit);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            if (asset.issuer() == null) {
                sheet.willFail("XLM has no trustline");
            }
            return explainLimit(sheet.asset("Asset", asset), limit) + asset;
        }
    }

    /** @param fee in hundredths of a percent */
    record ChangePool(Asset first, Asset second, int fee, long limit) implements Operation.Body {
        private String percent() {
            return BigDecimal.valueOf(fee, 2).stripTrailingZeros().toPlainString() + "%";
        }

        @Override
        public String title() {
            return "Pool trustline";
        }

        @Override
        public void show(Screens screens, Address account) {
            showAction(screens, limit, "Liquidity Pool Asset")
                    .add("Asset A", AppFormat.asset(first))
                    .add("Asset B", AppFormat.asset(second))
                    .add("Pool Fee Rate", percent());
            showLimit(screens, limit);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.asset("Asset A", first).asset("Asset B", second).text("Pool fee", percent());
            return explainLimit(sheet, limit) + "the pool of " + sheet.name(first) + " and " + sheet.name(second);
        }
    }

    private static Screens showAction(Screens screens, long limit, String asset) {
        return screens.intent("change trust line").add(limit == 0 ? "Remove Trust" : "Change Trust", asset);
    }

    private static void showLimit(Screens screens, long limit) {
        if (limit != 0) {
            screens.add("Trust Limit", limit == Long.MAX_VALUE ? "[unlimited]" : AppFormat.amount(limit));
        }
    }

    private static String explainLimit(Sheet sheet, long limit) {
        if (limit == 0 || limit == Long.MAX_VALUE) {
            sheet.text("Limit", limit == 0 ? "0, which removes the trustline" : "Unlimited");
        } else {
            sheet.quantity("Limit", limit);
        }
        return limit == 0 ? "remove the trustline to " : "trust ";
    }

    record Allow(Address holder, Bytes code, long flags) implements Operation.Body {
        @Override
        public String title() {
            return "Allow trust";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("allow trust")
                    .type("Allow Trust")
                    .add("Trustor", holder)
                    .add("Asset Code", Asset.spell(code))
                    .add("Authorize", Flags.ALLOW_TRUST.screen(flags));
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            Flags.ALLOW_TRUST.explain(
                    sheet.address("Holder", holder).text("Asset", Asset.spell(code)), "Authorization", flags);
            return "set whether " + holder + " may hold this account's " + Asset.spell(code);
        }
    }

    record SetFlags(Address holder, Asset asset, long cleared, long set) implements Operation.Body {
        @Override
        public String title() {
            return "Trustline flags";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("set trust line flags")
                    .type("Set Trust Line Flags")
                    .add("Trustor", holder)
                    .add("Asset", AppFormat.asset(asset))
                    .add("Clear Flags", Flags.TRUSTLINE.screen(cleared))
                    .add("Set Flags", Flags.TRUSTLINE.screen(set));
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.address("Holder", holder).asset("Asset", asset);
            Flags.TRUSTLINE.explain(sheet, "Clear flags", cleared);
            Flags.TRUSTLINE.explain(sheet, "Set flags", set);
            return "change the flags on the trustline of " + holder + " to " + sheet.name(asset);
        }
    }

    record Clawback(Asset asset, Address holder, long amount) implements Operation.Body {
        @Override
        public String title() {
            return "Clawback";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("clawback asset")
                    .type("Clawback")
                    .amount("Clawback", amount, asset)
                    .add("From", holder);
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            sheet.address("Taken from", holder).amount("Amount", amount, asset);
            return "claw back " + sheet.name(amount, asset) + " from " + holder;
        }
    }
}
