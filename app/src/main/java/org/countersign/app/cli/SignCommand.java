package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.countersign.app.core.Intake;
import org.countersign.app.files.SignedFile;
import org.countersign.chains.Signed;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.ledger.ExplainedException;
import picocli.CommandLine.Model.CommandSpec;

/** {@code sign}. */
final class SignCommand implements Subcommand {
    @Override
    public String name() {
        return "sign";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Review a transaction, sign it on the Ledger and verify the signature.",
                "The review goes to standard error, and the text that a node takes to standard output. A request file gives a signed file, for 'broadcast'.",
                "Example: countersign sign --device demo docs/examples/solar-transfer.json");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "FILE", "1", "A transaction, request file or QR image; - for standard input.");
        CommandSigner.declare(spec);
    }

    @Override
    public Result run(Invocation call) {
        Intake intake = call.intake();
        List<Intake.Unsigned> queue = intake.unsigned(call.values(intake.chain().readOptions()));
        CommandSigner signer = new CommandSigner(call, queue.get(0));
        List<CommandSigner.Done> done = new ArrayList<>();
        for (Intake.Unsigned unsigned : queue) {
            try {
                done.add(signer.sign(unsigned));
            } catch (ExplainedException e) {
                if (done.isEmpty()) {
                    throw e;
                }
                call.console().note("Only the first " + done.size() + " of " + queue.size() + " were signed.");
                return result(call, unsigned, done).cutShortBy(e);
            }
        }
        return result(call, queue.get(0), done);
    }

    private static Result result(Invocation call, Intake.Unsigned any, List<CommandSigner.Done> done) {
        List<Signed> results = done.stream().map(CommandSigner.Done::signed).toList();
        SignedFile file = SignedFile.of(
                any.chain().id(), any.request().network().id(), call.workspace().isPractice(), results);
        ObjectNode json = file.json();
        for (int index = 0; index < done.size(); index++) {
            SignedFile.itemIn(json, index)
                    .put("signature", results.get(index).signature())
                    .put("id", results.get(index).id())
                    .set("review", ReviewPrinter.json(done.get(index).briefing()));
        }
        String text = any.prepared() == null ? results.get(0).text() : Json.pretty(file.json());
        return new Result(json, text, text, Exit.DONE);
    }
}
