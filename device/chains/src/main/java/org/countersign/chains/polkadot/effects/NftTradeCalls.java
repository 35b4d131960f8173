package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.Optional;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** Sales, swaps and tips in the nfts and uniques pallets. Their prices are in the network's coin. */
final class NftTradeCalls {
    private NftTradeCalls() {}

    /** @param makerPays whether it is paid by whoever offered the swap, as opposed to whoever takes it */
    private record Price(Amount amount, boolean makerPays) {}

    static void explain(Invocation call) {
        switch (call.name()) {
            case "set_price" -> offer(call);
            case "buy_item" -> {
                Amount item = NftCalls.item(call);
                Amount price = Amount.atMost(
                        call.argument("bid_price").amount(), call.units().coin());
                Party seller = Party.other("the seller");
                call.add(Effect.of(Kind.PAY, "buy " + item.text() + " for " + price.text())
                        .to(seller)
                        .amount(price));
                call.add(Phrases.arrival(seller, call.self(), item));
            }
            case "pay_tips" ->
                call.argument("tips").list().forEach(tip -> {
                    Amount item = NftCalls.item(
                            call,
                            tip.field("collection").number(),
                            tip.field("item").number());
                    Amount amount = Amount.exactly(
                            tip.field("amount").amount(), call.units().coin());
                    Party to = tip.field("receiver").account();
                    call.add(Effect.payment(call.self(), to, amount)
                            .inFull("Send " + amount.text() + " to " + to.text() + " as a tip for " + item.text()
                                    + "."));
                });
            case "create_swap" -> offerSwap(call);
            case "cancel_swap" ->
                call.add(
                        Kind.REVOKE,
                        "withdraw the offer to swap " + item(call, "offered").text());
            case "claim_swap" -> takeSwap(call);
            default -> throw new Argument.Unexpected();
        }
    }

    private static void offer(Invocation call) {
        Amount item = NftCalls.item(call);
        Party buyer = call.argument("whitelisted_buyer")
                .optional()
                .map(Argument::account)
                .orElse(Party.other("anyone"));
        Optional<BigInteger> price = call.argument("price").optional().map(Argument::amount);
        if (price.isEmpty()) {
            call.add(Effect.of(Kind.REVOKE, "stop offering " + item.text() + " to " + buyer.text())
                    .to(buyer));
            return;
        }
        String terms = item.text() + " for " + call.network().coin().format(price.get());
        call.add(Effect.of(Kind.GRANT, "let " + buyer.text() + " buy " + terms)
                .to(buyer)
                .amount(item)
                .warn(
                        price.get().compareTo(call.network().existentialDeposit()) <= 0
                                ? Severity.DANGER
                                : Severity.CAUTION,
                        "allowance",
                        "Until the offer is withdrawn, " + buyer.text() + " can take " + terms
                                + ", without the Ledger."));
    }

    private static void offerSwap(Invocation call) {
        Amount item = item(call, "offered");
        BigInteger collection = call.number("desired_collection");
        String wanted = call.argument("maybe_desired_item")
                .optional()
                .map(id -> NftCalls.item(call, collection, id.number()).text())
                .orElse("any NFT of " + NftCalls.collection(call, collection));
        Optional<Price> price = price(call, "maybe_price");
        Optional<Amount> paid = price.filter(Price::makerPays).map(Price::amount);
        String terms =
                item.text() + paid.map(amount -> " and " + amount.text()).orElse("") + " in exchange for " + wanted
                        + price.filter(each -> !each.makerPays())
                                .map(each -> " and " + each.amount().text())
                                .orElse("");
        call.add(Effect.of(Kind.GRANT, "let anyone take " + terms)
                .to(Party.other("anyone"))
                .amount(paid.orElse(item))
                .warn(
                        paid.isPresent() ? Severity.DANGER : Severity.CAUTION,
                        "allowance",
                        "For " + Phrases.count(call.number("duration"), "block") + ", anyone can take " + terms
                                + ", without the Ledger."));
    }

    private static void takeSwap(Invocation call) {
        Amount sent = item(call, "send");
        Amount received = item(call, "receive");
        Party maker = Party.other("the maker of the offer");
        call.add(Effect.of(Kind.PAY, "swap " + sent.text() + " for " + received.text())
                .to(maker)
                .amount(sent));
        call.add(Phrases.arrival(maker, call.self(), received));
        price(call, "witness_price")
                .ifPresent(price -> call.add(
                        price.makerPays()
                                ? Phrases.arrival(maker, call.self(), price.amount())
                                : Effect.payment(call.self(), maker, price.amount())));
    }

    private static Optional<Price> price(Invocation call, String name) {
        return call.argument(name).optional().map(price -> {
            String direction = price.field("direction").variant();
            Argument.expect(direction.equals("Send") || direction.equals("Receive"));
            return new Price(
                    Amount.exactly(price.field("amount").amount(), call.units().coin()), direction.equals("Send"));
        });
    }

    private static Amount item(Invocation call, String side) {
        return NftCalls.item(call, call.number(side + "_collection"), call.number(side + "_item"));
    }
}
