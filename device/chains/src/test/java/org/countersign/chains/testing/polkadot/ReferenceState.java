package org.countersign.chains.testing.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.Named;

/** The accounts and the storage of the reference vectors. */
public final class ReferenceState {
    private ReferenceState() {}

    public static List<JsonNode> cases(String file) {
        try {
            return new ObjectMapper()
                    .readTree(Vectors.compact("polkadot/" + file).toFile())
                    .required("cases")
                    .valueStream()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Keys and values as hex, with 0x in front. */
    public static Map<String, String> storage() {
        return cases("storage.json").stream()
                .collect(Collectors.toMap(each -> Vectors.text(each, "key"), each -> Vectors.text(each, "value")));
    }

    /** The made-up runtime, and those of Polkadot Asset Hub where they are at hand. */
    public static Stream<Named<Supplier<byte[]>>> runtimes() {
        return Stream.concat(
                Stream.of(Named.<Supplier<byte[]>>of("made up", SmallRuntime.ASSET_HUB.shared()::metadataWithApis)),
                Stream.of("polkadot-asset-hub-2000000-v15.scale", "polkadot-asset-hub-2003001-v16.scale")
                        .map(name -> Named.<Supplier<byte[]>>of(name, () -> published(name))));
    }

    private static byte[] published(String name) {
        try {
            return Files.readAllBytes(Vectors.file("polkadot/public/" + name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
