package org.countersign.chains.solar.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.countersign.chains.Options;
import org.countersign.chains.codec.ByteReader;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.chains.solar.codec.TransactionBytes;
import org.countersign.chains.solar.codec.TransactionJson;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.jspecify.annotations.Nullable;

/** A transaction from JSON or hex, reduced to its signed bytes and whatever came with them. */
public record ImportedTransaction(
        byte[] unsigned,
        byte @Nullable [] signature,
        byte[] secondSignature,
        @Nullable String id,
        List<String> ignoredFields) {
    private static final int SIGNATURE = 64;

    public static ImportedTransaction from(Input input, Options options) {
        ImportedTransaction imported = input.isJson() ? fromJson(input.json(), options) : fromBytes(input.hex());
        options.agree(TransactionBytes.read(imported.unsigned).network().network());
        return imported;
    }

    private static ImportedTransaction fromJson(JsonNode json, Options options) {
        Transaction transaction =
                TransactionJson.read(json, SolarNetwork.of(options.networkOr(SolarNetwork.MAINNET.network())));
        return new ImportedTransaction(
                TransactionBytes.write(transaction),
                json.hasNonNull("signature") ? Json.hex(json, "signature") : null,
                json.hasNonNull("secondSignature") ? Json.hex(json, "secondSignature") : new byte[0],
                Json.optionalText(json, "id").orElse(null),
                TransactionJson.ignoredFields(json, transaction.type()));
    }

    private static ImportedTransaction fromBytes(byte[] bytes) {
        ByteReader in = TransactionBytes.reader(bytes);
        TransactionBytes.read(in);
        byte[] unsigned = Arrays.copyOf(bytes, in.position());
        boolean signed = in.remaining() == SIGNATURE || in.remaining() == 2 * SIGNATURE;
        byte[] signature = signed ? in.bytes(SIGNATURE) : null;
        byte[] second = in.bytes(signed ? in.remaining() : 0);
        in.end();
        return new ImportedTransaction(unsigned, signature, second, null, List.of());
    }
}
