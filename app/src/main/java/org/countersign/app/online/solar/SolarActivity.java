package org.countersign.app.online.solar;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Movement;
import org.countersign.app.online.Node;
import org.countersign.app.online.Site;
import org.countersign.chains.text.Json;

/** The transactions that an account sent or was paid by. One transfer can pay many. */
record SolarActivity(Site site, String owner) {
    List<Movement> read() {
        Answer answer = site.get(Node.MAIN, "/wallets/" + owner + "/transactions?page=1&limit=" + Movement.MOST);
        return answer.isNotFound()
                ? List.of()
                : Movement.readAll(
                        answer.ok().path("data"),
                        this::payments,
                        record -> Movement.other(time(record), site.network().coin(), memo(record)));
    }

    private Stream<Movement> payments(JsonNode record) {
        JsonNode transfers = record.at("/asset/transfers");
        if (transfers.isArray()) {
            return transfers.valueStream().flatMap(transfer -> payment(record, transfer, "recipientId"));
        }
        // The first kind of transfer paid one address. Other types name a recipient too, but pay it nothing.
        return record.path("typeGroup").asInt() == 1 && record.path("type").asInt(-1) == 0
                ? payment(record, record, "recipient")
                : Stream.empty();
    }

    private Stream<Movement> payment(JsonNode record, JsonNode transfer, String recipient) {
        return Movement.payment(
                owner,
                time(record),
                Json.text(record, "sender"),
                Json.text(transfer, recipient),
                site.network().coin(),
                BigInteger.valueOf(Answer.whole(transfer, "amount")),
                memo(record));
    }

    private static Instant time(JsonNode record) {
        return Instant.ofEpochSecond(Json.whole(record.path("timestamp"), "unix", 0, Integer.MAX_VALUE * 2L));
    }

    private static String memo(JsonNode record) {
        return record.path("memo").asText("");
    }
}
