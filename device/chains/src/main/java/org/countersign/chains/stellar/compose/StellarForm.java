package org.countersign.chains.stellar.compose;

import java.math.BigInteger;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.MemoGroup;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.StellarFields;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.screens.AppLimits;
import org.countersign.chains.text.Text;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** What can be composed on Stellar. */
public record StellarForm(Kind kind, Clock clock) implements Form {

    /** What keeps a full transaction's fee within its 32 bits. */
    private static final long MOST_BID = 0xffff_ffffL / PaymentSplitter.MOST_OPERATIONS;

    private static final long LEAST_BALANCE = 10_000_000;
    private static final long MOST_HOURS = 366 * 24;

    /** Operations that may share a transaction. */
    private record Group(List<byte[]> operations, Memo memo) {}

    public enum Kind {
        PAYMENT,
        CREATE_ACCOUNT,
        ADD_TRUSTLINE,
        REMOVE_TRUSTLINE,
        MERGE,
        SIGNERS,
        CLAIM
    }

    @Override
    public String id() {
        return switch (kind) {
            case PAYMENT -> StellarFields.PAYMENT_FORM;
            case CREATE_ACCOUNT -> StellarFields.CREATE_ACCOUNT_FORM;
            case ADD_TRUSTLINE -> StellarFields.ADD_TRUSTLINE_FORM;
            case REMOVE_TRUSTLINE -> StellarFields.REMOVE_TRUSTLINE_FORM;
            case MERGE -> StellarFields.MERGE_FORM;
            case SIGNERS -> StellarFields.SIGNERS_FORM;
            case CLAIM -> StellarFields.CLAIM_FORM;
        };
    }

    @Override
    public List<Field> fields() {
        Field code = Field.required(StellarFields.ASSET_CODE, Field.Type.TEXT);
        Field issuer = Field.required(StellarFields.ASSET_ISSUER, Field.Type.ADDRESS);
        Field to = Field.required(Field.TO, Field.Type.ADDRESS);
        List<Field> fields = new ArrayList<>(
                switch (kind) {
                    case PAYMENT ->
                        List.of(
                                Field.paymentsWith(
                                        Field.optional(Field.ASSET, Field.Type.TEXT),
                                        // It starts empty, since a row with any value in it counts as filled in.
                                        Field.choice(Field.MEMO_TYPE, true, Memo.CHOICES),
                                        Field.optional(Field.MEMO, Field.Type.TEXT)),
                                Field.optional(StellarFields.ASSET_CODE, Field.Type.TEXT),
                                Field.optional(StellarFields.ASSET_ISSUER, Field.Type.ADDRESS));
                    case CREATE_ACCOUNT -> List.of(to, Field.required(Field.AMOUNT, Field.Type.AMOUNT));
                    case ADD_TRUSTLINE -> List.of(code, issuer, Field.optional(StellarFields.LIMIT, Field.Type.NUMBER));
                    case REMOVE_TRUSTLINE -> List.of(code, issuer);
                    case MERGE -> List.of(to);
                    case SIGNERS -> SignerChanges.fields();
                    case CLAIM -> List.of(Field.required(StellarFields.BALANCE_ID, Field.Type.TEXT));
                });
        fields.addAll(List.of(
                Field.choice(Field.MEMO_TYPE, false, Memo.CHOICES),
                Field.optional(Field.MEMO, Field.Type.TEXT),
                Field.required(StellarFields.SEQUENCE, Field.Type.NUMBER),
                Field.optional(StellarFields.FEE, Field.Type.AMOUNT),
                Field.optional(StellarFields.VALID_HOURS, Field.Type.NUMBER)));
        return fields;
    }

    @Override
    public Set<String> advanced() {
        return kind == Kind.PAYMENT
                ? Set.of(StellarFields.VALID_HOURS, StellarFields.ASSET_CODE, StellarFields.ASSET_ISSUER)
                : Set.of(StellarFields.VALID_HOURS);
    }

    @Override
    public Optional<Coin> unit(String field, Values values, Network on) {
        return field.equals(StellarFields.FEE) || kind == Kind.CREATE_ACCOUNT
                ? Optional.of(on.coin())
                : Optional.empty();
    }

    @Override
    public List<Request> compose(Values values, Account from, DeviceState.@Nullable Ready device) {
        Address source = Address.parse(from.address());
        List<Group> groups = groups(values, source);
        long bid = bid(values);
        Instant expiry = expiry(values);
        int count = groups.stream().mapToInt(group -> group.operations().size()).sum();
        long sequence = values.number(StellarFields.SEQUENCE, 1, Long.MAX_VALUE - (count - 1));
        PaymentSplitter splitter =
                new PaymentSplitter(StellarNetwork.of(from.network()), AppLimits.forComposing(device), clock);
        List<Request> requests = new ArrayList<>();
        for (Group group : groups) {
            EnvelopeBuilder builder = new EnvelopeBuilder(source, bid, expiry, group.memo());
            requests.addAll(splitter.inParts(builder, sequence + requests.size(), group.operations()));
        }
        // Between two halves of a change, the account could be locked.
        if (kind == Kind.SIGNERS && requests.size() > 1) {
            throw values.refuse(
                    StellarFields.SIGNERS,
                    "too-large",
                    "The Ledger cannot show this many changes in one transaction.",
                    "Change fewer signers at a time.");
        }
        return requests;
    }

