package org.countersign.chains.solar.compose;

import static org.countersign.chains.solar.SolarFields.CONTENT_ID;
import static org.countersign.chains.solar.SolarFields.FEE;
import static org.countersign.chains.solar.SolarFields.NONCE;
import static org.countersign.chains.solar.SolarFields.PERCENT;
import static org.countersign.chains.solar.SolarFields.PRODUCER;
import static org.countersign.chains.solar.SolarFields.VOTES;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.MemoGroup;
import org.countersign.chains.form.Values;
import org.countersign.chains.solar.SolarFields;
import org.countersign.chains.solar.codec.Addresses;
import org.countersign.chains.solar.codec.AppLimits;
import org.countersign.chains.solar.codec.NodeRules;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.chains.solar.codec.TransactionBytes;
import org.countersign.chains.solar.device.TransactionRequest;
import org.countersign.chains.text.Decimals;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** What can be composed on Solar. An empty fee is the least that the network's formula allows. */
public enum SolarForm implements Form {
    TRANSFER,
    VOTE,
    CANCEL_VOTE,
    BURN,
    IPFS;

    /** One transaction's content, and the values that hold its memo. */
    private record Part(Transaction.Body body, Values memo) {}

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public List<Field> fields() {
        Stream<Field> own =
                switch (this) {
                    case TRANSFER -> Stream.of(Field.paymentsWith(Field.optional(Field.MEMO, Field.Type.TEXT)));
                    case VOTE ->
                        Stream.of(Field.rows(
                                VOTES,
                                Field.required(PRODUCER, Field.Type.TEXT),
                                Field.optional(PERCENT, Field.Type.NUMBER)));
                    case CANCEL_VOTE -> Stream.empty();
                    case BURN -> Stream.of(Field.required(Field.AMOUNT, Field.Type.AMOUNT));
                    case IPFS -> Stream.of(Field.required(CONTENT_ID, Field.Type.TEXT));
                };
        return Stream.concat(
                        own,
                        Stream.of(
                                Field.optional(Field.MEMO, Field.Type.TEXT),
                                Field.required(NONCE, Field.Type.NUMBER),
                                Field.optional(FEE, Field.Type.AMOUNT)))
                .toList();
    }

    @Override
    public Optional<Coin> unit(String field, Values values, Network on) {
        return Optional.of(on.coin());
    }

    @Override
    public List<Request> compose(Values values, Account from, DeviceState.@Nullable Ready device) {
        if (from.publicKey().isEmpty()) {
            throw new InputException(
                    "no-public-key",
                    "A Solar transaction names its sender by public key, and only this account's address is known.",
                    "Read the account from the Ledger, import it, or let a node supply the key.");
        }
        List<Part> parts = parts(values, from.network(), device);
        long nonce = values.number(NONCE, 1, Long.MAX_VALUE - (parts.size() - 1));
        List<Request> requests = new ArrayList<>();
        for (Part part : parts) {
            Transaction draft = draft(part, from, nonce + requests.size());
            String feeField = values.has(FEE) ? FEE : SolarFields.feeOf(requests.size());
            long fee = values.has(feeField) ? values.amount(feeField, draft.coin(), 0) : NodeRules.minimumFee(draft);
            Transaction transaction = InputException.at(FEE, () -> NodeRules.checkFee(draft.withFee(fee)));
            requests.add(new TransactionRequest(TransactionBytes.write(transaction), List.of()));
        }
        return requests;
    }

    /** A typed fee is that of every transaction, so the one suggested is enough for the largest. */
    @Override
    public Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        long fee = parts(values, from.network(), device).stream()
                .mapToLong(part -> NodeRules.minimumFee(draft(part, from, 1)))
                .max()
                .orElseThrow();
        return Map.of(FEE, from.network().coin().plain(BigInteger.valueOf(fee)));
    }

    private static Transaction draft(Part part, Account from, long nonce) {
        byte[] memo = InputException.at(
                part.memo().key(Field.MEMO),
                () -> AppLimits.checkMemo(Text.bytes(part.memo().exact(Field.MEMO))));
        return new Transaction(SolarNetwork.of(from.network()), nonce, from.publicKeyBytes(), 0, memo, part.body());
    }

    private List<Part> parts(Values values, Network network, DeviceState.@Nullable Ready device) {
        Function<Transaction.Body, List<Part>> one = body -> List.of(new Part(body, values));
        return switch (this) {
            case TRANSFER ->
                transfers(values, network, device == null ? AppLimits.OLD : AppLimits.of(device.version()));
            case VOTE -> one.apply(vote(values.rows(VOTES)));
            case CANCEL_VOTE -> one.apply(new Transaction.Vote(List.of()));
            case BURN ->
                one.apply(new Transaction.Burn(values.amount(Field.AMOUNT, network.coin(), NodeRules.LEAST_BURN)));
            case IPFS -> one.apply(values.read(CONTENT_ID, NodeRules::contentId));
        };
    }

    private static List<Part> transfers(Values values, Network network, AppLimits limits) {
        List<Part> transfers = new ArrayList<>();
        for (MemoGroup group : MemoGroup.of(values)) {
            List<Transaction.Payment> payments = group.rows().stream()
                    .map(row -> new Transaction.Payment(
                            row.read(Field.TO, address -> Addresses.check(SolarNetwork.of(network), address)),
                            row.amount(Field.AMOUNT, network.coin(), 1)))
                    .toList();
            for (int start = 0; start < payments.size(); start += limits.recipients()) {
                int end = Math.min(payments.size(), start + limits.recipients());
                transfers.add(new Part(new Transaction.Transfer(payments.subList(start, end)), group.memo()));
            }
        }
        return transfers;
    }

    /** With no percentages given the vote is split evenly, and the first producers get the hundredths left over. */
    private static Transaction.Vote vote(List<Values> rows) {
        boolean even = rows.stream().noneMatch(row -> row.has(PERCENT));
        List<Transaction.Share> shares = new ArrayList<>();
        for (Values row : rows) {
            int evenShare = Transaction.WHOLE_VOTE / rows.size()
                    + (shares.size() < Transaction.WHOLE_VOTE % rows.size() ? 1 : 0);
            shares.add(new Transaction.Share(
                    row.read(PRODUCER, NodeRules::producer),
                    even
                            ? evenShare
                            : row.read(
                                    PERCENT,
                                    percent -> NodeRules.hundredths(Decimals.parse(percent.replaceFirst("%$", ""))))));
        }
        return InputException.at(VOTES, () -> NodeRules.check(new Transaction.Vote(shares)));
    }
}
