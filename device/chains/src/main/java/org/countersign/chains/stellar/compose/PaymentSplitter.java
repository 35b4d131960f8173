package org.countersign.chains.stellar.compose;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.Request;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.OperationBody;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.device.TransactionRequest;
import org.countersign.chains.stellar.review.LinkDetails;
import org.countersign.chains.stellar.screens.AppLimits;

/** Spreads operations over as many transactions as the app needs to show them all. */
public record PaymentSplitter(StellarNetwork network, AppLimits limits, Clock clock) {
    /** Leaves a margin under the 26 payments that app 6.0.0 can show. */
    static final int MOST_OPERATIONS = 20;

    /** Empty unless it is a list of payments that composing would give byte for byte. */
    public Optional<List<Request>> split(Envelope whole, int later) {
        Transaction transaction = whole.transaction();
        List<byte[]> operations = transaction.operations().stream()
                .flatMap(operation -> written(operation.body()).stream())
                .toList();
        Optional<Instant> expiry = transaction.conditions().deadline();
        if (operations.isEmpty()
                || expiry.isEmpty()
                || transaction.sequence() > Long.MAX_VALUE - later - operations.size()) {
            return Optional.empty();
        }
        EnvelopeBuilder builder = new EnvelopeBuilder(
                transaction.source(), transaction.fee() / operations.size(), expiry.get(), transaction.memo());
        return Arrays.equals(
                        builder.envelope(transaction.sequence(), operations).bytes(), whole.bytes())
                ? Optional.of(inParts(builder, transaction.sequence() + later, operations))
                : Optional.empty();
    }

    List<Request> inParts(EnvelopeBuilder builder, long sequence, List<byte[]> operations) {
        List<Request> requests = new ArrayList<>();
        for (int start = 0; start < operations.size(); ) {
            int end = Math.min(operations.size(), start + MOST_OPERATIONS) + 1;
            TransactionRequest request;
            do {
                Envelope envelope = builder.envelope(sequence + requests.size(), operations.subList(start, --end));
                request = new TransactionRequest(envelope, network, List.of(), LinkDetails.NONE, clock);
            } while (!request.fits(limits) && end > start + 1);
            requests.add(request);
            start = end;
        }
        return requests;
    }

    private static Optional<byte[]> written(OperationBody body) {
        if (body instanceof OperationBody.Payment payment) {
            return Optional.of(EnvelopeBuilder.payment(payment.destination(), payment.asset(), payment.amount()));
        }
        return body instanceof OperationBody.CreateAccount creation
                ? Optional.of(creation.destination()
                        .write(EnvelopeBuilder.operation(Operation.CREATE_ACCOUNT))
                        .i64(creation.amount())
                        .bytes())
                : Optional.empty();
    }
}
