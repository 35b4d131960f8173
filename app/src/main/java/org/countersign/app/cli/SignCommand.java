package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.List;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Cosigners;
import org.countersign.app.core.workflow.Tally;
import org.countersign.app.files.SignedFile;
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
                "The review goes to standard error, and the text that a node takes to standard output. A request file, or several transactions, give a signed file, for 'broadcast'.",
                "Example: countersign sign --device demo docs/examples/solar-transfer.json");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "FILE", "1..*", "A transaction, request file or QR images; - for standard input.");
        CommandSigner.declare(spec);
        CommandSigner.declareSplit(spec);
        ReplyPrinter.declare(spec);
    }

    @Override
    public Result run(Invocation call) {
        Intake intake = call.intake();
        List<Intake.Unsigned> queue = intake.unsigned(call.values(intake.chain().readOptions()));
        ReplyPrinter replies = new ReplyPrinter(call, queue.size());
        CommandSigner signer = new CommandSigner(call, queue.get(0));
        Batch batch = signer.splitIfAsked(
                signer.resume(Batch.toSign(queue, call.workspace().isPractice())));
        if (!batch.signed().isEmpty()) {
            call.console().note(TallyPrinter.headline(Tally.of(batch)) + " Going on with the rest.");
        }
        while (batch.next().isPresent()) {
            try {
                batch = signer.signNext(batch);
            } catch (ExplainedException e) {
                if (batch.signed().isEmpty()) {
                    throw e;
                }
                Tally tally = Tally.of(batch);
                call.console().note(TallyPrinter.headline(tally) + " Run the same command again to sign the rest.");
                Result partial = result(batch, signer);
                partial.json().set("progress", TallyPrinter.json(tally));
                return partial.cutShortBy(e);
            }
        }
        Result result = result(batch, signer);
        String quorum = TallyPrinter.signatures(result.json(), batch, Cosigners.claimed(batch));
        if (!quorum.isEmpty()) {
            call.console().note(quorum);
        }
        return replies.deliver(batch, result);
    }

    private static Result result(Batch batch, CommandSigner signer) {
        ObjectNode json = batch.signedFile().json();
        List<Batch.SignedItem> items = batch.signed();
        for (int place = 0; place < items.size(); place++) {
            Batch.SignedItem item = items.get(place);
            ObjectNode entry = SignedFile.itemIn(json, place);
            entry.put("signature", item.signed().signature())
                    .put("id", item.signed().id())
                    .set("review", ReviewPrinter.json(signer.forJson(item)));
            item.reply().ifPresent(reply -> entry.put("reply", reply.text()));
        }
        String text = batch.prepared() == null && batch.rules().isEmpty() && batch.size() == 1
                ? batch.signed().get(0).signed().text()
                : Json.pretty(batch.signedFile().json());
        return new Result(json, text, text, Exit.DONE);
    }
}
