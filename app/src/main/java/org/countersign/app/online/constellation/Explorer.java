package org.countersign.app.online.constellation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Site;

/**
 * The block explorer's records of one coin. It alone shows what is final, and it lags behind the nodes.
 *
 * @param prefix what its paths for this coin start with
 */
record Explorer(Site site, String prefix) {
    static final String ROLE = "explorer";

    private static final int PAGE = 100;
    private static final int MOST_PAGES = 10;

    /** The record of a confirmed transfer. */
    Optional<JsonNode> transfer(String id) {
        Answer answer = site.get(ROLE, prefix + "/transactions/" + id);
        // Where one URL serves every role, this path may be answered from the L1's queue, which confirms nothing.
        if (answer.isNotFound() || answer.ok().has("status")) {
            return Optional.empty();
        }
        JsonNode record = answer.ok().path("data");
        if (!Answer.text(record, "hash").equals(id)) {
            throw NodeException.garbled();
        }
        return Optional.of(record);
    }

    /** The sender's newest transfers, back to this ordinal where a few pages reach that far. */
    List<JsonNode> sentSince(String sender, long ordinal) {
        List<JsonNode> sent = new ArrayList<>();
        String path = prefix + "/addresses/" + sender + "/transactions/sent?limit=" + PAGE;
        String cursor = "";
        for (int page = 0; page < MOST_PAGES; page++) {
            Answer answer = site.get(ROLE, path + cursor);
            if (answer.isNotFound()) {
                break;
            }
            JsonNode body = answer.ok();
            if (!body.path("data").isArray()) {
                throw NodeException.garbled();
            }
            body.path("data")
                    .valueStream()
                    .filter(record -> Answer.text(record, "source").equals(sender))
                    .forEach(sent::add);
            String next = body.at("/meta/next").asText("");
            if (next.isEmpty()
                    || sent.stream().anyMatch(record -> Reference.of(record).ordinal() <= ordinal)) {
                break;
            }
            cursor = "&next=" + URLEncoder.encode(next, UTF_8);
        }
        return sent;
    }

    Optional<BigInteger> balance(String owner) {
        Answer answer = site.get(ROLE, prefix + "/addresses/" + owner + "/balance");
        return answer.isNotFound()
                ? Optional.empty()
                : Optional.of(BigInteger.valueOf(Answer.whole(answer.ok().path("data"), "balance")));
    }
}
