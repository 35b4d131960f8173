package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.countersign.app.core.Briefing;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Cosigners;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;
import picocli.CommandLine.Model.CommandSpec;

/** {@code verify}. */
final class VerifyCommand implements Subcommand {
    @Override
    public String name() {
        return "verify";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Check a signed transaction or message. Needs no device.",
                "Exits with 0 when the signature is valid, and 1 when it is not.");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(
                spec, "FILE", "1", "The output of sign or sign-message, or another wallet's; - for standard input.");
    }

    @Override
    public Result run(Invocation call) {
        Intake intake = call.intake();
        Values values = call.values(intake.chain().readOptions());
        List<Intake.Checked> all = intake.checked(values);
        Result result = report(call, all);
        if (intake.chain().cosigning().isEmpty()) {
            return result;
        }
        Batch batch = new Cosigners(call.workspace()).open(all, values);
        String quorum = TallyPrinter.signatures(result.json(), batch, Cosigners.claimed(batch));
        if (quorum.isEmpty()) {
            return result;
        }
        result.json().set("combined", batch.signedFile().json());
        return new Result(
                result.json(),
                result.text() + "\n\nWith the copies in this computer's history:\n" + quorum,
                null,
                result.exitCode());
    }

    static Result report(Invocation call, List<Intake.Checked> all) {
        boolean valid = all.stream().allMatch(checked -> checked.verification().valid());
        ObjectNode json = Json.object().put("valid", valid);
        List<String> texts = new ArrayList<>();
        for (Intake.Checked checked : all) {
            Verification verification = checked.verification();
            Briefing briefing = call.workspace().brief(checked.chain(), verification.review());
            ObjectNode entry = all.size() == 1
                    ? json
                    : json.withArrayProperty("transactions").addObject();
            entry.put("valid", verification.valid()).put("detail", verification.detail());
            new TreeMap<>(verification.facts()).forEach(entry::put);
            if (verification.signed() != null) {
                entry.put("id", verification.signed().id());
            }
            entry.set("review", ReviewPrinter.json(briefing));
            String position = all.size() == 1 ? "" : "Transaction " + (texts.size() + 1) + " of " + all.size() + ": ";
            texts.add(position + (verification.valid() ? "Valid. " : "NOT VALID. ")
                    + Visible.line(verification.detail()) + "\n\n" + ReviewPrinter.text(briefing));
        }
        return new Result(json, String.join("\n\n", texts), null, valid ? Exit.DONE : Exit.NOT_VALID);
    }
}
