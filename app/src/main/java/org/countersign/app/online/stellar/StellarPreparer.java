package org.countersign.app.online.stellar;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Node;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Quote;
import org.countersign.app.online.Site;
import org.countersign.chains.Account;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.Outline;
import org.countersign.chains.stellar.StellarFields;
import org.countersign.chains.stellar.Validity;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;
import org.jspecify.annotations.Nullable;

/** Fills in a Stellar form from Horizon, and checks what only a node knows. */
final class StellarPreparer {

    /** The most, in stroops an operation, that a node's word of a busy network can raise the bid to. */
    private static final long MOST_SURGE_BID = 100_000;

    /** Horizon limits requests, so a long list is looked up only for its review. */
    private static final int MOST_QUOTED_RECIPIENTS = 12;

    private final Site site;
    private final Account from;
    private final Coin lumens;
    private final HorizonAccount sender;
    private final BigInteger baseReserve;
    private final Map<String, Optional<HorizonAccount>> others = new HashMap<>();
    private final Set<String> created = new HashSet<>();

    StellarPreparer(Site site, Account from) {
        this.site = site;
        this.from = from;
        lumens = site.network().coin();
        sender = HorizonAccount.find(site, from.address())
                .orElseThrow(() -> new InputException(
                        "no-account",
                        from.address() + " does not exist on the "
                                + site.network().label() + " yet.",
                        "Have someone create it with at least 1 XLM, or check the network."));
        baseReserve = HorizonAccount.baseReserve(site);
    }

    Prepared prepare(Form form, Values typed, DeviceState.@Nullable Ready device) {
        String next = sender.number("sequence").add(BigInteger.ONE).toString();
        Values values = withFee(
                form, typed.has(StellarFields.SEQUENCE) ? typed : typed.with(StellarFields.SEQUENCE, next), device);
        for (Values row : creations(form, values)) {
            row.amount(Field.AMOUNT, lumens, baseReserve.shiftLeft(1).longValue());
            created.add(row.text(Field.TO));
            values = values.with(row.key(StellarFields.CREATES), "true");
        }
        List<Request> requests = form.compose(values, from, device);
        BigInteger spent =
                switch (form.id()) {
                    case StellarFields.PAYMENT_FORM -> checkPayments(form, values);
                    case StellarFields.CREATE_ACCOUNT_FORM -> checkCreation(values);
                    case StellarFields.ADD_TRUSTLINE_FORM -> checkNewTrustline(values);
                    case StellarFields.REMOVE_TRUSTLINE_FORM -> checkRemoval(values);
                    case StellarFields.MERGE_FORM -> checkMerge(values);
                    case StellarFields.SIGNERS_FORM ->
                        baseReserve.multiply(AccountSigners.addedReserves(sender, values));
                    case StellarFields.CLAIM_FORM -> BigInteger.ZERO;
                    default -> throw new IllegalArgumentException("No checks are known for the form " + form.id());
                };
        long fees = requests.stream()
                .mapToLong(request -> Validity.of(request.unsigned()).fee())
                .sum();
        Balance balance = sender.lumens(lumens, baseReserve);
        balance.checkCovers(spent.add(BigInteger.valueOf(fees)));
        for (Request request : requests) {
            Outline.of(Input.of(request.unsigned()))
                    .paidWithoutMemo()
                    .forEach(payee -> other(payee).ifPresent(HorizonAccount::checkNeedsNoMemo));
        }
        List<Row> claims = new ArrayList<>(List.of(
                new Row("Spendable balance", lumens.format(balance.spendable())),
                new Row("Next sequence number", next)));
        if (form.id().equals(StellarFields.CLAIM_FORM)) {
            claims.add(new ClaimableBalances(site, sender).check(values));
        }
        return AccountSigners.prepared(sender, requests, claims);
    }

    Prepared prepareFeeBump(Form form, Values typed, DeviceState.@Nullable Ready device) {
        List<Request> requests =
                form.compose(StuckTransaction.checked(site, withFee(form, typed, device)), from, device);
        Balance balance = sender.lumens(lumens, baseReserve);
        balance.checkCovers(
                BigInteger.valueOf(Validity.of(requests.get(0).unsigned()).fee()));
        return AccountSigners.prepared(
                sender, requests, List.of(new Row("Spendable balance", lumens.format(balance.spendable()))));
    }

