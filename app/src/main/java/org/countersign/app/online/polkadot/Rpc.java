package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Site;
import org.countersign.chains.InputException;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.polkadot.NetworkGuide;
import org.countersign.chains.polkadot.node.Query;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** The JSON-RPC methods that we use, with their answers checked for shape. */
record Rpc(Site site, NetworkGuide guide) {
    /** Storage keys start with the twox128 hashes of a pallet's name and an item's. */
    private static final String SYSTEM = "0x26aa394eea5630e07c48ae0c9558cef7";

    private static final String ASSETS = "0x682a59d51ab9e48a8c8cc418ff9708d2";
    private static final String ACCOUNT = "b99d880ec681799c0cf30e8886371da9";
    private static final String ASSET = "d34371a193a751eea5883e9553457b2e";
    private static final String EVENTS = "80d41e5e16056765bc8461851072c9d7";

    private static final String TIMESTAMP = "0xf0c365c3cf59d671eb72da0e7a4113c49f1f0515f462cdcf84e0f1d6045dfcbb";

    private static final int U128 = 16;
    private static final int ACCOUNT_RECORD = 80;
    /** After four accounts, the supply and a deposit. */
    private static final int LEAST_BALANCE_AT = 4 * 32 + 2 * U128;
    /** Two compacts, a class and the fee. */
    private static final int SHORTEST_FEE_REPLY = 3 + U128;

    private static final String ERROR = "node-error";

    /** @param dependedOn whether something on the chain needs the account, so that it cannot be removed */
    record AccountRecord(BigInteger free, BigInteger reserved, BigInteger frozen, boolean dependedOn) {}

    /** Marks an error as the node's own, and not one of a server in front of it. */
    private static final class Declined extends Exception {}

    record Holding(BigInteger amount, boolean frozen) {}

    String blockHash(long number) {
        return knownHash(number).orElseThrow(NodeException::garbled);
    }

    /** Empty for a block that the node does not know. */
    Optional<String> knownHash(long number) {
        return Optional.of(result(site.call(
                        "chain_getBlockHash",
                        JsonNodeFactory.instance.arrayNode().add(number))))
                .filter(hash -> !hash.isNull())
                .map(Rpc::hash);
    }

    String bestHash() {
        return hash(call("chain_getBlockHash"));
    }

    String finalizedHash() {
        return hash(call("chain_getFinalizedHead"));
    }

    long number(String blockHash) {
        return knownNumber(blockHash).orElseThrow(NodeException::garbled);
    }

    /** Empty for a block that the node does not know. */
    Optional<Long> knownNumber(String blockHash) {
        return Optional.of(call("chain_getHeader", blockHash))
                .filter(header -> !header.isNull())
                .map(header -> {
                    String number = Answer.text(header, "number");
                    if (!number.matches("0x\\p{XDigit}{1,12}")) {
                        throw NodeException.garbled();
                    }
                    return Long.decode(number);
                });
    }

    /** Empty when the node no longer has the block. */
    Optional<List<String>> extrinsics(String blockHash) {
        return ifAnswered(() -> call("chain_getBlock", blockHash))
                .filter(block -> !block.isNull())
                .map(block -> texts(block.at("/block/extrinsics")));
    }

    /** The extrinsics that are ready for a block. Empty when the node does not show them. */
    Optional<List<String>> pool() {
        return ifOffered(() -> call("author_pendingExtrinsics")).map(Rpc::texts);
    }

    Optional<JsonNode> health() {
        return ifOffered(() -> call("system_health"));
    }

    Optional<Instant> newestBlockTime() {
        return ifOffered(() -> call("state_getStorage", TIMESTAMP))
                .filter(value -> !value.isNull())
                .map(value -> Instant.ofEpochMilli(
                        unsigned(bytes(value, Long.BYTES), 0, Long.BYTES).longValue()));
    }

