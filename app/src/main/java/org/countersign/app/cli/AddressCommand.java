package org.countersign.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.countersign.app.store.Store;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.PathTemplate;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Json;
import picocli.CommandLine.Model.CommandSpec;

/** {@code address}. */
final class AddressCommand implements Subcommand {
    private static final int MOST = 1000;

    @Override
    public String name() {
        return "address";
    }

    @Override
    public List<String> description() {
        return List.of("Read addresses from the Ledger.", "Example: countersign address --chain solar --confirm");
    }

    @Override
    public void declare(CommandSpec spec, Chains chains) {
        Flags.flag(spec, "--confirm", "Show each address on the Ledger, to compare with the one printed.");
        Flags.value(spec, "--count", "N", "How many accounts to read, counting up from --path. Default: 1.");
        Flags.flag(spec, "--extended", "Also read the key's chain code, where the app gives one.");
    }

    @Override
    public Result run(Invocation call) {
        Chain chain = call.chain();
        KeySpec first = call.key(chain, call.network(chain));
        int count = (int)
                Values.NONE.with("count", call.option("--count").orElse("1")).number("count", 1, MOST);
        PathTemplate template = chain.keys().paths(first.network()).get(0).from(first.path());
        List<KeySpec> keys = IntStream.range(0, count)
                .mapToObj(index -> first.at(template.at(index)))
                .toList();

        ObjectNode json = Json.object()
                .put("chain", chain.id())
                .put("network", first.network().id());
        ArrayNode addresses = json.putArray("addresses");
        List<String> lines = new ArrayList<>();
        for (Account account : call.device().read(chain, keys)) {
            boolean confirm = call.flag("--confirm");
            boolean confirmed = confirm && confirm(call, chain, account);
            ObjectNode entry = addresses
                    .addObject()
                    .put("path", account.key().path().toString())
                    .put("address", account.address())
                    .put("publicKey", account.publicKey())
                    .put("confirmed", confirmed);
            lines.add(account.key().path() + "  " + account.address() + (confirmed ? "  verified on the Ledger" : ""));
            if (call.flag("--extended")) {
                lines.add("  publicKey  " + account.publicKey());
                if (confirm) {
                    call.console().note("Public key: " + account.publicKey());
                }
                call.device()
                        .run(chain, (wallet, progress) -> wallet.extended(account, confirm, progress))
                        .forEach((name, value) -> {
                            entry.put(name, value);
                            lines.add("  " + name + "  " + value);
                        });
            }
        }
        return new Result(json, String.join("\n", lines));
    }

    /** Whether the address was shown on the device. */
    private static boolean confirm(Invocation call, Chain chain, Account account) {
        boolean shown = chain.keys().showsAddresses();
        call.console()
                .note(
                        shown
                                ? "The Ledger must show exactly: " + account.address()
                                : "The " + chain.name()
                                        + " app cannot show an address. It will sign a random challenge for "
                                        + account.address() + " instead.");
        call.device().run(chain, (wallet, progress) -> wallet.confirm(account, progress));
        if (shown) {
            Store store = call.workspace().store();
            store.orElse(
                    () -> {
                        store.accounts()
                                .markVerified(
                                        chain.id(),
                                        account,
                                        call.workspace().clock().instant());
                        return true;
                    },
                    false);
        } else {
            call.console()
                    .note(
                            "The Ledger holds this key. That is not verification on the device: it is only as trustworthy as this computer.");
        }
        return shown;
    }
}
