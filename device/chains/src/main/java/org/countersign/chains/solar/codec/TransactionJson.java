package org.countersign.chains.solar.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.countersign.chains.InputException;
import org.countersign.chains.Signed;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;

/** The JSON that Solar's nodes take. They rebuild the bytes from it, so the order of votes is signed data. */
public final class TransactionJson {
    private static final Set<String> KNOWN = Set.of(
            "version",
            "network",
            "typeGroup",
            "type",
            "nonce",
            "senderPublicKey",
            "senderId",
            "fee",
            "memo",
            "vendorField",
            "asset",
            "headerType",
            "id",
            "signature",
            "secondSignature");

    private TransactionJson() {}

    public static Transaction read(JsonNode json, SolarNetwork fallback) {
        if (optional(json, "headerType", 0) != 0) {
            throw InputException.malformed(
                    "The transaction has an extended header, which neither the app nor a node takes.");
        }
        SolarNetwork network = TransactionBytes.network(
                optional(json, "version", Transaction.VERSION), optional(json, "network", fallback.code()));
        TransactionType kind =
                TransactionType.of(optional(json, "typeGroup", 1), (int) Json.whole(json, "type", 0, 0xffff));
        byte[] senderKey = Json.hex(json, "senderPublicKey");
        String sender = Addresses.of(network, senderKey);
        if (!Json.optionalText(json, "senderId").orElse(sender).equals(sender)) {
            throw InputException.malformed(
                    "\"senderId\" is not the address of \"senderPublicKey\", which is " + sender + ".");
        }
        String memo = json.hasNonNull("memo") || json.hasNonNull("vendorField")
                ? Json.text(json, nameIn(json, "memo", "vendorField"))
                : "";
        return new Transaction(
                network, units(json, "nonce"), senderKey, units(json, "fee"), Text.bytes(memo), body(kind, json));
    }

    /** Fields that are not signed although they may look as if they were. */
    public static List<String> ignoredFields(JsonNode json, TransactionType kind) {
        return json.properties().stream()
                .filter(field ->
                        !KNOWN.contains(field.getKey()) && !field.getValue().isNull())
                .filter(field -> !field.getKey().equals("amount")
                        || (kind != TransactionType.BURN
                                && !field.getValue().asText().equals("0")))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Transaction.Body body(TransactionType kind, JsonNode json) {
        return switch (kind) {
            case TRANSFER -> transfer(Json.required(json, "asset"));
            case VOTE -> vote(Json.required(Json.required(json, "asset"), "votes"));
            case BURN -> new Transaction.Burn(units(json, "amount"));
            case IPFS -> NodeRules.contentId(Json.text(Json.required(json, "asset"), "ipfs"));
        };
    }

    private static Transaction.Transfer transfer(JsonNode asset) {
        JsonNode list = Json.required(asset, nameIn(asset, "transfers", "payments"));
        if (!list.isArray()) {
            throw InputException.malformed("\"transfers\" must be a list.");
        }
        return new Transaction.Transfer(list.valueStream()
                .map(payment -> new Transaction.Payment(
                        Text.withoutSpace(Json.text(payment, "recipientId")), units(payment, "amount")))
                .toList());
    }

    private static Transaction.Vote vote(JsonNode votes) {
        if (!votes.isObject() || !votes.valueStream().allMatch(JsonNode::isNumber)) {
            throw InputException.malformed("\"votes\" must give each producer's percentage as a number.");
        }
        return new Transaction.Vote(votes.propertyStream()
                .map(vote -> new Transaction.Share(
                        vote.getKey(), NodeRules.hundredths(vote.getValue().decimalValue())))
                .toList());
    }

    /** The present or the older name of a field, whichever is used. */
    private static String nameIn(JsonNode json, String name, String older) {
        if (json.hasNonNull(name) && json.hasNonNull(older) && !json.path(name).equals(json.path(older))) {
            throw InputException.malformed(
                    "\"" + name + "\" and its older name \"" + older + "\" say different things.");
        }
        return json.hasNonNull(older) ? older : name;
    }

    private static long units(JsonNode json, String name) {
        return Json.whole(json, name, 0, Long.MAX_VALUE);
    }

    private static long optional(JsonNode json, String name, int fallback) {
        return json.hasNonNull(name) ? Json.whole(json, name, 0, Integer.MAX_VALUE) : fallback;
    }

    public static ObjectNode write(Transaction transaction) {
        ObjectNode json = Json.object()
                .put("version", Transaction.VERSION)
                .put("network", transaction.network().code())
                .put("typeGroup", transaction.type().group())
                .put("type", transaction.type().number())
                .put("nonce", Long.toString(transaction.nonce()))
                .put("senderPublicKey", HexFormat.of().formatHex(transaction.senderKey()))
                .put("fee", Long.toString(transaction.fee()));
        if (transaction.memo().length > 0) {
            json.put("memo", new String(transaction.memo(), UTF_8));
        }
        Transaction.Body body = transaction.body();
        if (body instanceof Transaction.Transfer transfer) {
            ArrayNode list = json.putObject("asset").putArray("transfers");
            transfer.payments()
                    .forEach(payment -> list.addObject()
                            .put("amount", Long.toString(payment.amount()))
                            .put("recipientId", payment.recipient()));
        } else if (body instanceof Transaction.Vote vote) {
            ObjectNode votes = json.putObject("asset").putObject("votes");
            vote.shares()
                    .forEach(
                            share -> votes.put(share.producer(), share.percent().stripTrailingZeros()));
        } else if (body instanceof Transaction.Burn burn) {
            json.put("amount", Long.toString(burn.amount()));
        } else if (body instanceof Transaction.Ipfs ipfs) {
            json.putObject("asset").put("ipfs", ipfs.contentId());
        }
        return json;
    }

    public static Signed signed(byte[] unsigned, byte[] signature, byte[] secondSignature) {
        HexFormat hex = HexFormat.of();
        String id = hex.formatHex(Hashes.sha256(unsigned, signature, secondSignature));
        ObjectNode json = write(TransactionBytes.read(unsigned)).put("signature", hex.formatHex(signature));
        if (secondSignature.length > 0) {
            json.put("secondSignature", hex.formatHex(secondSignature));
        }
        return new Signed(Json.compact(json.put("id", id)), hex.formatHex(signature), id, "json");
    }
}
