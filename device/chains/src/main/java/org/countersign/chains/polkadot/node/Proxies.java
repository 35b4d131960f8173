package org.countersign.chains.polkadot.node;

import java.math.BigInteger;
import java.util.List;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.PalletConstants;
import org.countersign.chains.polkadot.metadata.TypeLeaf;

/** What pallet-proxy holds and charges. */
public record Proxies(Storage storage) {
    private static final String PROXIES = "Proxy.Proxies";

    /** @param delay how many blocks before a call it must announce that call */
    public record Proxy(String address, String type, long delay) {}

    public List<Proxy> of(String address) {
        return storage.get(PROXIES, storage.key(address)).stream()
                .flatMap(held -> held.at(0).elements().stream())
                .map(each -> new Proxy(
                        storage.address(each.field("delegate")),
                        each.field("proxy_type").variant(),
                        each.number("delay").longValue()))
                .toList();
    }

    /** How much more the account must put up for one more proxy. The whole deposit is set anew, at today's rate. */
    public BigInteger depositForAnother(String address) {
        Value held = storage.get(PROXIES, storage.key(address)).orElseThrow(Value::unexpected);
        return storage.constant(PalletConstants.PROXY_DEPOSIT_EACH)
                .multiply(BigInteger.valueOf(held.at(0).elements().size() + 1L))
                .add(storage.constant(PalletConstants.PROXY_DEPOSIT))
                .subtract(held.at(1).number())
                .max(BigInteger.ZERO);
    }

    /** In the runtime's order. */
    public List<String> types() {
        Metadata types = storage.metadata();
        return types.leaves(types.layout().call()).stream()
                .filter(pallet ->
                        pallet.name().equals("Proxy") && pallet.members().size() == 1)
                .flatMap(pallet -> types.leaves(pallet.element()).stream())
                .filter(call -> call.name().equals("add_proxy"))
                .flatMap(call -> call.members().stream())
                .filter(argument -> argument.name().equals("proxy_type"))
                .flatMap(argument -> types.leaves(argument.type()).stream())
                .map(TypeLeaf::name)
                .toList();
    }
}
