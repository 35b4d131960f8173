package org.countersign.chains.testing.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.countersign.chains.Options;
import org.countersign.chains.Shelf;
import org.countersign.chains.form.Tool;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;

/**
 * What a test gives the product for one vector. The vectors were made on published runtimes, which are not part of the
 * project, so without them each kind of vector has another way in.
 *
 * @param metadata no file, or one
 */
public record VectorInput(String text, List<byte[]> metadata) {
    private static final SmallRuntime STAND_IN = new SmallRuntime(
            "statemint",
            2_003_001,
            15,
            0,
            15,
            false,
            "",
            List.of(
                    "AuthorizeCall",
                    "CheckNonZeroSender",
                    "PrevalidateAttests",
                    "EthSetOrigin",
                    "StorageWeightReclaim"));
    private static final String PUBLISHED_DIGEST = "352899f15a77047e6d651d186a912d28430fc281e9c71ea90c03779ecf47c7e4";
    private static final Map<Path, byte[]> FILES = new ConcurrentHashMap<>();

    public static boolean hasPublishedRuntimes() {
        return !Vectors.file("polkadot").equals(Vectors.compact("polkadot"));
    }

    /** Skips the test where the file is not at hand. */
    public static byte[] published(String name) {
        return FILES.computeIfAbsent(Vectors.file("polkadot/public/" + name), file -> {
            try {
                return Files.readAllBytes(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The vector's input with its runtime. */
    public static VectorInput onPublishedRuntime(JsonNode vector) {
        return new VectorInput(Vectors.text(vector, "input"), List.of(published(Vectors.text(vector, "metadata"))));
    }

    /** The same, or else the transaction with its proof, as an offline computer gets it. */
    public static VectorInput ofTransaction(JsonNode vector) {
        if (hasPublishedRuntimes()) {
            return onPublishedRuntime(vector);
        }
        String sender = Vectors.text(Json.parse(Vectors.text(vector, "input")), "address");
        return new VectorInput(
                withProof(Vectors.text(vector, "blob"), Vectors.text(vector, "proof"), sender), List.of());
    }

    /** Countersign's own form of a transaction. */
    public static String withProof(String payload, String proof, String sender) {
        return Json.compact(Json.object()
                .put("format", "countersign-polkadot")
                .put("version", 1)
                .put("address", sender)
                .put("payload", payload)
                .put("proof", proof));
    }

    /** The same, or else on a small runtime that has Asset Hub's name, versions and transfers. */
    public static VectorInput ofSpelling(JsonNode vector) {
        return hasPublishedRuntimes()
                ? onPublishedRuntime(vector)
                : new VectorInput(withDigestAtHand(Vectors.text(vector, "input")), List.of(STAND_IN.metadata()));
    }

    /** The text with the digest of the runtime that {@link #ofSpelling} uses. */
    public static String withDigestAtHand(String text) {
        if (hasPublishedRuntimes()) {
            return text;
        }
        Tool importing =
                new PolkadotChain(Shelf.inMemory(), Clock.systemUTC()).tools().get(0);
        Values file = Values.NONE.withFiles("files", List.of(STAND_IN.metadata()));
        return text.replace(
                PUBLISHED_DIGEST, importing.run(new Options(null, file)).facts().get("digest"));
    }

    public Values values() {
        return metadata.isEmpty() ? Values.NONE : Values.NONE.withFiles("metadata", metadata);
    }
}
