package org.countersign.app.online.solar;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.countersign.app.online.Answer;
import org.countersign.app.testing.FakeNode;
import org.countersign.chains.codec.Base58;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.text.Json;

/** A Solar testnet node that knows the demo device's first account, and rebuilds and checks what it is sent. */
public final class FakeSolar {
    public static final String SENDER = "DQPjTYNPv3zXYdrGHb5XwACUhLA7wz3fwe";
    public static final String RECIPIENT = "DFUBP9xdAPDKEHo4hThgVEENawc56psauw";
    private static final String KEY = "02ee8608207e21028426f69e76447d7e3d5e077049f5e683c3136c2314762a4718";

    private final List<JsonNode> accepted = new CopyOnWriteArrayList<>();

    public FakeSolar(FakeNode server) {
        server.on("GET /node/configuration", configuration(11_299))
                .on(
                        "GET /wallets/" + SENDER,
                        "{'data':{'balance':'10000000000','nonce':'6','attributes':{},'votingFor':{},'publicKey':'"
                                + KEY + "'}}")
                .on("GET /transactions/unconfirmed\\?.*", "{'meta':{'next':null},'data':[]}")
                .on("GET /transactions/([0-9a-f]{64})", this::lookUp)
                .on("POST /transactions", this::take);
    }

    static String configuration(int feeRate) {
        return "{'data':{'nethash':'72db1365ae549683980a8e29ff744c6d4d9920c3cd215e462f40a58da3f13dce','pool':{'dynamicFees':"
                + "{'enabled':true,'minFeePool':" + feeRate + ",'addonBytes':{'transfer':85,'vote':98,'ipfs':98}}}}}";
    }

    public List<JsonNode> accepted() {
        return accepted;
    }

    private Answer lookUp(FakeNode.Call call) {
        String id = call.groups().group(1);
        return accepted.stream()
                        .anyMatch(transaction -> transaction.path("id").asText().equals(id))
                ? FakeNode.ok("{'data':{'id':'" + id + "','blockHeight':9001,'confirmations':1}}")
                : new Answer(404, "{}");
    }

    Answer take(FakeNode.Call call) {
        JsonNode transaction = Json.parse(call.body()).at("/transactions/0");
        String id = transaction.path("id").asText();
        boolean signed = Secp256k1.verifySchnorr(
                HexFormat.of().parseHex(KEY), Hashes.sha256(bytesOf(transaction)), Json.hex(transaction, "signature"));
        if (!signed || transaction.path("nonce").asLong() != 7 + accepted.size()) {
            return refusal(id, signed ? "ERR_APPLY" : "ERR_BAD_DATA");
        }
        accepted.add(transaction);
        return FakeNode.ok("{'data':{'accept':['" + id + "'],'broadcast':[],'excess':[],'invalid':[]}}");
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
