package org.countersign.app.online.constellation;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Movement;
import org.countersign.app.online.Site;
import org.countersign.chains.text.Json;

/** An address's DAG transfers, which only the explorer lists. */
record ExplorerActivity(Site site, String owner) {
    List<Movement> read() {
        Answer answer = site.get(Explorer.ROLE, "/addresses/" + owner + "/transactions?limit=" + Movement.MOST);
        return answer.isNotFound()
                ? List.of()
                : Movement.readAll(
                        answer.ok().path("data"),
                        this::payment,
                        record -> Movement.other(time(record), site.network().coin(), ""));
    }

    private Stream<Movement> payment(JsonNode record) {
        return Movement.payment(
                owner,
                time(record),
                Json.text(record, "source"),
                Json.text(record, "destination"),
                site.network().coin(),
                BigInteger.valueOf(Answer.whole(record, "amount")),
                "");
    }

    private static Instant time(JsonNode record) {
        return Instant.parse(Json.text(record, "timestamp"));
    }
}
