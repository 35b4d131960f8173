package org.countersign.app.online.stellar;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.OperationBody;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.Transaction;

/** The network behind {@link FakeHorizon}: what stellar-core admits to its queue, and what it then runs. */
final class FakeLedgers {
    static final StellarNetwork NETWORK = StellarNetwork.TESTNET;

    /** @param operations each one's result code */
    record Entry(Envelope envelope, long ledger, List<String> operations) {
        boolean isSuccessful() {
            return operations.stream().allMatch("op_success"::equals);
        }

        boolean hasId(String id) {
            return envelope.id(NETWORK).equals(id)
                    || inner(envelope).id(NETWORK).equals(id);
        }
    }

    /** The operations' codes are empty unless one of them is at fault. */
    record Refusal(String code, List<String> operations) {}

    final Map<String, ObjectNode> accounts = new HashMap<>();
    final List<Entry> entries = new ArrayList<>();
    long latest = 900;
    Duration ahead = Duration.ZERO;

    static Envelope inner(Envelope envelope) {
        return envelope.bump() == null ? envelope : envelope.bump().inner();
    }

    Instant now() {
        return Instant.now().plus(ahead).truncatedTo(ChronoUnit.SECONDS);
    }

    /** In core's order. Of a fee bump it checks the inner transaction. */
    Optional<Refusal> check(Envelope envelope) {
        Transaction transaction = envelope.transaction();
        ObjectNode source = accounts.get(transaction.source().base().toString());
        if (transaction.conditions().deadline().filter(now()::isAfter).isPresent()) {
            return refusal("tx_too_late");
        }
        if (source == null) {
            return refusal("tx_no_source_account");
        }
        if (transaction.sequence() != source.path("sequence").asLong() + 1) {
            return refusal("tx_bad_seq");
        }
        long weight = weight(inner(envelope), source);
        if (weight < Math.max(1, source.at("/thresholds/low_threshold").asLong())) {
            return refusal("tx_bad_auth");
        }
        if (weight < source.at("/thresholds/med_threshold").asLong()) {
            return Optional.of(new Refusal("tx_failed", List.of("op_bad_auth")));
        }
        return hasSurplus(inner(envelope), source) ? refusal("tx_bad_auth_extra") : Optional.empty();
    }

    /** Core reads signatures in order until it has enough, and refuses any that it has not used by then. */
    private static boolean hasSurplus(Envelope envelope, JsonNode account) {
        long needed = Math.max(
                1,
                Math.max(
                        account.at("/thresholds/low_threshold").asLong(),
                        account.at("/thresholds/med_threshold").asLong()));
        long weight = 0;
        for (Envelope.Signature signature : envelope.signatures()) {
            long own = weight(Envelope.read(Base64.getDecoder().decode(envelope.text(List.of(signature)))), account);
            if (own == 0 || weight >= needed) {
                return true;
            }
            weight += own;
        }
        return false;
    }

    private static Optional<Refusal> refusal(String code) {
        return Optional.of(new Refusal(code, List.of()));
    }

    private static long weight(Envelope envelope, JsonNode account) {
        return account.path("signers")
                .valueStream()
                .filter(signer -> envelope.signatures().stream()
                        .anyMatch(signature -> Ed25519.verify(
                                Address.parse(signer.path("key").asText())
                                        .body()
                                        .array(),
                                envelope.digest(NETWORK),
                                signature.value().array())))
                .mapToLong(signer -> signer.path("weight").asLong())
                .sum();
    }

    /** Closes a ledger with this transaction. Its sequence number is spent even if an operation fails. */
    Entry run(Envelope envelope) {
        Transaction transaction = envelope.transaction();
        Entry entry = new Entry(
                envelope,
                ++latest,
                transaction.operations().stream().map(this::result).toList());
        long sequence = transaction.sequence();
        for (Operation operation : transaction.operations()) {
            if (entry.isSuccessful() && operation.body() instanceof OperationBody.BumpSequence bump) {
                sequence = Math.max(sequence, bump.target());
            }
        }
        accounts.get(transaction.source().base().toString()).put("sequence", Long.toString(sequence));
        entries.add(entry);
        return entry;
    }

    private String result(Operation operation) {
        return operation.body() instanceof OperationBody.Payment payment
                        && !accounts.containsKey(payment.destination().base().toString())
                ? "op_no_destination"
                : "op_success";
    }

    Stream<Transaction> successful() {
        return entries.stream()
                .filter(Entry::isSuccessful)
                .map(entry -> entry.envelope().transaction());
    }
}
