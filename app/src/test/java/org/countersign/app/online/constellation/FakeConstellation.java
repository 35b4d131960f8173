package org.countersign.app.online.constellation;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1Sequence;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.FakeChain;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.text.Json;

/** The L0, L1 and explorer of one coin. It hashes what it is sent by itself, and checks the signature and the parent. */
public final class FakeConstellation implements FakeChain {
    public static final String SENDER = "DAG79wQBhxT3VLT9Rzw3rZ8bs1D2r78oc2RZFCuZ";
    public static final String RECIPIENT = "DAG0hEbe13gVVGXViMKZisVY8uycD65YN1P8ow4P";
    public static final String METAGRAPH = "DAG0CyySf35ftDQDQBnd1bdQ9aPyUdacMghpnCuM";
    static final String OTHER_METAGRAPH = "DAG7ChnhUF7uKgn8tXy45aj4zn9AFuhaZr8VXY43";

    private static final String KEY = "8f822bbad630fd44b0ca3b9c19e54e6ad2059fde6df9dffdf028e29a9b17ccbc"
            + "04dd476c5e9ab211314901be3339aca43c0c8e7de4bc6671407f5f04a7fa0775";
    private static final long FIRST_ORDINAL = 131;

    /** Accepted by the L1, in order. The first {@code shown} of them are in the explorer too. */
    private final List<JsonNode> accepted = new ArrayList<>();

    private final List<JsonNode> waiting = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final String firstId;
    private int shown;
    private boolean accepting = true;
    private boolean explorerLags;

    private FakeConstellation(FakeNode server, String l1, String balance, String explorer, String lastId) {
        firstId = lastId;
        server.on("GET " + balance + SENDER + "/balance", "{'balance':10000000000,'ordinal':9000}")
                .on("GET " + l1 + "/node/info", "{'state':'Ready'}")
                .on("GET " + l1 + "/transactions/last-reference/" + SENDER, call -> lastReference())
                .on(
                        "GET " + explorer + "/transactions/([0-9a-f]{64})",
                        call -> confirmed(call.groups().group(1)))
                .on(
                        "GET " + l1 + "/transactions/([0-9a-f]{64})",
                        call -> queued(call.groups().group(1), l1.equals(explorer)))
                .on(
                        "GET " + explorer + "/addresses/" + SENDER
                                + "/transactions/sent\\?limit=(\\d+)(?:&next=(\\d+))?",
                        this::sent)
                .on("POST " + l1 + "/transactions", this::take);
    }

    /** DAG, with every service at the server's own URL. */
    public static FakeConstellation dag(FakeNode server) {
        return new FakeConstellation(server, "", "/dag/", "", "da".repeat(32));
    }

    /** A token, with its L0 under /token0 and its L1 under /token1. */
    public static FakeConstellation token(FakeNode server) {
        return new FakeConstellation(server, "/token1", "/token0/currency/", "/currency/" + METAGRAPH, "70".repeat(32));
    }

    /** Another token, with its L0 under /other0 and its L1 under /other1. */
    static FakeConstellation otherToken(FakeNode server) {
        return new FakeConstellation(
                server, "/other1", "/other0/currency/", "/currency/" + OTHER_METAGRAPH, "07".repeat(32));
    }

    public synchronized List<JsonNode> accepted() {
        return List.copyOf(accepted);
    }

    /** From now on, what is taken stays in the queue until blocks are made. */
    synchronized FakeConstellation stall() {
        accepting = false;
        return this;
    }

    /** From now on, the explorer shows nothing new until blocks are made. */
    synchronized void delayExplorer() {
        explorerLags = true;
    }

    /** Lets the sender make so many more transfers from another wallet. */
    synchronized void payElsewhere(int transfers) {
        for (int made = 0; made < transfers; made++) {
            accepted.add(FakeNode.ok("{'source':'" + SENDER + "','destination':'" + METAGRAPH
                            + "','amount':1,'fee':0,'salt':1,'parent':" + reference(accepted.size()) + "}")
                    .json());
        }
        shown = accepted.size();
    }

    private String idAfter(int transfers) {
        return transfers == 0 ? firstId : idOf(accepted.get(transfers - 1));
    }

    private String reference(int transfers) {
        return "{'ordinal':" + (FIRST_ORDINAL + transfers) + ",'hash':'" + idAfter(transfers) + "'}";
    }

    private synchronized Answer lastReference() {
        return FakeNode.ok(reference(accepted.size()));
    }

    /** Where the L1 and the explorer share a URL, they share this path too. */
    private synchronized Answer queued(String id, boolean alsoExplorer) {
        if (waiting.stream().anyMatch(value -> idOf(value).equals(id))) {
            return FakeNode.ok("{'transaction':{},'hash':'" + id + "','status':'Waiting'}");
        }
        return alsoExplorer ? confirmed(id) : new Answer(404, "");
    }