    /** Empty when the node will not run it, or its answer is not of the runtime's types. */
    <T> Optional<T> ask(Query<T> query, String blockHash) {
        Optional<byte[]> reply = ifOffered(() -> call("state_call", query.method(), query.arguments(), blockHash))
                .map(value -> bytes(value, 0));
        try {
            return reply.map(query.reader());
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    long specVersion(String blockHash) {
        return Answer.whole(call("state_getRuntimeVersion", blockHash), "specVersion");
    }

    /** The spec version at a block, once its metadata is on the shelf. V15 is what the runtime makes its digest from. */
    long runtimeWithMetadata(String blockHash) {
        long version = specVersion(blockHash);
        if (!guide.hasV15Metadata(version)) {
            byte[] file = bytes(call("state_call", "Metadata_metadata_at_version", "0x0f000000", blockHash), 1);
            if (file.length == 1) {
                throw new NodeException(
                        ERROR, "The node has no V15 metadata, which the Ledger's proof needs.", "Use another node.");
            }
            Answer.understood(() -> {
                guide.keepMetadata(file, version);
                return file;
            });
        }
        return version;
    }

    /** It counts transactions that are still waiting. */
    long nextNonce(String address) {
        return Answer.whole(Json.object().set("nonce", call("system_accountNextIndex", address)), "nonce");
    }

    Optional<AccountRecord> account(byte[] account, String blockHash) {
        return storage(SYSTEM + ACCOUNT + keyed(account), blockHash, ACCOUNT_RECORD)
                .map(record -> new AccountRecord(
                        unsigned(record, U128, U128),
                        unsigned(record, 2 * U128, U128),
                        unsigned(record, 3 * U128, U128),
                        isDependedOn(record)));
    }

    /** It has consumers, and no provider besides its balance. */
    private static boolean isDependedOn(byte[] record) {
        return unsigned(record, Integer.BYTES, Integer.BYTES).signum() > 0
                && unsigned(record, 2 * Integer.BYTES, Integer.BYTES).compareTo(BigInteger.ONE) <= 0;
    }

    /** Old runtimes kept shorter records, but the nonce has always come first. */
    AccountHistory.Sample sample(byte[] account, String blockHash) {
        return storage(SYSTEM + ACCOUNT + keyed(account), blockHash, Integer.BYTES)
                .map(record -> new AccountHistory.Sample(
                        true,
                        unsigned(record, 0, Integer.BYTES).longValue(),
                        HexFormat.of().formatHex(record)))
                .orElse(AccountHistory.Sample.ABSENT);
    }

    Optional<Holding> holding(int asset, byte[] account, String blockHash) {
        return storage(ASSETS + ACCOUNT + keyed(u32(asset)) + keyed(account), blockHash, U128 + 1)
                .map(record -> new Holding(unsigned(record, 0, U128), record[U128] != 0));
    }

    /** The least of a token that an account can hold. */
    BigInteger leastHolding(int asset, String blockHash) {
        return storage(ASSETS + ASSET + keyed(u32(asset)), blockHash, LEAST_BALANCE_AT + U128)
                .map(record -> unsigned(record, LEAST_BALANCE_AT, U128))
                .orElseThrow(NodeException::garbled);
    }

    byte[] events(String blockHash) {
        return storage(SYSTEM + EVENTS, blockHash, 1).orElse(new byte[0]);
    }

    /** One page of the keys with this prefix, after the one given. */
    List<String> keys(String prefix, int most, @Nullable String after, String blockHash) {
        return texts(result(site.call(
                "state_getKeysPaged",
                JsonNodeFactory.instance
                        .arrayNode()
                        .add(prefix)
                        .add(most)
                        .add(after)
                        .add(blockHash))));
    }

    /** A key under which nothing is stored is left out. */
    Map<String, byte[]> values(List<String> keys, String blockHash) {
        Map<String, byte[]> values = new HashMap<>();
        if (keys.size() == 1) {
            storage(keys.get(0), blockHash, 0).ifPresent(value -> values.put(keys.get(0), value));
            return values;
        }
        ArrayNode parameters = JsonNodeFactory.instance.arrayNode();
        keys.forEach(parameters.addArray()::add);
        JsonNode changes = result(site.call("state_queryStorageAt", parameters.add(blockHash)))
                .at("/0/changes");
        if (!changes.isArray()) {
            throw NodeException.garbled();
        }
        changes.valueStream()
                .filter(change -> !change.path(1).isNull())
                .forEach(change ->
                        values.put(change.path(0).asText().toLowerCase(Locale.ROOT), bytes(change.path(1), 0)));
        return values;
    }

    /** Without the tip. */
    BigInteger fee(String extrinsic) {
        String length = HexFormat.of().formatHex(u32((extrinsic.length() - "0x".length()) / 2));
        byte[] reply =
                bytes(call("state_call", "TransactionPaymentApi_query_info", extrinsic + length), SHORTEST_FEE_REPLY);
        return unsigned(reply, reply.length - U128, U128);
    }

    private Optional<byte[]> storage(String key, String blockHash, int leastBytes) {
        return Optional.of(call("state_getStorage", key, blockHash))
                .filter(value -> !value.isNull())
                .map(value -> bytes(value, leastBytes));
    }

    private JsonNode call(String method, String... parameters) {
        return result(site.call(method, parameters));
    }

    /** Empty when the node answers with an error of its own, as it does for a block whose state it has discarded. */
    static <T> Optional<T> ifAnswered(Supplier<T> question) {
        return unless(failure -> failure.getCause() instanceof Declined, question);
    }

    /** For a method that we can do without, which a proxy in front of the node may also bar with an HTTP status. */
    private static <T> Optional<T> ifOffered(Supplier<T> question) {
        return unless(failure -> failure.explanation().code().equals(ERROR), question);
    }

    private static <T> Optional<T> unless(Predicate<NodeException> harmless, Supplier<T> question) {
        try {
            return Optional.of(question.get());
        } catch (NodeException e) {
            if (harmless.test(e)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static List<String> texts(JsonNode list) {
        if (!list.isArray() || !list.valueStream().allMatch(JsonNode::isTextual)) {
            throw NodeException.garbled();
        }
        return list.valueStream()
                .map(text -> text.asText().toLowerCase(Locale.ROOT))
                .toList();
    }

    static JsonNode result(JsonNode reply) {
        if (reply.hasNonNull("error")) {
            NodeException failure = new NodeException(
                    ERROR,
                    "The node answered with the error "
                            + NodeException.quote(reply.at("/error/message").asText()) + ".",
                    "Try again later, or use another node.");
            failure.initCause(new Declined());
            throw failure;
        }
        return reply.path("result");
    }

    static String hash(JsonNode value) {
        if (!value.asText().matches("0x\\p{XDigit}{64}")) {
            throw NodeException.garbled();
        }
        return value.asText().toLowerCase(Locale.ROOT);
    }

    private static byte[] bytes(JsonNode value, int least) {
        return Text.hex(value.asText())
                .filter(bytes -> value.isTextual() && bytes.length >= least)
                .orElseThrow(NodeException::garbled);
    }

    /** A map's key, hashed as Blake2_128Concat. */
    private static String keyed(byte[] key) {
        return HexFormat.of().formatHex(Hashes.with(new Blake2bDigest(128), key))
                + HexFormat.of().formatHex(key);
    }

    private static byte[] u32(int value) {
        return org.bouncycastle.util.Pack.intToLittleEndian(value);
    }

    private static BigInteger unsigned(byte[] record, int start, int length) {
        return new BigInteger(
                1, org.bouncycastle.util.Arrays.reverse(Arrays.copyOfRange(record, start, start + length)));
    }
}
