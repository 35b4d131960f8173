package org.countersign.chains.polkadot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Shelf;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.testing.polkadot.VectorInput;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;

/** What the tests of this chain share. */
public final class Fixtures {
    public static final HexFormat HEX = HexFormat.of();
    public static final NetworkProfile HUB = BuiltInNetworks.ALL.get(0);
    /** The demo device's first account. */
    public static final String SENDER = "14TwSqXEoCPK7Q7Jnk2RFzbPZXppsxz24bHaQ7fakwio7DFn";

    public static final String PAYEE_HEX = "ab".repeat(32);
    public static final String PAYEE = new Ss58(0, HEX.parseHex(PAYEE_HEX)).text();
    /** 0.1 DOT as a compact. */
    public static final String TENTH = "02286bee";

    public static final String TRANSFER = SmallRuntime.TRANSFER + PAYEE_HEX + TENTH;

    private static final Values SMALL = SmallRuntime.ASSET_HUB.values();
    private static final PolkadotChain CHAIN = chain();

    private Fixtures() {}

    public static PolkadotChain chain() {
        return new PolkadotChain(Shelf.inMemory(), Clock.systemUTC());
    }

    /** Options for call data on the small runtime, with more values as id, text, id, text. */
    public static Options small(String... more) {
        Values values = SMALL;
        for (int at = 0; at < more.length; at += 2) {
            values = values.with(more[at], more[at + 1]);
        }
        return new Options(HUB.network(), values);
    }

    public static TransactionRequest read(String text, Options options) {
        return (TransactionRequest) CHAIN.read(Input.of(text), options);
    }

    public static Review review(String callData, String... more) {
        return read(callData, small(more)).review(Viewpoint.UNKNOWN);
    }

    public static String codeOf(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        return Reviews.refusal(call).explanation().code();
    }

    public static TransactionRequest read(JsonNode vector, VectorInput input) {
        return read(input.text(), new Options(CHAIN.network(Vectors.text(vector, "network")), input.values()));
    }

    /** What the Ledger must receive for a transaction vector. */
    public static byte[] devicePayload(JsonNode vector) {
        return HEX.parseHex(
                vector.path("devicePayload").asText(Vectors.text(vector, "blob") + Vectors.text(vector, "proof")));
    }

    public static JsonNode transaction(String name) {
        return Vectors.cases("polkadot/transactions.json").stream()
                .filter(vector -> Vectors.text(vector, "name").equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** An account that is watched by its address alone. */
    public static Account watched(Network network, String address) {
        return new Account(CHAIN.keys().key(network, null, null), "", address);
    }

    public static List<String> lines(List<Row> rows) {
        return rows.stream().map(row -> row.label() + ": " + row.value()).toList();
    }

    /** Every warning but the note on the runtime's name, which all reviews on an Asset Hub have. */
    public static List<Warning> hazards(Review review) {
        return review.warnings().stream()
                .filter(warning -> !warning.code().equals("device-renames-network"))
                .toList();
    }

    public static List<String> hazardCodes(Review review) {
        return hazards(review).stream().map(Warning::code).toList();
    }

    /** The same as {@link #TRANSFER} on the fixtures' terms, in mode 0. */
    public static ObjectNode signerPayload() {
        return Json.object()
                .put("address", SENDER)
                .put("method", "0x" + TRANSFER)
                .put("era", "0x4b25")
                .put("nonce", "0x00000007")
                .put("specVersion", 1)
                .put("transactionVersion", SmallRuntime.TRANSACTION_VERSION)
                .put("genesisHash", "0x" + HUB.genesis())
                .put("blockHash", SmallRuntime.BLOCK_HASH);
    }

    public static <T> Optional<T> unlessRefused(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException refusal) {
            assertThat(refusal.explanation().nextStep()).isNotBlank();
            return Optional.empty();
        }
    }
}
