package org.countersign.chains.polkadot.effects;

import java.math.BigInteger;
import java.util.Optional;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;

/** The nfts and uniques pallets: owning items and running collections. {@link NftTradeCalls} has their markets. */
final class NftCalls {
    private NftCalls() {}

    static void explain(Invocation call) {
        switch (call.name()) {
            case "transfer" -> call.add(Effect.payment(call.self(), call.account("dest"), item(call)));
            case "burn" -> {
                Amount item = item(call);
                String owner = call.has("check_owner")
                        ? call.argument("check_owner")
                                .optional()
                                .map(who -> ", if " + who.account().text() + " owns it")
                                .orElse("")
                        : "";
                call.add(Phrases.burn("burn " + item.text() + owner, item));
            }
            case "mint" -> mint(call);
            case "approve_transfer" -> approve(call);
            case "cancel_approval" -> {
                Party delegate = call.has("delegate")
                        ? call.account("delegate")
                        : call.argument("maybe_check_delegate")
                                .optional()
                                .map(Argument::account)
                                .orElse(Party.other("its delegate"));
                call.add(Effect.of(
                                Kind.REVOKE,
                                "stop " + delegate.text() + " from taking "
                                        + item(call).text())
                        .to(delegate));
            }
            case "clear_all_transfer_approvals" ->
                call.add(
                        Kind.REVOKE,
                        "stop every delegate from taking " + item(call).text());
            case "lock_item_transfer", "freeze" ->
                call.add(Kind.LOCK, "stop transfers of " + item(call).text());
            case "unlock_item_transfer", "thaw" ->
                call.add(Kind.UNLOCK, "allow transfers of " + item(call).text() + " again");
            case "set_metadata" -> describe(call, item(call).text());
            case "clear_metadata" ->
                call.other("remove the metadata of " + item(call).text());
            case "set_price", "buy_item", "pay_tips", "create_swap", "cancel_swap", "claim_swap" ->
                NftTradeCalls.explain(call);
            default -> manage(call, collection(call, call.number("collection")));
        }
    }

    private static void manage(Invocation call, String collection) {
        switch (call.name()) {
            case "transfer_ownership" -> {
                Party owner = call.account(call.has("owner") ? "owner" : "new_owner");
                call.handOver(
                        owner,
                        "make " + owner.text() + " the owner of " + collection,
                        Severity.DANGER,
                        "run or destroy " + collection + ", and only they can give it back");
            }
            case "set_team" -> {
                appoint(call, "issuer", collection, "mint items of ");
                appoint(call, "admin", collection, "manage the items of ");
                appoint(call, "freezer", collection, "freeze the items of ");
            }
            case "destroy" -> {
                call.skip("witness");
                call.add(Effect.of(Kind.OTHER, "destroy " + collection)
                        .warn(Severity.DANGER, "burn", "This destroys " + collection + ", which cannot be undone."));
            }
            case "set_collection_metadata" -> describe(call, collection);
            case "clear_collection_metadata" -> call.other("remove the metadata of " + collection);
            case "set_collection_max_supply" ->
                call.other("limit " + collection + " to " + Phrases.count(call.number("max_supply"), "item"));
            default -> throw new Argument.Unexpected();
        }
    }

    private static void appoint(Invocation call, String role, String collection, String power) {
        Argument given = call.argument(role);
        Optional<Argument> holder = given.peek().typeName().equals("Option") ? given.optional() : Optional.of(given);
        holder.ifPresentOrElse(
                who -> AssetCalls.appoint(call, who.account(), role, collection, power + collection),
                () -> call.add(Kind.REVOKE, "leave " + collection + " with no " + role + " for good"));
    }

    private static void mint(Invocation call) {
        Amount item = item(call);
        Party to = call.account(call.has("owner") ? "owner" : "mint_to");
        call.add(Effect.of(Kind.PAY, "mint " + item.text() + " for " + to.text())
                .from(Party.other("new supply"))
                .to(to)
                .amount(item));
        if (call.has("witness_data")) {
            call.argument("witness_data").optional().ifPresent(witness -> {
                witness.field("owned_item").skip();
                witness.field("mint_price")
                        .optional()
                        .ifPresent(price -> call.add(Effect.payment(
                                call.self(),
                                Party.other("the collection's owner"),
                                Amount.atMost(price.amount(), call.units().coin()))));
            });
        }
    }

    private static void approve(Invocation call) {
        Amount item = item(call);
        Party delegate = call.account("delegate");
        String deadline = call.has("maybe_deadline")
                ? call.argument("maybe_deadline")
                        .optional()
                        .map(blocks -> " for " + Phrases.count(blocks.number(), "block"))
                        .orElse("")
                : "";
        call.add(Effect.of(Kind.GRANT, "let " + delegate.text() + " take " + item.text() + deadline)
                .to(delegate)
                .amount(item)
                .warn(
                        Severity.DANGER,
                        "allowance",
                        delegate.text() + " will be able to take " + item.text() + ", without the Ledger."));
    }

    private static void describe(Invocation call, String thing) {
        boolean isFinal = call.has("is_frozen") && call.argument("is_frozen").flag();
        call.other(
                "set the metadata of " + thing + " to " + call.argument("data").text() + (isFinal ? " for good" : ""));
    }

    static Amount item(Invocation call) {
        return item(call, call.number("collection"), call.number("item"));
    }

    static Amount item(Invocation call, BigInteger collection, BigInteger item) {
        return Amount.exactly(1, Denomination.item("NFT " + item + " of " + collection(call, collection)));
    }

    static String collection(Invocation call, BigInteger id) {
        return call.pallet() + " collection " + id;
    }
}
