package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.chains.Chain;
import org.countersign.chains.Request;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;
import picocli.CommandLine.Model.CommandSpec;

/** {@code sign-message}. */
final class SignMessageCommand implements Subcommand {
    @Override
    public String name() {
        return "sign-message";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Sign a file's exact bytes as a message.",
                "A final line break is signed too. The result is JSON that 'verify' reads.",
                "Example: printf 'I own this.' | countersign sign-message --chain solar -");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "FILE", "1", "The message; - for standard input.");
        Flags.ofChains(spec, chains, Chain::messageOptions);
        CommandSigner.declare(spec);
    }

    @Override
    public Result run(Invocation call) {
        Chain chain = call.chain();
        byte[] message = call.read(call.parameters().get(0));
        Secrets.refuse(Text.decode(message));
        Request request = chain.message(message, call.options(chain, chain.messageOptions()));
        Intake.Unsigned unsigned = new Intake.Unsigned(chain, request, null);
        String signed = new CommandSigner(call, unsigned)
                .sign(new Batch.Waiting(0, unsigned))
                .signed()
                .text();
        return new Result((ObjectNode) Json.parse(signed), signed, signed, Exit.DONE);
    }
}
