package org.countersign.app.online.solar;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Choice;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Overview;
import org.countersign.app.online.Site;
import org.countersign.chains.form.Field;
import org.countersign.chains.solar.SolarFields;
import org.countersign.chains.text.Text;

/** An account's present vote, and the block producers that it could vote for. */
final class SolarVotes {
    static final String VOTE_FORM = "vote";
    private static final String CANCEL_FORM = "cancel-vote";
    private static final int MOST_PAGES = 50;

    private SolarVotes() {}

    static Overview overview(Site site, String address) {
        JsonNode votes = site.get(Node.MAIN, "/wallets/" + address).ok().at("/data/votingFor");
        if (!votes.isObject()) {
            throw NodeException.garbled();
        }
        List<Overview.Line> lines = new ArrayList<>();
        Map<String, String> values = new LinkedHashMap<>();
        votes.forEachEntry((name, vote) -> {
            String percent = percent(vote);
            values.put(Field.cell(SolarFields.VOTES, lines.size(), SolarFields.PRODUCER), checked(name));
            values.put(Field.cell(SolarFields.VOTES, lines.size(), SolarFields.PERCENT), percent);
            lines.add(new Overview.Line(name, percent + "%", List.of()));
        });
        lines.add(
                0,
                lines.isEmpty()
                        ? new Overview.Line(
                                "Votes for",
                                "No block producer",
                                List.of(new Overview.Action("Vote", VOTE_FORM, Map.of())))
                        : new Overview.Line(
                                "Votes for",
                                Text.count(lines.size(), "block producer"),
                                List.of(
                                        new Overview.Action("Change vote", VOTE_FORM, values),
                                        new Overview.Action("Cancel vote", CANCEL_FORM, Map.of()))));
        return new Overview(List.of(new Overview.Section("vote", "Vote", lines)));
    }

    /** In the node's order, which is by rank. */
    static List<Choice> producers(Site site) {
        Map<String, Choice> all = new LinkedHashMap<>();
        for (int page = 1; page <= MOST_PAGES; page++) {
            JsonNode reply = site.get(Node.MAIN, "/delegates?page=" + page + "&limit=100")
                    .ok();
            if (!reply.path("data").isArray()) {
                throw NodeException.garbled();
            }
            reply.path("data")
                    .valueStream()
                    .map(SolarVotes::choice)
                    .forEach(choice -> all.putIfAbsent(choice.value(), choice));
            if (!reply.path("meta").hasNonNull("next")) {
                return List.copyOf(all.values());
            }
        }
        throw NodeException.garbled();
    }

    /** The rule of a node's pool. A producer that has resigned may still be voted for. */
    static boolean isRefused(JsonNode producer) {
        return !producer.path("isResigned").asBoolean() && !producer.hasNonNull("version");
    }

    private static Choice choice(JsonNode producer) {
        String name = checked(Answer.text(producer, "username"));
        String rank = producer.hasNonNull("rank") ? "Rank " + Answer.whole(producer, "rank") + ". " : "";
        String state = producer.path("isResigned").asBoolean() ? "It has resigned, and makes no blocks." : "";
        boolean refused = isRefused(producer);
        return new Choice(
                name,
                name,
                (rank + (refused ? "It runs no known node, so votes for it are refused." : state)).strip(),
                refused);
    }

    private static String checked(String name) {
        if (!name.matches("[a-z0-9!@$&_.]{1,20}")) {
            throw NodeException.garbled();
        }
        return name;
    }

    private static String percent(JsonNode vote) {
        double percent = vote.path("percent").asDouble(-1);
        if (!(percent > 0 && percent <= 100)) {
            throw NodeException.garbled();
        }
        return BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
    }
}
