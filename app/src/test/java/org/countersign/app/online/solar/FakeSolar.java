package org.countersign.app.online.solar;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.FakeChain;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.text.Json;

/** A Solar testnet node that knows the demo device's first account, and rebuilds and checks what it is sent. */
public final class FakeSolar implements FakeChain {
    public static final String SENDER = "DQPjTYNPv3zXYdrGHb5XwACUhLA7wz3fwe";
    public static final String RECIPIENT = "DFUBP9xdAPDKEHo4hThgVEENawc56psauw";
    private static final String KEY = "02ee8608207e21028426f69e76447d7e3d5e077049f5e683c3136c2314762a4718";

    private static final int FIRST_NONCE = 7;

    private final List<JsonNode> accepted = new CopyOnWriteArrayList<>();
    private final List<JsonNode> pool = new CopyOnWriteArrayList<>();
    private final List<JsonNode> forged = new CopyOnWriteArrayList<>();
    private final Set<String> coolingDown = new HashSet<>();
    private volatile boolean forgesAtOnce = true;

    public FakeSolar(FakeNode server) {
        server.on("GET /node/configuration", configuration(11_299))
                .on("GET /node/status", "{'data':{'synced':true,'now':9001}}")
                .on("GET /wallets/" + SENDER, call -> wallet("{}"))
                .on("GET /transactions/unconfirmed\\?.*", call -> page(pool.stream()))
                .on("GET /transactions/unconfirmed/([0-9a-f]{64})", call -> lookUp(pool, call))
                .on("GET /transactions/([0-9a-f]{64})", call -> lookUp(forged, call))
                .on(
                        "GET /transactions\\?senderId=" + SENDER + "&nonce=([0-9]+)",
                        call -> page(forged.stream()
                                .filter(each -> each.path("nonce")
                                        .asText()
                                        .equals(call.groups().group(1)))))
                .on("POST /transactions", this::take);
    }

    /** From now on a transaction waits in the pool until {@link #makeBlocks}. */
    public FakeSolar holdingInPool() {
        forgesAtOnce = false;
        return this;
    }

    /** Distinct addresses on the test network. */
    public static List<String> recipients(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> Base58.encodeChecked(ByteBuffer.allocate(21)
                        .put((byte) 0x1e)
                        .putInt(number * 7919)
                        .array()))
                .toList();
    }

    Answer wallet(String votingFor) {
        return FakeNode.ok("{'data':{'balance':'10000000000','nonce':'" + (FIRST_NONCE - 1 + forged.size())
                + "','attributes':{},'votingFor':" + votingFor + ",'publicKey':'" + KEY + "'}}");
    }

    static String configuration(int feeRate) {
        return "{'data':{'nethash':'72db1365ae549683980a8e29ff744c6d4d9920c3cd215e462f40a58da3f13dce','pool':{'dynamicFees':"
                + "{'enabled':true,'minFeePool':" + feeRate + ",'addonBytes':{'transfer':85,'vote':98,'ipfs':98}}}}}";
    }

    public List<JsonNode> accepted() {
        return accepted;
    }

    private JsonNode shown(JsonNode transaction) {
        ObjectNode shown = transaction.<ObjectNode>deepCopy().put("sender", SENDER);
        return forged.contains(transaction) ? shown.put("blockHeight", 9001).put("confirmations", 1) : shown;
    }

    private Answer page(Stream<JsonNode> transactions) {
        return new Answer(
                200,
                "{\"meta\":{\"next\":null},\"data\":"
                        + transactions.map(this::shown).toList() + "}");
    }

    private Answer lookUp(List<JsonNode> place, FakeNode.Call call) {
        return withId(place, call.groups().group(1))
                .map(transaction -> new Answer(200, "{\"data\":" + shown(transaction) + "}"))
                .orElse(new Answer(404, "{}"));
    }

    private static Optional<JsonNode> withId(List<JsonNode> place, String id) {
        return place.stream()
                .filter(each -> each.path("id").asText().equals(id))
                .findFirst();
    }

    /** Any id cools down, a refused one too, and one that is forged already is refused for its nonce. */
    synchronized Answer take(FakeNode.Call call) {
        JsonNode transaction = Json.parse(call.body()).at("/transactions/0");
        String id = transaction.path("id").asText();
        if (!coolingDown.add(id)) {
            return refusal(id, "ERR_COOLDOWN");
        }
        if (withId(pool, id).isPresent()) {
            return refusal(id, "ERR_DUPLICATE");
        }
        boolean signed = Secp256k1.verifySchnorr(
                HexFormat.of().parseHex(KEY), Hashes.sha256(bytesOf(transaction)), Json.hex(transaction, "signature"));
        if (!signed || transaction.path("nonce").asLong() != FIRST_NONCE + forged.size() + pool.size()) {
            return refusal(id, signed ? "ERR_APPLY" : "ERR_BAD_DATA");
        }
        accepted.add(transaction);
        (forgesAtOnce ? forged : pool).add(transaction);
        return FakeNode.ok("{'data':{'accept':['" + id + "'],'broadcast':[],'excess':[],'invalid':[]}}");
    }

    @Override
    public boolean isSubmission(FakeNode.Incoming request) {
        return request.line().startsWith("POST");
    }

    @Override
    public synchronized Answer refusal(FakeNode.Incoming submission) {
        String id = Json.parse(submission.body()).at("/transactions/0/id").asText();
        coolingDown.add(id);
        return refusal(id, "ERR_POOL_FULL");
    }

    @Override
    public synchronized void makeBlocks() {
        forged.addAll(pool);
        dropPool();
    }

    @Override
    public synchronized void dropPool() {
        pool.clear();
        coolingDown.clear();
    }

    @Override
    public void passDeadlines() {
        dropPool();
    }

    @Override
    public boolean hasTaken(String id) {
        return withId(accepted, id).isPresent();
    }

    @Override
    public boolean hasRun(String id) {
        return withId(forged, id).isPresent();
    }

    @Override
    public int timesPaid(String recipient) {
        return (int) forged.stream()
                .flatMap(transaction -> transaction.findValuesAsText("recipientId").stream())
                .filter(recipient::equals)
                .count();
    }

    static Answer refusal(String id, String type) {
        return FakeNode.ok("{'data':{'accept':[],'invalid':['" + id + "']},'errors':{'" + id + "':{'type':'" + type
                + "','message':'Cannot apply'}}}");
    }

    private static byte[] bytesOf(JsonNode transfer) {
        byte[] memo = transfer.path("memo").asText().getBytes(UTF_8);
        JsonNode payments = transfer.at("/asset/transfers");
        ByteBuffer bytes =
                ByteBuffer.allocate(61 + memo.length + 29 * payments.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(HexFormat.of().parseHex("ff031e010000000600"))
                .putLong(transfer.path("nonce").asLong())
                .put(Json.hex(transfer, "senderPublicKey"));
        bytes.putLong(transfer.path("fee").asLong())
                .put((byte) memo.length)
                .put(memo)
                .putShort((short) payments.size());
        payments.forEach(payment -> bytes.putLong(payment.path("amount").asLong())
                .put(Base58.decodeChecked(payment.path("recipientId").asText()).orElseThrow()));
        return bytes.array();
    }
}