    Prepared prepareSigners(Form form, Values typed, DeviceState.@Nullable Ready device) {
        return prepare(form, AccountSigners.withPresent(sender, typed), device);
    }

    Quote quote(Form form, Values typed) {
        List<Values> rows = typed.rows(Field.PAYMENTS);
        BigInteger bid = withFee(form, typed, null).read(StellarFields.FEE, lumens::parse);
        List<Values> creations = rows.size() > MOST_QUOTED_RECIPIENTS ? List.of() : creations(form, typed);
        return new Quote(
                lumens,
                bid.multiply(BigInteger.valueOf(rows.size())),
                Quote.Kind.AT_MOST,
                creations.stream().map(row -> row.text(Field.TO)).toList());
    }

    /** The first row of XLM to each missing account. A muxed address belongs to a service, whose account must exist. */
    private List<Values> creations(Form form, Values values) {
        if (!values.flag(Field.MAY_CREATE) || !form.id().equals(StellarFields.PAYMENT_FORM)) {
            return List.of();
        }
        Map<String, Values> first = new LinkedHashMap<>();
        for (Values row : values.rows(Field.PAYMENTS)) {
            String account = row.read(Field.TO, Outline::account);
            if (account.equals(row.text(Field.TO))
                    && form.asset(values, row, site.network()).issuer().isEmpty()
                    && other(account).isEmpty()) {
                first.putIfAbsent(account, row);
            }
        }
        return List.copyOf(first.values());
    }

    /** The form's usual bid, raised while the network is busy. */
    private Values withFee(Form form, Values values, DeviceState.@Nullable Ready device) {
        JsonNode stats = site.get(Node.MAIN, "/fee_stats").ok();
        long least = Answer.whole(stats, "last_ledger_base_fee");
        if (values.has(StellarFields.FEE)) {
            if (values.amount(StellarFields.FEE, lumens, 0) < least) {
                throw values.refuse(
                        StellarFields.FEE,
                        "fee-too-low",
                        "The network asks for a higher fee.",
                        "Raise it to " + lumens.format(least) + " or more.");
            }
            return values;
        }
        long usual = Values.of(form.suggest(values, from, device)).amount(StellarFields.FEE, lumens, 0);
        long surge = Math.min(Answer.whole(stats.path("fee_charged"), "p90"), MOST_SURGE_BID);
        return values.with(
                StellarFields.FEE, lumens.plain(BigInteger.valueOf(Math.max(least, Math.max(usual, surge)))));
    }

    /** This and the other checks return the XLM that the operations spend or lock. */
    private BigInteger checkPayments(Form form, Values values) {
        Map<PaidAsset, List<Values>> byAsset = values.rows(Field.PAYMENTS).stream()
                .collect(Collectors.groupingBy(
                        row -> form.asset(values, row, site.network()), LinkedHashMap::new, Collectors.toList()));
        BigInteger spent = BigInteger.ZERO;
        for (Map.Entry<PaidAsset, List<Values>> rows : byAsset.entrySet()) {
            PaidAsset asset = rows.getKey();
            BigInteger total = checkRecipients(asset, rows.getValue());
            if (asset.issuer().isEmpty()) {
                spent = total;
            } else if (!sender.address().equals(asset.issuer())) {
                Values first = rows.getValue().get(0);
                sender.trustline(asset.coin().ticker(), asset.issuer())
                        .orElseThrow(() ->
                                noTrustline(first.has(Field.ASSET) ? first.key(Field.ASSET) : StellarFields.ASSET_CODE))
                        .balance()
                        .checkCovers(total);
            }
        }
        return spent;
    }

