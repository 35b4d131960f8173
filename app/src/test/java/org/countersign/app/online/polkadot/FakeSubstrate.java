package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.Options;
import org.countersign.chains.Shelf;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Json;

/**
 * A chain on the small runtime, with one account. Like a real node it rebuilds the payload from the extrinsic and its own
 * state, and checks the signature against that. Each transaction that it takes fills a block, which ten more then bury.
 */
final class FakeSubstrate {
    static final String KEY = "99405c51beca857ce98b05734e047cf563583e769f5c9362e14d87825136e63f";
    static final long FEE = 15_000_000_000L;
    static final long START = 1_000_000;

    private static final HexFormat HEX = HexFormat.of();
    private static final int FIRST_NONCE = 6;
    private static final String SYSTEM_ACCOUNT = "0x26aa394eea5630e07c48ae0c9558cef7b99d880ec681799c0cf30e8886371da9";
    private static final String EVENTS = "0x26aa394eea5630e07c48ae0c9558cef780d41e5e16056765bc8461851072c9d7";

    private final SmallRuntime runtime;
    private final String genesis;
    private final String digest;
    private final NavigableMap<Long, String> included = new TreeMap<>();
    private final Map<String, String> storage = new HashMap<>();
    private final Map<String, String> overrides = new HashMap<>();
    private final List<String> methods = new ArrayList<>();
    private long head = START;
    private String funds = u128(100_000_000_000_000L) + u128(0) + u128(0);
    private String ending = "0000";

    FakeSubstrate(FakeNode server, SmallRuntime runtime, String network) {
        this.runtime = runtime;
        PolkadotChain chain = new PolkadotChain(Shelf.inMemory(), Clock.systemUTC());
        genesis = chain.guide(chain.network(network)).genesisHash();
        digest = chain.tools()
                .get(0)
                .run(new Options(null, Values.NONE.withFiles("files", List.of(runtime.metadata()))))
                .facts()
                .get("digest");
        server.on("POST /", call -> answer(Json.parse(call.body())));
    }

    synchronized void holds(long free, long reserved, long frozen) {
        funds = u128(free) + u128(reserved) + u128(frozen);
    }

    synchronized void holdsUsdt(long amount, long least) {
        String assets = "0x682a59d51ab9e48a8c8cc418ff9708d2";
        storage.put(
                assets + "b99d880ec681799c0cf30e8886371da9" + keyed("c0070000") + keyed(KEY), u128(amount) + "0001");
        for (String id : List.of("c0070000", "39050000")) {
            storage.put(assets + "d34371a193a751eea5883e9553457b2e" + keyed(id), "11".repeat(160) + u128(least) + "01");
        }
    }

    synchronized void failsCalls() {
        ending = "000102";
    }

    synchronized void waits(int blocks) {
        head += blocks;
    }

    /** The rest of the reply, with single quotes. */
    synchronized void replies(String method, String rest) {
        overrides.put(method, rest);
    }

    synchronized List<String> accepted() {
        return List.copyOf(included.values());
    }

    synchronized List<String> methods() {
        return List.copyOf(methods);
    }

    private synchronized Answer answer(JsonNode request) {
        String method = request.path("method").asText();
        JsonNode parameters = request.path("params");
        String first = parameters.path(0).asText();
        methods.add(method.equals("state_call") ? first : method);
        String rest = overrides.containsKey(method)
                ? overrides.get(method)
                : switch (method) {
                    case "chain_getBlockHash" ->
                        text(hash(
                                parameters.isEmpty() ? head : parameters.get(0).longValue()));
                    case "chain_getFinalizedHead" -> text(hash(head - 3));
                    case "chain_getHeader" -> "'result':{'number':'0x" + Long.toHexString(number(first)) + "'}";
                    case "chain_getBlock" ->
                        "'result':{'block':{'extrinsics':['0x280403000b','"
                                + included.getOrDefault(number(first), "0x00") + "']}}";
                    case "state_getRuntimeVersion" -> "'result':{'specVersion':" + runtime.specVersion() + "}";
                    case "system_accountNextIndex" -> "'result':" + (FIRST_NONCE + included.size());
                    case "state_getStorage" ->
                        stored(first, number(parameters.get(1).asText()));
                    case "state_call" ->
                        text("0x" + runtimeCall(first, parameters.get(1).asText()));
                    case "author_submitExtrinsic" -> take(first);
                    default -> error(-32_601, "Method not found");
                };
        return FakeNode.ok("{'jsonrpc':'2.0','id':" + request.get("id") + "," + rest + "}");
    }

