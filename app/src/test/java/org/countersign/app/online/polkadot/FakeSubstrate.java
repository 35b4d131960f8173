package org.countersign.app.online.polkadot;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bouncycastle.crypto.digests.Blake2bDigest;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.FakeChain;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.Options;
import org.countersign.chains.Shelf;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.NetworkGuide;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Json;

/**
 * A node of a chain on the small runtime, on which the demo device's first account has funds. It keeps the state of 256
 * finalized blocks. Each transaction that it takes fills a block, which ten more then bury, unless it is told to hold them.
 */
final class FakeSubstrate implements FakeChain {
    static final String KEY = "99405c51beca857ce98b05734e047cf563583e769f5c9362e14d87825136e63f";
    static final long FEE = 15_000_000_000L;
    static final long START = 1_000_000;
    static final String NOT_OFFERED = "'error':{'code':-32601,'message':'Method not found'}";

    private static final HexFormat HEX = HexFormat.of();
    private static final int FIRST_NONCE = 6;
    private static final String SYSTEM_ACCOUNT = "0x26aa394eea5630e07c48ae0c9558cef7b99d880ec681799c0cf30e8886371da9";
    private static final String EVENTS = "0x26aa394eea5630e07c48ae0c9558cef780d41e5e16056765bc8461851072c9d7";
    private static final String NOW = "0xf0c365c3cf59d671eb72da0e7a4113c49f1f0515f462cdcf84e0f1d6045dfcbb";

    /** Base units of the coin that one of a token buys. */
    private static final long TOKEN_PRICE = 5000;

    private final SmallRuntime runtime;
    private final NetworkGuide guide;
    private final FakeBlocks chain;
    private final Map<String, String> storage = new HashMap<>();
    private final Map<String, String> overrides = new HashMap<>();
    private final List<String> methods = new ArrayList<>();
    private long keptStates = 256;
    private boolean holding;
    private boolean hasApis = true;
    private Duration behind = Duration.ZERO;

    FakeSubstrate(FakeNode server, SmallRuntime runtime, String network) {
        this.runtime = runtime;
        PolkadotChain polkadot = new PolkadotChain(Shelf.inMemory(), Clock.systemUTC());
        guide = polkadot.guide(polkadot.network(network));
        String digest = polkadot.tools()
                .get(0)
                .run(new Options(null, Values.NONE.withFiles("files", List.of(runtime.metadata()))))
                .facts()
                .get("digest");
        chain = new FakeBlocks(
                runtime,
                guide.genesisHash(),
                digest,
                new FakeState(guide.existentialDeposit().longValueExact()));
        chain.state(0).typedProxies = !runtime.declared().isEmpty();
        holds(100_000_000_000_000L, 0, 0);
        server.on("POST /", call -> answer(Json.parse(call.body())));
    }

    synchronized FakeSubstrate holdingInPool() {
        holding = true;
        return this;
    }

    synchronized FakeSubstrate archiving() {
        keptStates = Long.MAX_VALUE;
        return this;
    }

    synchronized void lacksApis() {
        hasApis = false;
    }

    synchronized void lags(Duration time) {
        behind = time;
    }

    synchronized void change(Consumer<FakeBlocks> change) {
        change.accept(chain);
    }

    /** As it has always been. */
    synchronized void has(FakeState.Account account) {
        chain.state(0).accounts.put(KEY, account);
    }

    void holds(long free, long reserved, long frozen) {
        has(new FakeState.Account(FIRST_NONCE, 0, free, reserved, frozen));
    }

    synchronized void holdsUsdt(long amount, long least) {
        String assets = "0x682a59d51ab9e48a8c8cc418ff9708d2";
        storage.put(
                assets + "b99d880ec681799c0cf30e8886371da9" + keyed("c0070000") + keyed(KEY), u128(amount) + "0001");
        for (String id : List.of("c0070000", "39050000")) {
            storage.put(assets + "d34371a193a751eea5883e9553457b2e" + keyed(id), "11".repeat(160) + u128(least) + "01");
        }
    }

    /** The key and the value are hex, with 0x in front. */
    synchronized void stores(String key, String value) {
        storage.put(key, value.substring(2));
    }

    /** In blocks, but not in a dry run. */
    synchronized void failsCalls() {
        chain.failsCalls = true;
    }

    /** These blocks take nothing from the pool. */
    synchronized void waits(int blocks) {
        chain.best += blocks;
    }

    /** The rest of the reply, with single quotes. A runtime's API is named as a method is. */
    synchronized void replies(String method, String rest) {
        overrides.put(method, rest);
    }

    synchronized List<String> accepted() {
        return chain.included();
    }

    synchronized List<String> methods() {
        return List.copyOf(methods);
    }

