package org.countersign.app.window.accounts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.countersign.app.online.Balance;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Json;

/** The balances that a node last gave for an account, the network's own coin first. */
public record LastLook(Instant at, List<Balance> balances) {
    private static final int VERSION = 1;

    /** One that cannot be read counts as none, since a node can give it again. */
    static Optional<LastLook> savedIn(Store store, SavedAccount account) {
        try {
            return store.setting(key(account))
                    .filter(text -> !text.isEmpty())
                    .map(Json::parse)
                    .map(LastLook::read);
        } catch (InputException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private static LastLook read(JsonNode json) {
        Json.checkVersion(json, VERSION);
        return new LastLook(
                Instant.ofEpochMilli(Json.whole(json, "at", 0, Long.MAX_VALUE)),
                json.path("balances")
                        .valueStream()
                        .map(each -> new Balance(
                                new Coin(
                                        each.path("ticker").asText(),
                                        each.path("decimals").asInt()),
                                new BigInteger(Json.text(each, "total")),
                                new BigInteger(Json.text(each, "spendable")),
                                each.path("note").asText()))
                        .toList());
    }

    void saveIn(Store store, SavedAccount account) {
        ObjectNode json = Json.object().put("version", VERSION).put("at", at.toEpochMilli());
        ArrayNode list = json.putArray("balances");
        balances.forEach(each -> list.addObject()
                .put("ticker", each.coin().ticker())
                .put("decimals", each.coin().decimals())
                .put("total", each.total().toString())
                .put("spendable", each.spendable().toString())
                .put("note", each.note()));
        store.set(key(account), Json.compact(json));
    }

    public static void forget(Store store, SavedAccount account) {
        store.unset(key(account));
    }

    static String key(SavedAccount account) {
        return "balances/" + account.chain() + "/" + account.network() + "/" + account.address();
    }
}