    private String stored(String key, long block) {
        if (head - block > 256) {
            return error(4003, "State already discarded");
        }
        if (key.equals(EVENTS)) {
            return text("0x08" + "0000000000" + "0000" + "0001000000" + ending);
        }
        if (key.equals(SYSTEM_ACCOUNT + keyed(KEY))) {
            return text(
                    "0x" + u32(FIRST_NONCE + included.headMap(block, true).size()) + "00".repeat(12) + funds + u128(0));
        }
        return storage.containsKey(key) ? text("0x" + storage.get(key)) : "'result':null";
    }

    private String runtimeCall(String name, String argument) {
        if (name.equals("Metadata_metadata_at_version")) {
            byte[] metadata = runtime.metadata();
            return argument.equals("0x0f000000")
                    ? "01" + SmallRuntime.compact(metadata.length) + HEX.formatHex(metadata)
                    : "00";
        }
        return argument.endsWith(u32(argument.length() / 2 - 5)) ? "a10f2800" + u128(FEE) : "";
    }

    /** Takes mortal transactions with a small nonce, no tip and the fee in the coin. */
    private String take(String extrinsic) {
        Matcher parts = Pattern.compile("0x....8400(.{64})00(.{128})((....)(..)000001)(.*)")
                .matcher(extrinsic);
        if (!parts.matches()) {
            return error(1002, "Verification Error");
        }
        if (Integer.parseInt(parts.group(5), 16) / 4 != FIRST_NONCE + included.size()) {
            return error(1010, "Transaction is outdated");
        }
        int era = Character.reverseBytes((char) Integer.parseInt(parts.group(4), 16));
        long birth = head - (head - era / 16) % (2L << era % 16);
        byte[] payload = HEX.parseHex(
                parts.group(6) + parts.group(3) + u32(runtime.specVersion()) + u32(SmallRuntime.TRANSACTION_VERSION)
                        + genesis.substring(2) + hash(birth).substring(2) + "01" + digest);
        byte[] message = payload.length > 256 ? blake2(256, payload) : payload;
        if (!Ed25519.verify(HEX.parseHex(parts.group(1)), message, HEX.parseHex(parts.group(2)))) {
            return error(1010, "Transaction has a bad signature");
        }
        included.put(head + 1, extrinsic);
        head += 11;
        return text("0x" + HEX.formatHex(blake2(256, HEX.parseHex(extrinsic.substring(2)))));
    }

    static String error(int code, String data) {
        return "'error':{'code':" + code + ",'message':'Invalid','data':'" + data + "'}";
    }

    private String hash(long number) {
        return number == 0 ? genesis : "0x" + "b1".repeat(24) + HEX.toHexDigits(number);
    }

    private static long number(String hash) {
        return HexFormat.fromHexDigitsToLong(hash.substring(50));
    }

    private static String text(String result) {
        return "'result':'" + result + "'";
    }

    private static String keyed(String key) {
        return HEX.formatHex(blake2(128, HEX.parseHex(key))) + key;
    }

    private static byte[] blake2(int bits, byte[] bytes) {
        return Hashes.with(new Blake2bDigest(bits), bytes);
    }

    private static String u32(int value) {
        return HEX.toHexDigits(Integer.reverseBytes(value));
    }

    private static String u128(long value) {
        return HEX.toHexDigits(Long.reverseBytes(value)) + "00".repeat(8);
    }
}
