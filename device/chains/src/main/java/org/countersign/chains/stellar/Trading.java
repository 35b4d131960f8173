package org.countersign.chains.stellar;

/** Offers on the order book, and liquidity pools. */
final class Trading {
    private Trading() {}

    enum Side {
        SELL,
        BUY,
        PASSIVE
    }

    /** @param id zero for a new offer */
    record Offer(Side side, Asset selling, Asset buying, long amount, Price price, long id) implements Operation.Body {
        static Offer read(XdrReader in, Side side) {
            return new Offer(
                    side,
                    Asset.read(in),
                    Asset.read(in),
                    in.i64(),
                    Price.read(in),
                    side == Side.PASSIVE ? 0 : in.i64());
        }

        /** The asset that the amount is in. */
        private Asset counted() {
            return side == Side.BUY ? buying : selling;
        }

        /** The asset that the price is in. */
        private Asset quoted() {
            return side == Side.BUY ? selling : buying;
        }

        private boolean removes() {
            return id != 0 && amount == 0;
        }

        @Override
        public String title() {
            return switch (side) {
                case SELL -> "Sell offer";
                case BUY -> "Buy offer";
                case PASSIVE -> "Passive sell offer";
            };
        }

        @Override
        public void show(Screens screens, Address account) {
            if (removes()) {
                screens.intent("remove offer").add("Remove Offer", "Offer ID: " + id);
                return;
            }
            screens.intent(id == 0 ? "create offer" : "change offer")
                    .addIfPresent("Change Offer", id == 0 ? null : "Offer ID: " + id)
                    .amount(side == Side.BUY ? "Buying" : "Selling", amount, counted())
                    .add(side == Side.BUY ? "Selling" : "Buying", AppFormat.asset(quoted()))
                    .add(
                            "Price",
                            price.screen() + " " + quoted().code() + "/"
                                    + counted().code());
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            boolean buys = side == Side.BUY;
            sheet.text("Offer", id == 0 ? "New" : (removes() ? "Remove " : "Replace ") + id)
                    .amount(buys ? "Buy" : "Sell", amount, counted())
                    .asset(buys ? "Pay with" : "For", quoted());
            price.explain(
                    sheet,
                    buys ? "Highest price" : "Lowest price",
                    quoted().code() + " per " + counted().code());
            if (removes()) {
                return "remove offer " + id;
            }
            sheet.acquires(buying);
            if (side == Side.PASSIVE) {
                sheet.deviceNote("The Ledger shows a passive offer as an ordinary one.");
            }
            return (id == 0 ? "offer" : "change offer " + id)
                    + (buys ? " to buy " : " to sell ")
                    + sheet.name(amount, counted())
                    + (buys ? " with " : " for ")
                    + sheet.name(quoted());
        }
    }

    record Deposit(Address pool, long mostA, long mostB, Price lowest, Price highest) implements Operation.Body {
        @Override
        public String title() {
            return "Pool deposit";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("deposit into pool")
                    .type("Liquidity Pool Deposit")
                    .add("Pool ID", pool)
                    .add("Max Amount A", AppFormat.amount(mostA))
                    .add("Max Amount B", AppFormat.amount(mostB))
                    .add("Min Price", lowest.screen())
                    .add("Max Price", highest.screen());
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            explainPool(sheet, pool).quantity("Most of asset A", mostA).quantity("Most of asset B", mostB);
            lowest.explain(sheet, "Lowest price", "A per B");
            highest.explain(sheet, "Highest price", "A per B");
            return "deposit into the liquidity pool " + pool;
        }
    }

    record Withdrawal(Address pool, long shares, long leastA, long leastB) implements Operation.Body {
        @Override
        public String title() {
            return "Pool withdrawal";
        }

        @Override
        public void show(Screens screens, Address account) {
            screens.intent("withdraw from pool")
                    .type("Liquidity Pool Withdraw")
                    .add("Pool ID", pool)
                    .add("Amount", AppFormat.amount(shares))
                    .add("Min Amount A", AppFormat.amount(leastA))
                    .add("Min Amount B", AppFormat.amount(leastB));
        }

        @Override
        public String explain(Sheet sheet, Address account) {
            explainPool(sheet, pool)
                    .quantity("Shares", shares)
                    .quantity("Least of asset A", leastA)
                    .quantity("Least of asset B", leastB);
            return "withdraw from the liquidity pool " + pool;
        }
    }

    private static Sheet explainPool(Sheet sheet, Address pool) {
        return sheet.code("Pool", pool)
                .code("Pool id in hex", pool.body().hex())
                .note(
                        "pool-assets",
                        "A pool's id does not tell which two assets it holds. Look it up before you sign.");
    }
}
