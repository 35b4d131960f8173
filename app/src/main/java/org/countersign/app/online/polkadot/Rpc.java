package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Site;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.polkadot.NetworkGuide;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;

/** The JSON-RPC methods that we use, with their answers checked for shape. */
record Rpc(Site site, NetworkGuide guide) {
    /** Storage keys start with the twox128 hashes of a pallet's name and an item's. */
    private static final String SYSTEM = "0x26aa394eea5630e07c48ae0c9558cef7";

    private static final String ASSETS = "0x682a59d51ab9e48a8c8cc418ff9708d2";
    private static final String ACCOUNT = "b99d880ec681799c0cf30e8886371da9";
    private static final String ASSET = "d34371a193a751eea5883e9553457b2e";
    private static final String EVENTS = "80d41e5e16056765bc8461851072c9d7";

    private static final int U128 = 16;
    private static final int ACCOUNT_RECORD = 80;
    /** After four accounts, the supply and a deposit. */
    private static final int LEAST_BALANCE_AT = 4 * 32 + 2 * U128;
    /** Two compacts, a class and the fee. */
    private static final int SHORTEST_FEE_REPLY = 3 + U128;

    static final String ERROR = "node-error";

    record AccountRecord(BigInteger nonce, BigInteger free, BigInteger reserved, BigInteger frozen) {}

    record Holding(BigInteger amount, boolean frozen) {}

    String blockHash(long number) {
        return hash(result(site.call(
                "chain_getBlockHash", JsonNodeFactory.instance.arrayNode().add(number))));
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

    List<String> extrinsics(String blockHash) {
        JsonNode list = call("chain_getBlock", blockHash).at("/block/extrinsics");
        if (!list.isArray()) {
            throw NodeException.garbled();
        }
        return list.valueStream()
                .map(text -> text.asText().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The spec version at a block, once its metadata is on the shelf. V15 is what the runtime makes its digest from. */
    long runtimeWithMetadata(String blockHash) {
        long version = Answer.whole(call("state_getRuntimeVersion", blockHash), "specVersion");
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
                        unsigned(record, 0, Integer.BYTES),
                        unsigned(record, U128, U128),
                        unsigned(record, 2 * U128, U128),
                        unsigned(record, 3 * U128, U128)));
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

    static JsonNode result(JsonNode reply) {
        if (reply.hasNonNull("error")) {
            throw new NodeException(
                    ERROR,
                    "The node answered with the error "
                            + NodeException.quote(reply.at("/error/message").asText()) + ".",
                    "Try again later, or use another node.");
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
