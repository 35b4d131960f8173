package org.countersign.app.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Sending;
import org.countersign.app.files.SignedFile;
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

        Batch batch = Batch.ofChecked(call.workspace(), all, values);
        Sending sending = new Sending(call.workspace().chains(), () -> online);
        Sending.Listener progress = new Sending.Listener() {
            @Override
            public void changed(Batch.SignedItem item) {
                call.console().note(Visible.line(requireNonNull(item.status()).detail()));
            }
        };
        return report(
                verified.json(),
                call.flag("--status") ? sending.lookUp(batch, progress) : sending.send(batch, wait, progress));
    }

    private static Result report(ObjectNode json, Sending.Result ended) {
        List<String> lines = new ArrayList<>();
        for (Batch.SignedItem item : ended.batch().signed()) {
            Status status = item.status();
            if (status != null) {
                Optional<String> explorer = Sending.explorer(ended.batch(), item);
                SignedFile.itemIn(json, item.index())
                        .put("status", status.stage().name().toLowerCase(Locale.ROOT))
                        .put("statusDetail", status.detail())
                        .put("explorer", explorer.orElse(null));
                lines.add(item.signed().id() + "\n" + Visible.line(status.detail())
                        + explorer.map(link -> "\n" + link).orElse(""));
            }
        }
        Result result = new Result(json, String.join("\n\n", lines));
        return ended.failure() == null ? result : result.cutShortBy(ended.failure());
    }
}