    @Override
    public boolean isSubmission(FakeNode.Incoming request) {
        return request.body().contains("author_submitExtrinsic");
    }

    @Override
    public synchronized Answer refusal(FakeNode.Incoming submission) {
        return reply(
                Json.parse(submission.body()),
                error(1016, "The transaction could not enter the pool because of the limit"));
    }

    @Override
    public synchronized void makeBlocks() {
        chain.makeBlock();
        waits(10);
    }

    @Override
    public synchronized void dropPool() {
        chain.restart();
    }

    @Override
    public synchronized void passDeadlines() {
        chain.restart();
        waits(5000);
    }

    @Override
    public synchronized boolean hasTaken(String id) {
        return chain.taken.stream().map(FakeSubstrate::id).anyMatch(id::equals);
    }

    @Override
    public synchronized boolean hasRun(String id) {
        return chain.succeeded.stream().map(FakeSubstrate::id).anyMatch(id::equals);
    }

    @Override
    public synchronized int timesPaid(String recipient) {
        return Collections.frequency(chain.state(chain.best).paid, HEX.formatHex(guide.account(recipient)));
    }

    private synchronized Answer answer(JsonNode request) {
        String method = request.path("method").asText();
        JsonNode parameters = request.path("params");
        String name = method.equals("state_call") ? parameters.path(0).asText() : method;
        methods.add(name);
        String fixed = overrides.getOrDefault(name, overrides.get(method));
        return reply(request, fixed != null ? fixed : run(method, parameters));
    }

    private static Answer reply(JsonNode request, String rest) {
        return FakeNode.ok("{'jsonrpc':'2.0','id':" + request.get("id") + "," + rest + "}");
    }

    private String run(String method, JsonNode parameters) {
        String first = parameters.path(0).asText();
        if (method.startsWith("state_")) {
            JsonNode at = parameters.path(
                    switch (method) {
                        case "state_getKeysPaged" -> 3;
                        case "state_call" -> 2;
                        case "state_getStorage", "state_queryStorageAt" -> 1;
                        default -> 0;
                    });
            long block = at.isMissingNode() ? chain.best : chain.number(at.asText());
            if (chain.finalized() - block > keptStates) {
                return "'error':{'code':4003,'message':'Client error: UnknownBlock: State already discarded'}";
            }
            return switch (method) {
                case "state_getRuntimeVersion" -> "'result':{'specVersion':" + chain.specVersion(block) + "}";
                case "state_getStorage" -> stored(first, block);
                case "state_getKeysPaged" -> keys(parameters, block);
                case "state_queryStorageAt" -> changes(parameters.get(0), block);
                default -> text("0x" + runtimeCall(first, parameters.get(1).asText(), block));
            };
        }
        return switch (method) {
            case "chain_getBlockHash" -> {
                long number =
                        parameters.isEmpty() ? chain.best : parameters.get(0).longValue();
                yield number > chain.best ? "'result':null" : text(chain.hash(number));
            }
            case "chain_getFinalizedHead" -> text(chain.hash(chain.finalized()));
            case "chain_getHeader" -> "'result':{'number':'0x" + Long.toHexString(chain.number(first)) + "'}";
            case "chain_getBlock" ->
                "'result':{'block':{'extrinsics':"
                        + list(chain.block(chain.number(first)).extrinsics()) + "}}";
            case "system_health" -> "'result':{'peers':8,'isSyncing':false,'shouldHavePeers':true}";
            case "system_accountNextIndex" -> "'result':" + chain.nextNonce(HEX.formatHex(guide.account(first)));
            case "author_pendingExtrinsics" -> "'result':" + list(chain.ready());
            case "author_submitExtrinsic" -> take(first);
            default -> NOT_OFFERED;
        };
    }

    private String stored(String key, long block) {
        if (key.equals(EVENTS)) {
            return text("0x" + vector(chain.block(block).events()));
        }
        if (key.equals(NOW)) {
            return text("0x" + u128(Instant.now().minus(behind).toEpochMilli()).substring(0, 16));
        }
        FakeState.Account account = chain.state(block).accounts.get(key.substring(key.length() - 64));
        if (key.startsWith(SYSTEM_ACCOUNT) && account != null) {
            return text("0x" + u32(account.nonce()) + u32(account.consumers()) + u32(1) + u32(0) + u128(account.free())
                    + u128(account.reserved()) + u128(account.frozen()) + u128(0));
        }
        String value = maps(block).get(key);
        return value != null ? text("0x" + value) : "'result':null";
    }

    private NavigableMap<String, String> maps(long block) {
        NavigableMap<String, String> all = new TreeMap<>(storage);
        chain.state(block).pending.forEach((key, pending) -> all.put(key, pending.stored()));
        return all;
    }

