package org.countersign.app.online.stellar;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Site;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Field;
import org.countersign.chains.stellar.Outline;

/** An account as Horizon describes it. */
record HorizonAccount(String address, JsonNode record) {
    private static final int DECIMALS = 7;

    /** "1" in Base64, with which SEP-29 marks an account that needs a memo. */
    private static final String MEMO_REQUIRED = "MQ==";

    /** One entry of {@code balances}. */
    record Line(JsonNode json) {
        BigInteger total() {
            return amount("balance");
        }

        /** What the account's offers have not promised to others. */
        BigInteger free() {
            return total().subtract(liabilities("selling_liabilities"));
        }

        /** What it holds and what its offers may still bring in. */
        BigInteger committed() {
            return total().add(liabilities("buying_liabilities"));
        }

        BigInteger room() {
            return amount("limit").subtract(committed());
        }

        boolean isAuthorized() {
            return json.path("is_authorized").asBoolean(true);
        }

        Balance balance() {
            if (json.path("asset_type").asText().equals("liquidity_pool_shares")) {
                return new Balance(
                        new Coin("pool shares", DECIMALS),
                        total(),
                        BigInteger.ZERO,
                        "They can only be withdrawn from their pool.");
            }
            String code = Answer.text(json, "asset_code");
            if (!code.matches("[A-Za-z0-9]{1,12}")) {
                throw NodeException.garbled();
            }
            String issuer = Answer.understood(() -> Outline.account(Answer.text(json, "asset_issuer")));
            return new Balance(
                    new Coin(code, DECIMALS),
                    total(),
                    isAuthorized() ? free().max(BigInteger.ZERO) : BigInteger.ZERO,
                    "Issued by " + issuer + (isAuthorized() ? "." : ", who does not let this account use it."));
        }

        private BigInteger liabilities(String name) {
            return json.has(name) ? amount(name) : BigInteger.ZERO;
        }

        BigInteger amount(String name) {
            String text = Answer.text(json, name);
            if (!text.matches("[0-9]{1,12}(\\.[0-9]{1,7})?")) {
                throw NodeException.garbled();
            }
            return new BigDecimal(text).movePointRight(DECIMALS).toBigIntegerExact();
        }
    }

    /** Empty for an address that has never been funded. */
    static Optional<HorizonAccount> find(Site site, String address) {
        String account = Outline.account(address);
        Answer answer = site.get(Node.MAIN, "/accounts/" + account);
        if (answer.isNotFound()) {
            return Optional.empty();
        }
        JsonNode record = answer.ok();
        if (!record.path("balances").isArray()) {
            throw NodeException.garbled();
        }
        return Optional.of(new HorizonAccount(account, record));
    }

    static BigInteger baseReserve(Site site) {
        JsonNode ledger =
                site.get(Node.MAIN, "/ledgers?order=desc&limit=1").ok().at("/_embedded/records/0");
        return BigInteger.valueOf(Answer.whole(ledger, "base_reserve_in_stroops"));
    }

    BigInteger number(String name) {
        return BigInteger.valueOf(Answer.whole(record, name));
    }

    private Stream<Line> lines() {
        return record.path("balances").valueStream().map(Line::new);
    }

    private static boolean isNative(Line line) {
        return line.json().path("asset_type").asText().equals("native");
    }

    Optional<Line> trustline(String code, String issuer) {
        return lines().filter(line -> line.json().path("asset_code").asText().equals(code)
                        && line.json().path("asset_issuer").asText().equals(issuer))
                .findFirst();
    }

    Balance lumens(Coin coin, BigInteger baseReserve) {
        Line line = lines().filter(HorizonAccount::isNative).findFirst().orElseThrow(NodeException::garbled);
        BigInteger reserve = BigInteger.TWO
                .add(number("subentry_count"))
                .add(number("num_sponsoring"))
                .subtract(number("num_sponsored"))
                .multiply(baseReserve);
        BigInteger offered = line.total().subtract(line.free());
        return new Balance(
                coin,
                line.total(),
                line.free().subtract(reserve).max(BigInteger.ZERO),
                coin.format(reserve) + " is its reserve"
                        + (offered.signum() == 0 ? "." : ", and " + coin.format(offered) + " is in offers."));
    }

    List<Balance> balances(Coin coin, BigInteger baseReserve) {
        return Stream.concat(
                        Stream.of(lumens(coin, baseReserve)),
                        lines().filter(line -> !isNative(line)).map(Line::balance))
                .toList();
    }

    /** The signers that are ordinary keys, the account's own among them. */
    Map<String, Long> keyWeights() {
        Map<String, Long> weights = new TreeMap<>();
        for (JsonNode signer : record.path("signers")) {
            String key = Answer.text(signer, "key");
            if (key.startsWith("G")) {
                weights.put(Answer.understood(() -> Outline.account(key)), Answer.whole(signer, "weight"));
            }
        }
        return weights;
    }

    /** Trustlines, offers, data and sponsorships. Its signers alone do not keep an account from being merged. */
    boolean hasEntries() {
        long otherSigners = record.path("signers")
                .valueStream()
                .filter(signer -> !signer.path("key").asText().equals(address))
                .count();
        return number("subentry_count").longValue() > otherSigners
                || number("num_sponsoring").signum() > 0;
    }

    void checkNotImmutable() {
        if (record.at("/flags/auth_immutable").asBoolean()) {
            throw new InputException(
                    "account-immutable",
                    "The account has been made immutable, so the network will never let it be merged.",
                    "Send what it can spend as an ordinary payment. Its reserve has to stay.");
        }
    }

    void checkNeedsNoMemo() {
        checkNeedsNoMemo("Make the transaction with the memo, and the memo type, that the recipient gave you.");
    }

    void checkNeedsNoMemo(String nextStep) {
        if (record.path("data").path("config.memo_required").asText().equals(MEMO_REQUIRED)) {
            throw new InputException(
                            "memo-required",
                            address
                                    + " takes payments only with a memo, as exchanges do. Without one the funds may be lost.",
                            nextStep)
                    .at(Field.MEMO);
        }
    }
}
