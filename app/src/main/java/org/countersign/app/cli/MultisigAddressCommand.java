package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.Result;
import java.util.List;
import org.countersign.app.core.SharedAccounts;
import org.countersign.app.files.ControlJson;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.AccountControl;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code multisig-address}. */
final class MultisigAddressCommand implements Subcommand {
    static final String THRESHOLD = "--threshold";

    @Override
    public String name() {
        return "multisig-address";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Work out a Polkadot multisig's address from its signers.",
                "Their order does not matter. 'accounts add-multisig' also saves it.",
                "Example: countersign multisig-address --threshold 2 ADDRESS ADDRESS ADDRESS");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "ADDRESS", "0..*", "Every signer: an address, or the name of a saved account.");
        Flags.value(spec, THRESHOLD, "N", "How many of the signers must approve a call.");
    }

    @Override
    public Result run(Invocation call) {
        SavedAccount multisig = described(call, call.parameters(), "");
        ObjectNode json = Json.object()
                .put("chain", multisig.chain())
                .put("network", multisig.network())
                .put("address", multisig.address());
        return new Result(ControlJson.put(json, multisig.control()), multisig.address());
    }

    static SavedAccount described(Invocation call, List<String> signers, String name) {
        Chain chain = chainOf(call);
        Network network = call.network(chain);
        int threshold = (int) Values.NONE
                .with("threshold", call.option(THRESHOLD).orElse(""))
                .number("threshold", 0, Integer.MAX_VALUE);
        List<String> addresses =
                signers.stream().map(signer -> call.address(chain, signer)).toList();
        return SharedAccounts.multisig(chain, network, new AccountControl.Multisig(threshold, addresses), name);
    }

    /** {@code --chain} can be left out, since few chains have such accounts. */
    static Chain chainOf(Invocation call) {
        return call.option("--chain").isPresent()
                ? call.chain()
                : call.workspace().chains().all().stream()
                        .filter(chain -> chain.sharing().isPresent())
                        .findFirst()
                        .orElseThrow();
    }
}
