package org.countersign.chains.polkadot.effects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;

/** Calls that publish text: remarks and identities. */
final class TextCalls {
    private TextCalls() {}

    static void system(Invocation call) {
        Argument.expect(call.name().equals("remark") || call.name().equals("remark_with_event"));
        call.aside("publish the remark " + call.argument("remark").text());
    }

    static void identity(Invocation call) {
        switch (call.name()) {
            case "set_identity" -> setIdentity(call);
            case "clear_identity" -> call.add(Kind.UNLOCK, "remove this account's identity and take its deposits back");
            case "request_judgement" ->
                call.add(Effect.payment(
                        call.self(),
                        Party.other("identity registrar " + call.number("reg_index")),
                        Amount.atMost(
                                call.argument("max_fee").amount(), call.units().coin())));
            case "cancel_request" ->
                call.add(Kind.UNLOCK, "withdraw the request to identity registrar " + call.number("reg_index"));
            case "add_sub", "rename_sub" ->
                call.other("list " + subAccount(call.argument("sub"), call.argument("data")));
            case "set_subs" -> {
                List<String> subs = call.argument("subs").list().stream()
                        .map(sub -> subAccount(sub.at(0), sub.at(1)))
                        .toList();
                call.add(Effect.of(Kind.OTHER, "replace this identity's sub-accounts")
                        .inFull("Replace this identity's sub-accounts, and list "
                                + (subs.isEmpty() ? "none" : Phrases.list(subs)) + "."));
            }
            case "remove_sub" ->
                call.other("remove " + call.account("sub").text() + " from this identity's sub-accounts");
            case "quit_sub" -> call.other("stop being a sub-account of another identity");
            case "accept_username" ->
                call.other("accept the username " + call.argument("username").text());
            case "set_primary_username" ->
                call.other("go by the username " + call.argument("username").text());
            default -> throw new Argument.Unexpected();
        }
    }

    private static void setIdentity(Invocation call) {
        Argument info = call.argument("info");
        List<String> told = new ArrayList<>();
        for (Value.Part part : info.peek().parts()) {
            Argument field = info.field(part.name());
            switch (part.name()) {
                case "additional" ->
                    field.list()
                            .forEach(pair -> told.add(data(pair.at(0)).orElse("a nameless field") + " "
                                    + data(pair.at(1)).orElse("empty")));
                case "pgp_fingerprint" ->
                    field.optional().ifPresent(key -> told.add("PGP fingerprint " + Hex.of(key.bytes())));
                default -> data(field).ifPresent(text -> told.add(part.name() + " " + text));
            }
        }
        String name = info.has("display")
                ? data(info.field("display")).map(text -> " as " + text).orElse("")
                : "";
        call.add(Effect.of(Kind.OTHER, "publish this account's identity" + name)
                .inFull("Publish this account's identity, against a deposit, with "
                        + (told.isEmpty() ? "no details" : Phrases.list(told)) + "."));
    }

    private static String subAccount(Argument account, Argument name) {
        return account.account().text() + " as the sub-account " + data(name).orElse("with no name");
    }

    /** Text of up to 32 bytes, or the hash of something longer. */
    private static Optional<String> data(Argument data) {
        Argument.expect(data.peek().typeName().equals("Data"));
        String variant = data.variant();
        if (data.peek().parts().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                variant.startsWith("Raw")
                        ? data.at(0).text()
                        : "(the hash " + data.at(0).hash() + ")");
    }
}
