package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.Chain;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Explanation;
import org.countersign.ledger.LedgerApp;
import picocli.CommandLine.Model.CommandSpec;

/** {@code devices}. */
final class DevicesCommand implements Subcommand {
    @Override
    public String name() {
        return "devices";
    }

    @Override
    public List<String> description() {
        return List.of(
                "List Ledgers and their state.", "With --chain, a Ledger is ready only when that chain's app is open.");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {}

    @Override
    public Result run(Invocation call) {
        boolean oneChain = call.option("--chain").isPresent();
        List<Chain> chains =
                oneChain ? List.of(call.chain()) : call.workspace().chains().all();
        List<LedgerApp> apps =
                chains.stream().flatMap(chain -> chain.keys().apps().stream()).toList();
        ObjectNode json = Json.object();
        ArrayNode devices = json.putArray("devices");
        List<String> lines = new ArrayList<>();
        call.device().survey(apps).forEach((port, state) -> {
            Explanation words = state.explain();
            ObjectNode device =
                    devices.addObject().put("model", port.model().label()).put("state", words.code());
            putApp(device, state);
            boolean wantsAnApp = state instanceof DeviceState.Dashboard || state instanceof DeviceState.OtherApp;
            String message = wantsAnApp && !oneChain
                    ? words.cause() + " Open the app of the chain that you want to use."
                    : words.message();
            device.put("message", message);
            String version = device.hasNonNull("version")
                    ? " (version " + device.path("version").asText() + ")"
                    : "";
            lines.add(devices.size() + ". " + port.model().label() + ": " + message + version);
        });
        return new Result(
                json, lines.isEmpty() ? new DeviceState.Absent().explain().message() : String.join("\n", lines));
    }

    private static void putApp(ObjectNode device, DeviceState state) {
        if (state instanceof DeviceState.Ready ready) {
            device.put("app", ready.app()).put("version", ready.version().toString());
        } else if (state instanceof DeviceState.OtherApp other) {
            device.put("app", other.app()).put("version", other.version().toString());
        } else if (state instanceof DeviceState.AppTooOld old) {
            device.put("app", old.app()).put("version", old.version().toString());
        } else {
            device.putNull("app").putNull("version");
        }
    }
}
