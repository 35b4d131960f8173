package org.countersign.chains;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/** Public data that a chain keeps between runs, such as runtime metadata. Keys start with the chain's id and a slash. */
public interface Shelf {
    Optional<byte[]> get(String key);

    void put(String key, byte[] value);

    /** In sorted order. */
    List<String> keys(String prefix);

    static Shelf inMemory() {
        NavigableMap<String, byte[]> items = new ConcurrentSkipListMap<>();
        return new Shelf() {
            @Override
            public Optional<byte[]> get(String key) {
                return Optional.ofNullable(items.get(key));
            }

            @Override
            public void put(String key, byte[] value) {
                items.put(key, value);
            }

            @Override
            public List<String> keys(String prefix) {
                return items.keySet().stream()
                        .filter(key -> key.startsWith(prefix))
                        .toList();
            }
        };
    }
}