    /** Returns what the rows of one asset come to. */
    private BigInteger checkRecipients(PaidAsset asset, List<Values> rows) {
        Coin coin = asset.coin();
        Map<String, BigInteger> received = new HashMap<>();
        for (Values row : rows) {
            if (asset.issuer().isEmpty() && created.contains(row.text(Field.TO))) {
                received.merge(row.text(Field.TO), row.read(Field.AMOUNT, coin::parse), BigInteger::add);
                continue;
            }
            HorizonAccount payee = existing(row);
            BigInteger soFar = received.merge(payee.address(), row.read(Field.AMOUNT, coin::parse), BigInteger::add);
            if (!asset.issuer().isEmpty() && !payee.address().equals(asset.issuer())) {
                HorizonAccount.Line line = payee.trustline(coin.ticker(), asset.issuer())
                        .filter(HorizonAccount.Line::isAuthorized)
                        .orElseThrow(() -> row.refuse(
                                Field.TO,
                                "no-trustline",
                                payee.address() + " has no usable trustline to this " + coin.ticker() + ".",
                                "Check the issuer, or ask the recipient to add the trustline first."));
                if (soFar.compareTo(line.room()) > 0) {
                    throw row.refuse(
                            Field.AMOUNT,
                            "trustline-full",
                            payee.address() + " has room for only " + coin.format(line.room()) + ".",
                            "Send less, or ask for its limit to be raised.");
                }
            }
        }
        return received.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    private BigInteger checkCreation(Values values) {
        if (other(values.text(Field.TO)).isPresent()) {
            throw values.refuse(
                    Field.TO, "account-exists", "That account exists already.", "Send it an ordinary payment.");
        }
        return BigInteger.valueOf(
                values.amount(Field.AMOUNT, lumens, baseReserve.shiftLeft(1).longValue()));
    }

    private BigInteger checkNewTrustline(Values values) {
        if (other(issuer(values)).isEmpty()) {
            throw values.refuse(
                    StellarFields.ASSET_ISSUER,
                    "no-issuer",
                    "That issuer does not exist on this network.",
                    "Check its address, and the network.");
        }
        Optional<HorizonAccount.Line> present = trustline(sender, values);
        if (present.isPresent() && values.has(StellarFields.LIMIT)) {
            Coin coin = present.get().balance().coin();
            if (values.read(StellarFields.LIMIT, coin::parse)
                            .compareTo(present.get().committed())
                    < 0) {
                throw values.refuse(
                        StellarFields.LIMIT,
                        "out-of-range",
                        "The account holds, or has offered to buy, more than that.",
                        "The least is " + coin.format(present.get().committed()) + ".");
            }
        }
        return present.isPresent() ? BigInteger.ZERO : baseReserve;
    }

    private BigInteger checkRemoval(Values values) {
        if (ownTrustline(values).committed().signum() > 0) {
            throw values.refuse(
                    StellarFields.ASSET_CODE,
                    "trustline-in-use",
                    "The account still holds this asset, or has an offer to buy it.",
                    "Send it all away and cancel the offers first.");
        }
        return BigInteger.ZERO;
    }

    private BigInteger checkMerge(Values values) {
        sender.checkNotImmutable();
        existing(values);
        if (sender.hasEntries()) {
            throw new InputException(
                    "account-in-use",
                    "The account still has trustlines, offers or data, or sponsors others.",
                    "Remove those first.");
        }
        return BigInteger.ZERO;
    }

    private HorizonAccount existing(Values values) {
        String address = values.read(Field.TO, Outline::account);
        return other(address)
                .orElseThrow(() -> values.refuse(
                        Field.TO,
                        "no-destination",
                        address + " does not exist on the " + site.network().label() + " yet.",
                        "Check the address. If it is right, use the form that creates an account."));
    }

    private HorizonAccount.Line ownTrustline(Values values) {
        return trustline(sender, values).orElseThrow(() -> noTrustline(StellarFields.ASSET_CODE));
    }

    private static InputException noTrustline(String field) {
        return new InputException(
                        "no-trustline",
                        "This account has no trustline to that asset.",
                        "Check the code, its case, and the issuer.")
                .at(field);
    }

    private static Optional<HorizonAccount.Line> trustline(HorizonAccount account, Values values) {
        return account.trustline(values.text(StellarFields.ASSET_CODE), issuer(values));
    }

    private static String issuer(Values values) {
        return values.read(StellarFields.ASSET_ISSUER, Outline::account);
    }

    /** Each account is asked about once, as Horizon limits requests. */
    private Optional<HorizonAccount> other(String address) {
        return others.computeIfAbsent(Outline.account(address), account -> HorizonAccount.find(site, account));
    }
}
