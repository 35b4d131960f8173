package org.countersign.app.online.stellar;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Movement;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Site;
import org.countersign.chains.Coin;
import org.countersign.chains.text.Json;

/** An account's payments, as Horizon lists them. It leaves out those of failed transactions. */
record HorizonActivity(Site site, String owner) {
    List<Movement> read() {
        Answer answer = site.get(
                Node.MAIN, "/accounts/" + owner + "/payments?order=desc&join=transactions&limit=" + Movement.MOST);
        return answer.isNotFound()
                ? List.of()
                : Movement.readAll(
                        answer.ok().at("/_embedded/records"),
                        this::payments,
                        record -> Movement.other(time(record), lumens(), memo(record)));
    }

    private Stream<Movement> payments(JsonNode record) {
        return switch (Json.text(record, "type")) {
            case "create_account" ->
                Movement.payment(
                        owner,
                        time(record),
                        Json.text(record, "funder"),
                        Json.text(record, "account"),
                        lumens(),
                        units(record, "starting_balance"),
                        memo(record));
            case "account_merge" ->
                Movement.payment(
                        owner,
                        time(record),
                        Json.text(record, "account"),
                        Json.text(record, "into"),
                        lumens(),
                        null,
                        memo(record));
            case "payment" -> transfer(record, record, "");
            // The sender parts with one asset, and the recipient gets another.
            case "path_payment_strict_send", "path_payment_strict_receive" ->
                transfer(record, record, Json.text(record, "to").equals(owner) ? "" : "source_");
            case "invoke_host_function" ->
                record.path("asset_balance_changes").valueStream().flatMap(change -> transfer(record, change, ""));
            default -> Stream.empty();
        };
    }

    private Stream<Movement> transfer(JsonNode record, JsonNode part, String side) {
        boolean isLumens = Json.text(part, side + "asset_type").equals("native");
        Coin coin = isLumens ? lumens() : new Coin(Json.text(part, side + "asset_code"), lumens().decimals());
        String issuer = isLumens ? "" : Json.text(part, side + "asset_issuer");
        // A contract's mint has no sender, and its burn no recipient.
        return Movement.payment(
                        owner,
                        time(record),
                        part.path("from").asText(""),
                        part.path("to").asText(""),
                        coin,
                        units(part, side + "amount"),
                        memo(record))
                .map(movement -> movement.issuedBy(issuer));
    }

    private Coin lumens() {
        return site.network().coin();
    }

    private BigInteger units(JsonNode record, String name) {
        String amount = Json.text(record, name);
        if (!amount.matches("[0-9]{1,40}(\\.[0-9]{1,7})?")) {
            throw NodeException.garbled();
        }
        return new BigDecimal(amount).movePointRight(lumens().decimals()).toBigIntegerExact();
    }

    private static Instant time(JsonNode record) {
        return Instant.parse(Json.text(record, "created_at"));
    }

    private static String memo(JsonNode record) {
        return record.at("/transaction/memo").asText("");
    }
}