    private String keys(JsonNode parameters, long block) {
        if (parameters.get(1).asInt() > 1000) {
            return "'error':{'code':4002,'message':'count exceeds maximum value'}";
        }
        return "'result':"
                + list(maps(block).tailMap(parameters.get(2).asText(""), false).keySet().stream()
                        .filter(key -> key.startsWith(parameters.get(0).asText()))
                        .limit(parameters.get(1).asInt())
                        .toList());
    }

    private String changes(JsonNode keys, long block) {
        Map<String, String> all = maps(block);
        return keys.valueStream()
                .map(JsonNode::asText)
                .map(key -> "['" + key + "'," + (all.containsKey(key) ? "'0x" + all.get(key) + "'" : "null") + "]")
                .collect(Collectors.joining(",", "'result':[{'block':'" + chain.hash(block) + "','changes':[", "]}]"));
    }

    private String runtimeCall(String name, String argument, long block) {
        return switch (name) {
            case "Metadata_metadata_at_version" -> {
                SmallRuntime current = runtime.version(chain.specVersion(block), 15);
                byte[] metadata = hasApis ? current.metadataWithApis() : current.metadata();
                yield argument.equals("0x0f000000")
                        ? "01" + SmallRuntime.compact(metadata.length) + HEX.formatHex(metadata)
                        : "00";
            }
            case "DryRunApi_dry_run_call" -> dryRun(argument, chain.state(block).copy());
            case "AssetConversionApi_quote_price_tokens_for_exact_tokens" -> quote(argument);
            case "TransactionPaymentCallApi_query_call_info" -> {
                String call = argument.substring(2, argument.length() - 8);
                yield argument.endsWith(u32(call.length() / 2))
                        ? SmallRuntime.compact(FakeMultisig.weight(call)).repeat(2) + "00" + u128(FEE)
                        : "";
            }
            case "NominationPoolsApi_pending_rewards" -> u128(argument.equals("0x" + KEY) ? 250_000_000_000L : 0);
            // Each pool has lost a tenth to a slash.
            case "NominationPoolsApi_points_to_balance" ->
                u128(Long.reverseBytes(HexFormat.fromHexDigitsToLong(argument, 10, 26)) / 10 * 9);
            case "TaggedTransactionQueue_validate_transaction" -> chain.knowsDigest ? "010004" : "010100";
            default -> argument.endsWith(u32(argument.length() / 2 - 5)) ? "a10f2800" + u128(FEE) : "";
        };
    }

    /** It takes a signed origin, the call and an XCM version. */
    private static String dryRun(String argument, FakeState state) {
        if (!argument.matches("0x0001.*0[345]000000")) {
            return "0100";
        }
        Optional<String> error = state.dispatch(argument.substring(6, 70), argument.substring(70));
        return "00" + error.map(code -> "01" + code).orElse("00") + vector(state.events);
    }

    /** It takes the token to be sold, the coin to be bought, how much of that, and whether to count the pool's fee. */
    private static String quote(String argument) {
        if (!argument.matches("0x0002043205....0100.{32}01")) {
            return "00";
        }
        long wanted = Long.reverseBytes(HexFormat.fromHexDigitsToLong(argument.substring(20, 36)));
        return "01" + u128(wanted / TOKEN_PRICE);
    }

    private String take(String extrinsic) {
        Optional<String> error = chain.submit(extrinsic);
        if (error.isEmpty() && !holding) {
            makeBlocks();
        }
        return error.orElse(text(id(extrinsic)));
    }

    static String error(int code, String data) {
        return "'error':{'code':" + code + ",'message':'Invalid','data':'" + data + "'}";
    }

    private static String id(String extrinsic) {
        return "0x" + HEX.formatHex(blake2(256, HEX.parseHex(extrinsic.substring(2))));
    }

    private static String text(String result) {
        return "'result':'" + result + "'";
    }

    private static String list(List<String> texts) {
        return texts.stream().map(text -> "'" + text + "'").collect(Collectors.joining(",", "[", "]"));
    }

    private static String vector(List<String> items) {
        return SmallRuntime.compact(items.size()) + String.join("", items);
    }

    static String keyed(String key) {
        return HEX.formatHex(blake2(128, HEX.parseHex(key))) + key;
    }

    static byte[] blake2(int bits, byte[] bytes) {
        return Hashes.with(new Blake2bDigest(bits), bytes);
    }

    static String u32(int value) {
        return HEX.toHexDigits(Integer.reverseBytes(value));
    }

    static String u128(long value) {
        return HEX.toHexDigits(Long.reverseBytes(value)) + "00".repeat(8);
    }
}
