package org.countersign.chains.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.chains.constellation.Fixtures.CHAIN;
import static org.countersign.chains.constellation.Fixtures.MAINNET;
import static org.countersign.ledger.testing.Vectors.bytes;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.Request;
import org.countersign.chains.Verification;
import org.countersign.chains.constellation.codec.Signatures;
import org.countersign.chains.constellation.codec.StargazerRequest;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.constellation.codec.TransferBytes;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each step towards a signature, against the reference library. The command line's test runs the vectors end to end. */
class ConstellationVectorsTest {
    @TestFactory
    Stream<DynamicTest> derivesAddresses() {
        return Vectors.each(
                "constellation/addresses.json",
                vector -> assertThat(CHAIN.keys().address(MAINNET, bytes(vector, "publicKey")))
                        .isEqualTo(text(vector, "address"))
                        .isEqualTo(CHAIN.keys().canonical(MAINNET, text(vector, "address"))));
    }

    @TestFactory
    Stream<DynamicTest> encodesAndHashesTransfers() {
        return Vectors.each("constellation/transactions.json", vector -> {
            Request request = Fixtures.read(text(vector, "input"));
            Transfer transfer = TransferBytes.read(request.payload());
            assertThat(request.payload()).isEqualTo(bytes(vector, "devicePayload"));
            assertThat(transfer.encoded()).isEqualTo(text(vector, "encoded"));
            assertThat(transfer.kryo()).isEqualTo(bytes(vector, "kryo"));
            assertThat(transfer.id()).isEqualTo(text(vector, "id"));
            assertThat(Signatures.transferDigest(transfer.id())).isEqualTo(bytes(vector, "digest"));
            assertThat(Fixtures.read(request.unsigned()).payload()).isEqualTo(request.payload());
        });
    }

    @TestFactory
    Stream<DynamicTest> hashesAndDecodesMessages() {
        return Vectors.each("constellation/messages.json", vector -> {
            byte[] message = bytes(vector, "message");
            assertThat(Signatures.messageDigest(message.length, message)).isEqualTo(bytes(vector, "digest"));
            Optional<StargazerRequest> request = StargazerRequest.read(message);
            if (text(vector, "format").equals("raw")) {
                assertThat(request).isEmpty();
                return;
            }
            Map<String, String> metadata = new HashMap<>();
            vector.get("metadata").forEachEntry((name, value) -> metadata.put(name, value.toString()));
            assertThat(request).hasValue(new StargazerRequest(text(vector, "content"), metadata));
        });
    }

    @TestFactory
    Stream<DynamicTest> verifiesWhatTheNetworkAccepted() {
        return Vectors.each("constellation/public/network-transactions.json", vector -> {
            ObjectNode record = (ObjectNode) vector.get("explorerRecord");
            for (String json : List.of(
                    record.toString(),
                    "{\"data\":" + record + "}",
                    record.get("transactionOriginal").toString())) {
                Verification verification = Fixtures.verify(json);
                assertThat(verification.valid()).isTrue();
                assertThat(verification.signed().id()).isEqualTo(text(record, "hash"));
                assertThat(verification.facts()).containsEntry("address", text(record, "source"));
            }
        });
    }
}
