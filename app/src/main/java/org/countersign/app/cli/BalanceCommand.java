package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.countersign.app.online.Balance;
import org.countersign.app.store.SavedAccount;
import org.countersign.chains.Chain;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Visible;
import picocli.CommandLine.Model.CommandSpec;

/** {@code balance}. */
final class BalanceCommand implements Subcommand {
    @Override
    public String name() {
        return "balance";
    }

    @Override
    public List<String> description() {
        return List.of("Ask a node what an address holds and can spend. Goes online.");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.parameter(spec, "ADDRESS", "1", "An address, or the name of a saved account.");
        Flags.online(spec);
    }

    @Override
    public Result run(Invocation call) {
        SavedAccount account = call.account(call.parameters().get(0));
        Chain chain = call.workspace().chains().byId(account.chain());
        Network network = chain.network(account.network());
        List<Balance> balances =
                call.online().balances(chain, network, account.address(), call.values(chain.readOptions()));

        ObjectNode json = Json.object()
                .put("chain", chain.id())
                .put("network", network.id())
                .put("address", account.address());
        ArrayNode list = json.putArray("balances");
        List<String> lines = new ArrayList<>(List.of(account.address() + " on " + network.label()));
        for (Balance balance : balances) {
            Coin coin = balance.coin();
            list.addObject()
                    .put("ticker", coin.ticker())
                    .put("decimals", coin.decimals())
                    .put("total", coin.plain(balance.total()))
                    .put("spendable", coin.plain(balance.spendable()))
                    .put("note", balance.note());
            lines.add(Visible.line("  " + coin.format(balance.total()) + ", of which " + coin.plain(balance.spendable())
                            + " can be spent. " + balance.note())
                    .stripTrailing());
        }
        return new Result(json, String.join("\n", lines));
    }
}
