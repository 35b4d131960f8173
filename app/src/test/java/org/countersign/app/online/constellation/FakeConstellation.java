package org.countersign.app.online.constellation;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1Sequence;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.text.Json;

/** The L0, L1 and explorer of one coin. It hashes what it is sent by itself, and checks the signature and the parent. */
public final class FakeConstellation {
    public static final String SENDER = "DAG79wQBhxT3VLT9Rzw3rZ8bs1D2r78oc2RZFCuZ";
    public static final String RECIPIENT = "DAG0hEbe13gVVGXViMKZisVY8uycD65YN1P8ow4P";
    public static final String METAGRAPH = "DAG0CyySf35ftDQDQBnd1bdQ9aPyUdacMghpnCuM";

    private static final String KEY = "8f822bbad630fd44b0ca3b9c19e54e6ad2059fde6df9dffdf028e29a9b17ccbc"
            + "04dd476c5e9ab211314901be3339aca43c0c8e7de4bc6671407f5f04a7fa0775";
    private static final long FIRST_ORDINAL = 131;

    private final List<JsonNode> accepted = new CopyOnWriteArrayList<>();
    private final List<String> ids = new CopyOnWriteArrayList<>();
    private volatile boolean confirming = true;

    private FakeConstellation(FakeNode server, String l1, String balance, String explorer, String lastId) {
        ids.add(lastId);
        server.on("GET " + balance + SENDER + "/balance", "{'balance':10000000000,'ordinal':9000}")
                .on(
                        "GET " + l1 + "/transactions/last-reference/" + SENDER,
                        call -> FakeNode.ok("{'ordinal':" + (FIRST_ORDINAL + accepted.size()) + ",'hash':'"
                                + ids.get(accepted.size()) + "'}"))
                .on("GET " + explorer + "/transactions/([0-9a-f]{64})", this::lookUp)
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

    public List<JsonNode> accepted() {
        return accepted;
    }

    /** From now on, what is accepted stays in the queue. */
    void stall() {
        confirming = false;
    }

    private Answer lookUp(FakeNode.Call call) {
        String id = call.groups().group(1);
        if (!ids.contains(id)) {
            return new Answer(404, "{\"message\":\"Not found\",\"errors\":[]}");
        }
        return confirming
                ? FakeNode.ok("{'data':{'hash':'" + id + "','snapshotOrdinal':9001}}")
                : FakeNode.ok("{'transaction':{},'hash':'" + id + "','status':'Waiting'}");
    }

    Answer take(FakeNode.Call call) {
        JsonNode signed = Json.parse(call.body());
        JsonNode value = signed.path("value");
        String id = idOf(value);
        if (signed.size() != 2 || !isSigned(id, signed.at("/proofs/0"))) {
            return refusal("InvalidSigned{error=InvalidSignatures}");
        }
        int parent = ids.indexOf(value.at("/parent/hash").asText());
        if (parent < 0 || value.at("/parent/ordinal").asLong() != FIRST_ORDINAL + parent) {
            return refusal(
                    "HasNoMatchingParent{parentHash=" + value.at("/parent/hash").asText() + "}");
        }
        if (parent < accepted.size()) {
            return refusal(confirming ? "ParentOrdinalLowerThenLastProcessedTxOrdinal{}" : "Conflict{}");
        }
        ids.add(id);
        accepted.add(value);
        return FakeNode.ok("{'hash':'" + id + "'}");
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