    /** Newest first. */
    private List<ObjectNode> records() {
        List<ObjectNode> records = new ArrayList<>();
        records.add((ObjectNode) FakeNode.ok("{'hash':'" + firstId + "','source':'" + SENDER + "','destination':'"
                        + METAGRAPH + "','amount':1,'parent':{'ordinal':" + (FIRST_ORDINAL - 1) + ",'hash':'"
                        + "1e".repeat(32) + "'}}")
                .json());
        accepted.subList(0, shown)
                .forEach(value -> records.add(0, value.<ObjectNode>deepCopy().put("hash", idOf(value))));
        records.forEach(record -> record.put("snapshotOrdinal", 9001));
        return records;
    }

    private synchronized Answer confirmed(String id) {
        return records().stream()
                .filter(record -> record.path("hash").asText().equals(id))
                .findFirst()
                .map(record -> new Answer(200, "{\"data\":" + record + "}"))
                .orElse(new Answer(404, "{\"message\":\"Not found\",\"errors\":[]}"));
    }

    private synchronized Answer sent(FakeNode.Call call) {
        List<ObjectNode> all = records();
        int start = call.groups().group(2) == null
                ? 0
                : Integer.parseInt(call.groups().group(2));
        int end = Math.min(all.size(), start + Integer.parseInt(call.groups().group(1)));
        return FakeNode.ok("{'data':" + all.subList(start, end) + ",'meta':{'next':"
                + (end < all.size() ? "'" + end + "'" : "null") + "}}");
    }

    /** In the order of Tessellation's contextual validator. */
    synchronized Answer take(FakeNode.Call call) {
        JsonNode signed = Json.parse(call.body());
        JsonNode value = signed.path("value");
        String id = idOf(value);
        if (signed.size() != 2 || !isSigned(id, signed.at("/proofs/0"))) {
            return refusal("InvalidSigned{error=InvalidSignatures}");
        }
        long place = value.at("/parent/ordinal").asLong() - FIRST_ORDINAL - accepted.size();
        if (place < 0) {
            return refusal("ParentOrdinalLowerThenLastProcessedTxOrdinal{}");
        }
        String parent = value.at("/parent/hash").asText();
        if (place > waiting.size()
                || !parent.equals(place == 0 ? idAfter(accepted.size()) : idOf(waiting.get((int) place - 1)))) {
            return refusal("HasNoMatchingParent{parentHash=" + parent + "}");
        }
        if (place < waiting.size()
                && waiting.get((int) place).path("fee").asLong()
                        >= value.path("fee").asLong()) {
            return refusal("Conflict{}");
        }
        waiting.subList((int) place, waiting.size()).clear();
        waiting.add(value);
        taken.add(id);
        if (accepting) {
            accepted.addAll(waiting);
            waiting.clear();
            shown = explorerLags ? shown : accepted.size();
        }
        return FakeNode.ok("{'hash':'" + id + "'}");
    }

    @Override
    public boolean isSubmission(FakeNode.Incoming request) {
        return request.line().startsWith("POST");
    }

    @Override
    public Answer refusal(FakeNode.Incoming submission) {
        return refusal("TransactionLimited{}");
    }

    @Override
    public synchronized void makeBlocks() {
        accepted.addAll(waiting);
        waiting.clear();
        shown = accepted.size();
    }

    @Override
    public synchronized void dropPool() {
        waiting.clear();
    }

    /** A transfer never expires. */
    @Override
    public void passDeadlines() {
        dropPool();
    }

    @Override
    public synchronized boolean hasTaken(String id) {
        return taken.contains(id);
    }

    @Override
    public synchronized boolean hasRun(String id) {
        return accepted.stream().anyMatch(value -> idOf(value).equals(id));
    }

    @Override
    public synchronized int timesPaid(String recipient) {
        return (int) accepted.stream()
                .filter(value -> value.path("destination").asText().equals(recipient))
                .count();
    }

    static Answer refusal(String message) {
        return new Answer(400, "{\"errors\":[{\"message\":\"" + message + "\"}]}");
    }

    private static boolean isSigned(String id, JsonNode proof) {
        ASN1Sequence pair = ASN1Sequence.getInstance(Json.hex(proof, "signature"));
        return proof.path("id").asText().equals(KEY)
                && Secp256k1.verifyEcdsa(
                        HexFormat.of().parseHex("04" + KEY),
                        Hashes.sha512(id.getBytes(US_ASCII)),
                        ASN1Integer.getInstance(pair.getObjectAt(0)).getValue(),
                        ASN1Integer.getInstance(pair.getObjectAt(1)).getValue());
    }

    private static String idOf(JsonNode value) {
        StringBuilder text = new StringBuilder("2");
        for (String name :
                List.of("/source", "/destination", "/amount", "/parent/hash", "/parent/ordinal", "/fee", "/salt")) {
            String item = value.at(name).asText();
            String written = name.matches("/amount|/salt") ? Long.toHexString(Long.parseLong(item)) : item;
            text.append(written.length()).append(written);
        }
        int length = text.length() + 1;
        byte[] kryo = {3, (byte) (192 + length % 64), (byte) (length / 64)};
        return HexFormat.of().formatHex(Hashes.sha256(kryo, text.toString().getBytes(US_ASCII)));
    }
}
