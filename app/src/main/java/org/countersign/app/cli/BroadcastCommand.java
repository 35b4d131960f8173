package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.countersign.app.core.Intake;
import org.countersign.app.files.SignedFile;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Online;
import org.countersign.app.online.Status;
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
                "Sending the same file again is always safe: the network takes a transaction only once.");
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
                    .put("message", "The signature is not valid, so nothing was sent.");
            return verified;
        }
        all.forEach(online::sendable);
        call.console().note("\n" + verified.text() + "\n");

        List<String> lines = new ArrayList<>();
        for (Intake.Checked checked : all) {
            try {
                Status status = call.flag("--status")
                        ? online.status(checked, values)
                        : online.follow(checked, values, sent(call, online, checked, values), wait);
                Optional<String> explorer = Online.explorer(checked);
                ObjectNode entry = SignedFile.itemIn(verified.json(), lines.size());
                entry.put("status", status.stage().name().toLowerCase(Locale.ROOT))
                        .put("statusDetail", status.detail())
                        .put("explorer", explorer.orElse(null));
                lines.add(entry.path("id").asText() + "\n" + Visible.line(status.detail())
                        + explorer.map(link -> "\n" + link).orElse(""));
                if (status.stage() == Status.Stage.FAILED) {
                    throw new NodeException(
                            "transaction-failed", status.detail(), "Mend the cause, then prepare a new transaction.");
                }
            } catch (NodeException e) {
                return new Result(verified.json(), String.join("\n\n", lines)).cutShortBy(e);
            }
        }
        return new Result(verified.json(), String.join("\n\n", lines));
    }

    private static Status sent(Invocation call, Online online, Intake.Checked checked, Values values) {
        Status status = online.broadcast(checked, values);
        call.console().note(status.detail());
        return status;
    }
}
