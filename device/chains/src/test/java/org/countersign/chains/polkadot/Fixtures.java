package org.countersign.chains.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Shelf;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Input;
import org.countersign.ledger.testing.Vectors;

/** What the tests of this package share. */
final class Fixtures {
    static final HexFormat HEX = HexFormat.of();
    static final Profile HUB = BuiltInNetworks.ALL.get(0);
    /** The demo device's first account. */
    static final String SENDER = "14TwSqXEoCPK7Q7Jnk2RFzbPZXppsxz24bHaQ7fakwio7DFn";

    static final String PAYEE_HEX = "ab".repeat(32);
    static final String PAYEE = new Ss58(0, HEX.parseHex(PAYEE_HEX)).text();
    /** 0.1 DOT as a compact. */
    static final String TENTH = "02286bee";

    static final String TRANSFER = SmallRuntime.TRANSFER + PAYEE_HEX + TENTH;

    private static final Values SMALL = SmallRuntime.ASSET_HUB.values();
    private static final PolkadotChain CHAIN = chain();
    private static final Map<String, byte[]> FILES = new ConcurrentHashMap<>();

    private Fixtures() {}

    static PolkadotChain chain() {
        return new PolkadotChain(Shelf.inMemory(), Clock.systemUTC());
    }

    /** Options for call data on the small runtime, with more values as id, text, id, text. */
    static Options small(String... more) {
        Values values = SMALL;
        for (int at = 0; at < more.length; at += 2) {
            values = values.with(more[at], more[at + 1]);
        }
        return new Options(HUB.network(), values);
    }

    static TransactionRequest read(String text, Options options) {
        return (TransactionRequest) CHAIN.read(Input.of(text), options);
    }

    static Review review(String callData, String... more) {
        return read(callData, small(more)).review(Viewpoint.UNKNOWN);
    }

    static String codeOf(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        return Reviews.refusal(call).explanation().code();
    }

    static byte[] published(String name) {
        Path file = Vectors.file("polkadot/public/" + name);
        return FILES.computeIfAbsent(name, key -> {
            try {
                return Files.readAllBytes(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    static Options optionsOf(JsonNode vector) {
        return new Options(
                CHAIN.network(Vectors.text(vector, "network")),
                Values.NONE.withFiles("metadata", List.of(published(Vectors.text(vector, "metadata")))));
    }

    static JsonNode transaction(String name) {
        return Vectors.cases("polkadot/transactions.json").stream()
                .filter(vector -> Vectors.text(vector, "name").equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** An account that is watched by its address alone. */
    static Account watched(Network network, String address) {
        return new Account(CHAIN.keys().key(network, null, null), "", address);
    }

    static List<String> lines(List<Row> rows) {
        return rows.stream().map(row -> row.label() + ": " + row.value()).toList();
    }

    /** Every warning but the note on the runtime's name, which all reviews on an Asset Hub have. */
    static List<Warning> hazards(Review review) {
        return review.warnings().stream()
                .filter(warning -> !warning.code().equals("device-renames-network"))
                .toList();
    }

    static List<String> hazardCodes(Review review) {
        return hazards(review).stream().map(Warning::code).toList();
    }
}
