package org.countersign.chains.polkadot.node;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.RuntimeApi;
import org.countersign.chains.polkadot.metadata.StorageItem;
import org.countersign.chains.text.Text;

/** Reads a runtime's storage and APIs through its metadata. What has another shape than expected is refused. */
public final class Storage {
    /** One value of a map, with the last part of its key. */
    record Entry(Value key, Value value) {}

    private final RuntimeGuide runtime;
    private final NodeState node;
    private final Map<String, Optional<StorageItem>> items = new HashMap<>();

    public Storage(RuntimeGuide runtime, NodeState node) {
        this.runtime = runtime;
        this.node = node;
    }

    static StorageItem.Key key(long number) {
        return new StorageItem.Key.Whole(number);
    }

    static StorageItem.Key key(byte[] bytes) {
        return new StorageItem.Key.Raw(bytes);
    }

    StorageItem.Key key(String address) {
        return key(account(address));
    }

    byte[] account(String address) {
        return Addresses.parse(network(), address);
    }

    String address(Value account) {
        return Addresses.format(network(), account.accountId());
    }

    NetworkProfile network() {
        return runtime.network();
    }

    Metadata metadata() {
        return runtime.metadata();
    }

    NodeState node() {
        return node;
    }

    BigInteger constant(String name) {
        return metadata().number(name).orElseThrow(Value::unexpected);
    }

    /** The name is as in {@code Proxy.Proxies}. */
    boolean has(String name) {
        return find(name).isPresent();
    }

    /** Empty where the runtime has no such item, or holds nothing there and has no default. */
    Optional<Value> get(String name, StorageItem.Key... parts) {
        return stored(name, parts).or(() -> find(name).flatMap(StorageItem::fallback));
    }

    /** The same with no default. */
    Optional<Value> stored(String name, StorageItem.Key... parts) {
        return find(name).flatMap(item -> {
            String key = Hex.of(item.key(List.of(parts)));
            return Optional.ofNullable(node.values(List.of(key)).get(key)).map(item::value);
        });
    }

    Optional<BigInteger> number(String name) {
        return get(name).map(Value::number);
    }

    /** All that a map holds under these first parts of its key. */
    List<Entry> entries(String name, StorageItem.Key... parts) {
        return find(name)
                .map(item -> read(item, node.keys(Hex.of(item.key(List.of(parts))))))
                .orElse(List.of());
    }

    /** What a map with numbers for keys holds under these. */
    Map<Long, Value> some(String name, List<Long> numbers) {
        return find(name).stream()
                .flatMap(item -> read(
                        item,
                        numbers.stream()
                                .distinct()
                                .map(number -> Hex.of(item.key(List.of(key(number)))))
                                .toList())
                        .stream())
                .collect(Collectors.toMap(entry -> entry.key().number().longValue(), Entry::value));
    }

    <T> Optional<T> ask(String method, Function<RuntimeApi, List<byte[]>> arguments, Function<Value, T> reader) {
        return runtime.query(method, arguments, reader).flatMap(node::ask);
    }

    private List<Entry> read(StorageItem item, List<String> keys) {
        Map<String, byte[]> values = node.values(keys);
        return keys.stream()
                .filter(values::containsKey)
                .map(key -> new Entry(
                        item.lastOf(Text.hex(key).orElseThrow(Value::unexpected)),
                        item.value(requireNonNull(values.get(key)))))
                .toList();
    }

    private Optional<StorageItem> find(String name) {
        int dot = name.indexOf('.');
        return items.computeIfAbsent(
                name, absent -> metadata().storage(name.substring(0, dot), name.substring(dot + 1)));
    }
}