    @Override
    public Map<String, String> suggest(Values values, Account from, DeviceState.@Nullable Ready device) {
        return Map.of(
                StellarFields.FEE,
                Asset.NATIVE.coin().plain(BigInteger.valueOf(EnvelopeBuilder.USUAL_BID)),
                StellarFields.VALID_HOURS,
                Long.toString(EnvelopeBuilder.USUAL_HOURS));
    }

    @Override
    public Coin coin(Values values, Network network) {
        return values.optional(StellarFields.ASSET_CODE)
                .filter(Asset::isCode)
                .map(code -> new Coin(code, Asset.DECIMALS))
                .orElse(network.coin());
    }

    @Override
    public PaidAsset asset(Values values, Values row, Network network) {
        Asset asset = FormAssets.paidIn(values, row);
        return new PaidAsset(asset.coin(), Objects.toString(asset.issuer(), ""));
    }

    private List<Group> groups(Values values, Address source) {
        Function<byte[], List<Group>> one = operation -> List.of(new Group(List.of(operation), memo(values, values)));
        return switch (kind) {
            case PAYMENT ->
                MemoGroup.of(values).stream()
                        .map(group -> new Group(
                                group.rows().stream()
                                        .map(row -> payment(values, row))
                                        .toList(),
                                memo(group.memo(), group.memoType())))
                        .toList();
            case CREATE_ACCOUNT ->
                one.apply(other(values, source, Address::parsePlain)
                        .write(EnvelopeBuilder.operation(Operation.CREATE_ACCOUNT))
                        .i64(values.amount(Field.AMOUNT, Asset.NATIVE.coin(), LEAST_BALANCE))
                        .bytes());
            case ADD_TRUSTLINE, REMOVE_TRUSTLINE -> one.apply(trustline(values, source));
            case SIGNERS -> List.of(new Group(SignerChanges.operations(values, source.base()), memo(values, values)));
            case CLAIM ->
                one.apply(EnvelopeBuilder.operation(Operation.CLAIM_BALANCE)
                        .raw(values.read(StellarFields.BALANCE_ID, BalanceIds::parse))
                        .bytes());
            case MERGE ->
                one.apply(other(values, source, Address::parse)
                        .write(EnvelopeBuilder.operation(Operation.MERGE))
                        .bytes());
        };
    }

    private static byte[] payment(Values form, Values row) {
        Asset asset = FormAssets.paidIn(form, row);
        if (row.flag(StellarFields.CREATES) && asset.equals(Asset.NATIVE)) {
            return row.read(Field.TO, Address::parsePlain)
                    .write(EnvelopeBuilder.operation(Operation.CREATE_ACCOUNT))
                    .i64(row.amount(Field.AMOUNT, asset.coin(), LEAST_BALANCE))
                    .bytes();
        }
        return EnvelopeBuilder.payment(
                row.read(Field.TO, Address::parse), asset, row.amount(Field.AMOUNT, asset.coin(), 1));
    }

    private byte[] trustline(Values values, Address source) {
        Asset asset = FormAssets.issued(values);
        if (source.base().equals(asset.issuer())) {
            throw values.refuse(
                    StellarFields.ASSET_ISSUER,
                    "own-account",
                    "An account needs no trustline to its own asset.",
                    "Give the issuer's address.");
        }
        long limit = 0;
        if (kind == Kind.ADD_TRUSTLINE) {
            limit = values.has(StellarFields.LIMIT)
                    ? values.amount(StellarFields.LIMIT, asset.coin(), 1)
                    : Long.MAX_VALUE;
        }
        return asset.write(EnvelopeBuilder.operation(Operation.CHANGE_TRUST))
                .i64(limit)
                .bytes();
    }

    private static Address other(Values values, Address source, Function<String, Address> reader) {
        Address destination = values.read(Field.TO, reader);
        if (destination.base().equals(source.base())) {
            throw values.refuse(
                    Field.TO, "own-account", "That is the account that sends this.", "Give another account's address.");
        }
        return destination;
    }

    private static Memo memo(Values values, Values typeFrom) {
        Memo.Type type = Memos.chosenType(typeFrom, Field.MEMO_TYPE);
        if (type == Memo.Type.NONE && values.has(Field.MEMO)) {
            throw Memos.untyped().at(values.key(Field.MEMO_TYPE));
        }
        return switch (type) {
            case NONE -> Memo.NONE;
            case TEXT -> values.read(Field.MEMO, stripped -> Memos.text(Text.bytes(values.exact(Field.MEMO))));
            case ID -> values.read(Field.MEMO, Memos::id);
            case HASH, RETURN -> values.read(Field.MEMO, text -> Memos.hash(type, text));
        };
    }

    private static long bid(Values values) {
        return values.has(StellarFields.FEE)
                ? values.amount(
                                StellarFields.FEE,
                                Asset.NATIVE.coin(),
                                BigInteger.valueOf(Transaction.LEAST_FEE),
                                BigInteger.valueOf(MOST_BID))
                        .longValueExact()
                : EnvelopeBuilder.USUAL_BID;
    }

    private Instant expiry(Values values) {
        return clock.instant()
                .plus(Duration.ofHours(
                        values.has(StellarFields.VALID_HOURS)
                                ? values.number(StellarFields.VALID_HOURS, 1, MOST_HOURS)
                                : EnvelopeBuilder.USUAL_HOURS));
    }
}
