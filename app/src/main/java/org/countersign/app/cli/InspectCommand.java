package org.countersign.app.cli;

import com.google.zxing.Result;
import java.util.List;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Predictions;
import org.countersign.app.core.Workspace;
import org.countersign.app.core.workflow.Signing;
import org.countersign.chains.InputException;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceState;
import picocli.CommandLine.Model.CommandSpec;

/** {@code inspect}. */
final class InspectCommand implements Subcommand {
    @Override
    public String name() {
        return "inspect";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Show what a transaction does. Needs no device.",
                "Example: countersign inspect docs/examples/solar-transfer.json");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "FILE", "1..*", "A transaction, request file or QR images; - for standard input.");
        Flags.value(
                spec,
                "--model",
                "MODEL",
                "List the screens of this Ledger: nano-s-plus, nano-x, stax, flex, nano-gen5 or nano-s.");
        Flags.value(
                spec,
                "--app-version",
                "VERSION",
                "List the screens of this version of the chain's app. Default: the newest.");
    }

    @Override
    public Result run(Invocation call) {
        Intake intake = call.intake();
        List<Briefing> briefings = intake.open(call.values(intake.chain().readOptions())).stream()
                .map(opened -> brief(call, opened))
                .toList();
        return new Result(ReviewPrinter.addTo(Json.object(), briefings), ReviewPrinter.text(briefings));
    }

    private static Briefing brief(Invocation call, Intake.Opened opened) {
        Workspace workspace = call.workspace();
        DeviceState.Ready named = Predictions.named(
                opened.chain(),
                call.option("--model").orElse(null),
                call.option("--app-version").orElse(null));
        if (opened instanceof Intake.Unsigned unsigned) {
            // A script gets the same screens whatever the store holds.
            boolean remembered = named == null && !call.flag("--json");
            return workspace.brief(
                    unsigned, Viewpoint.UNKNOWN, remembered ? Signing.lastSeen(workspace, unsigned, null) : named);
        }
        Verification verification = ((Intake.Checked) opened).verification();
        if (!verification.valid()) {
            throw InputException.malformed(
                    "This ends in what should be a signature, but is not a valid one. " + verification.detail());
        }
        return workspace.brief(
                opened.chain(),
                verification
                        .review()
                        .with(List.of(new Warning(Warning.Severity.NOTE, "already-signed", verification.detail()))));
    }
}
