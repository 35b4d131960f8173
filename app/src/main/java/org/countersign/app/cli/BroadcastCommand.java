package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Advice;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Cosigners;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.core.workflow.Tally;
import org.countersign.app.files.SignedFile;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Online;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Visible;
import picocli.CommandLine.Model.CommandSpec;

/** {@code broadcast}. */
final class BroadcastCommand implements Subcommand {
    private static final int LONGEST_WAIT = 3600;

    @Override
    public String name() {
        return "broadcast";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Verify a signed transaction, send it and follow it. Goes online.",
                "Sending the same file again is always safe: it goes on with what is not yet confirmed, and the network takes a transaction only once.");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "FILE", "1", "A signed file, or the chain's own signed format; - for standard input.");
        Flags.value(spec, "--wait", "SECONDS", "How long to wait for each confirmation. Default: 20.");
        Flags.flag(spec, "--status", "Send nothing; only look the transaction up.");
        Flags.online(spec);
    }

    @Override
    public Result run(Invocation call) {
        Duration wait = Duration.ofSeconds(
                Values.NONE.with("wait", call.option("--wait").orElse("20")).number("wait", 0, LONGEST_WAIT));
        Intake intake = call.intake();
        Values values = call.values(intake.chain().readOptions());
        Online online = call.online();
        List<Intake.Checked> all = online.check(intake, values);
        Result verified = VerifyCommand.report(call, all);
        if (verified.exitCode() != Exit.DONE) {
            verified.json()
                    .putObject("error")
                    .put("code", "bad-signature")
                    .put("message", "A signature is not valid, so Countersign will not send this.");
            return verified;
        }
        all.forEach(online::sendable);
        call.console().note("\n" + verified.text() + "\n");

        Batch batch = new Cosigners(call.workspace()).open(all, values);
        Sending sending = new Sending(call.workspace(), () -> online);
        Sending.Listener progress = new Sending.Listener() {
            @Override
            public void changed(Batch.SignedItem item) {
                call.console().note(Visible.line(item.standing().detail()));
            }
        };
        Sending.Result ended =
                call.flag("--status") ? sending.lookUp(batch, progress) : sending.send(batch, wait, progress);
        String quorum = TallyPrinter.signatures(verified.json(), ended.batch(), signatures(ended, online));
        if (!quorum.isEmpty()) {
            call.console().note(quorum);
        }
        return report(verified.json(), ended);
    }

    /** For what is still not sent, since too few signatures may be why. A claim never holds a transaction back. */
    private static Cosigners.Count signatures(Sending.Result ended, Online online) {
        Batch batch = ended.batch();
        boolean answered =
                ended.failure() == null || (ended.failure() instanceof NodeException trouble && trouble.isRefusal());
        if (!answered
                || batch.chain().cosigning().isEmpty()
                || batch.signed().stream().noneMatch(item -> item.state() == TransactionState.SIGNED)) {
            return Cosigners.Count.NONE;
        }
        try {
            return Cosigners.ask(batch, online);
        } catch (NodeException unanswered) {
            return Cosigners.claimed(batch);
        }
    }

    private static Result report(ObjectNode json, Sending.Result ended) {
        Batch batch = ended.batch();
        List<String> parts = new ArrayList<>();
        for (Batch.SignedItem item : batch.signed()) {
            Optional<String> explorer = batch.explorer(item);
            ObjectNode entry = SignedFile.itemIn(json, item.index())
                    .put("state", item.state().id())
                    .put("advice", Advice.after(item.state()));
            stageOf(item)
                    .ifPresent(stage -> entry.put("status", stage)
                            .put("statusDetail", item.standing().detail())
                            .put("explorer", explorer.orElse(null)));
            // The failure has its own next step, which knows more.
            String advice = item.state() == TransactionState.CONFIRMED || ended.failure() != null
                    ? ""
                    : Advice.after(item.state());
            String news = item.standing().detail().isEmpty()
                    ? "Not sent."
                    : Visible.line(item.standing().detail());
            parts.add(item.signed().id() + "\n" + (news + " " + advice).strip()
                    + explorer.map(link -> "\n" + link).orElse(""));
        }
        Tally tally = Tally.of(batch);
        json.set("progress", TallyPrinter.json(tally));
        if (batch.size() > 1) {
            parts.add(TallyPrinter.text(tally));
        }
        Result result = new Result(json, String.join("\n\n", parts));
        return ended.failure() == null ? result : result.cutShortBy(ended.failure());
    }

    /** The saved state comes first, since no node is asked again about what has ended. */
    private static Optional<String> stageOf(Batch.SignedItem item) {
        if (item.state().isOpen()) {
            return Optional.ofNullable(item.status())
                    .map(status -> status.stage().name().toLowerCase(Locale.ROOT));
        }
        return Optional.of((item.state().isDead() ? TransactionState.FAILED : item.state()).id());
    }
}
