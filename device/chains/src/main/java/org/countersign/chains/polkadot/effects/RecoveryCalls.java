package org.countersign.chains.polkadot.effects;

import java.util.List;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.text.Text;

/** Social recovery, by which friends can hand an account to a rescuer. */
final class RecoveryCalls {
    private RecoveryCalls() {}

    static void explain(Invocation call) {
        switch (call.name()) {
            case "as_recovered" -> {
                Actor lost = call.argument("account").actor();
                String words = "as the rescuer of " + lost.party().text();
                call.aside("act " + words);
                call.run(call.argument("call").call(), lost, words + ",");
            }
            case "create_recovery" -> {
                List<Party> friends = call.accounts("friends");
                String threshold = call.number("threshold") + " of ";
                String named = threshold + Phrases.parties(friends);
                call.add(Effect.of(
                                Kind.GRANT,
                                "let " + threshold + Text.count(friends.size(), "friend")
                                        + " hand this account to someone else")
                        .inFull("Let " + named + " hand this account to someone else, after "
                                + Phrases.count(call.number("delay_period"), "block") + ".")
                        .warn(
                                Severity.DANGER,
                                "grants-control",
                                "Any " + named + " will together be able to take over the account."));
            }
            case "vouch_recovery", "set_recovered" -> {
                Party lost = call.argument("lost").actor().party();
                Party rescuer = call.account("rescuer");
                call.add(Effect.of(Kind.GRANT, "agree that " + rescuer.text() + " takes over " + lost.text())
                        .from(lost)
                        .to(rescuer)
                        .warn(
                                Severity.DANGER,
                                "grants-control",
                                rescuer.text() + " may gain full control of " + lost.text() + "."));
            }
            case "initiate_recovery" ->
                call.add(
                        Kind.LOCK,
                        "start recovering " + call.account("account").text()
                                + ", against a deposit that its owner can take");
            case "claim_recovery" ->
                call.other("finish recovering " + call.account("account").text());
            case "cancel_recovered" ->
                call.other("give up control of " + call.account("account").text());
            case "close_recovery" ->
                call.add(Kind.REVOKE, "stop " + call.account("rescuer").text() + " from recovering this account");
            case "remove_recovery" -> call.add(Kind.REVOKE, "remove the friends who can recover this account");
            default -> throw new Argument.Unexpected();
        }
    }
}
