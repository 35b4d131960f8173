package org.countersign.chains.unwrap;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.countersign.chains.Chain;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds transactions at any depth of JSON. A list holds several, in order. An object holds one, and claims about it. */
record JsonSearch(Search search) {
    /** The list in which JSON-RPC gives its arguments, which are not several of a kind. */
    private static final String ARGUMENTS = "params";
    /** Anything shorter that merely starts like a transaction is some other value. */
    private static final int SHORTEST_DAMAGED = 60;

    /** A bracket alone may be that of a log line or a link. */
    static boolean startsAt(String text, int index) {
        char first = text.charAt(index);
        int next = index + 1;
        while (first == '[' && next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return first == '{' || (first == '[' && next < text.length() && "{[\"\u201c".indexOf(text.charAt(next)) >= 0);
    }

    List<Found> in(String name, JsonNode node) {
        if (node.isTextual()) {
            return inText(name, node.asText());
        }
        if (node.isArray()) {
            return name.equals(ARGUMENTS) ? inArguments(node) : inList(name, node);
        }
        if (!node.isObject()) {
            return List.of();
        }
        Optional<Found> itself = search.judge(node);
        if (itself.isPresent()) {
            refuseSecondInside(itself.get().chain(), node);
            return List.of(itself.get());
        }
        // A message may be made to look like a transaction, and must not be signed as one.
        if (Claim.keyOf(node.path("method").asText()).matches(".*sign(message|raw|data)")) {
            throw InputRefusals.messageRequest();
        }
        return search.isUnusable(node) ? List.of() : inMembers(List.copyOf(node.properties()));
    }

    /** A memo or a description may start with a brace and be no JSON. */
    private List<Found> inText(String name, String value) {
        String text = Text.strip(value);
        boolean likelyJson = text.length() >= SHORTEST_DAMAGED && text.indexOf('"') >= 0;
        if (!text.isEmpty() && startsAt(text, 0) && !likelyJson) {
            return List.of();
        }
        return search.inValue(name, text).stream()
                .filter(found -> Search.isUsable(found) || text.length() >= SHORTEST_DAMAGED)
                .toList();
    }

    void refuseSecondInside(@Nullable Chain owner, JsonNode transaction) {
        if (owner == null) {
            return;
        }
        for (Map.Entry<String, JsonNode> member : transaction.properties()) {
            if (!owner.formats().innerMember().equals(Optional.of(member.getKey())) && holdsObject(member.getValue())) {
                throw InputRefusals.twoCandidates("the top level", member.getKey());
            }
        }
    }

    private boolean holdsObject(JsonNode node) {
        if (!node.isContainerNode()) {
            return false;
        }
        for (JsonNode inner : node) {
            if (holdsObject(inner)) {
                return true;
            }
        }
        return node.isObject() && !search.owners(node).isEmpty();
    }

    private List<Found> inList(String name, JsonNode list) {
        List<Found> all = new ArrayList<>();
        int firstEmpty = -1;
        for (int index = 0; index < list.size(); index++) {
            List<Found> found = in(name, list.path(index));
            if (found.isEmpty() && firstEmpty < 0) {
                firstEmpty = index;
            }
            all.addAll(found);
            Search.checkCount(all);
        }
        if (!all.isEmpty() && firstEmpty >= 0) {
            throw InputRefusals.stray("Item " + (firstEmpty + 1) + " of the list");
        }
        return all;
    }

    private List<Found> inArguments(JsonNode list) {
        return inMembers(IntStream.range(0, list.size())
                .mapToObj(index -> Map.entry(ARGUMENTS + " " + (index + 1), list.path(index)))
                .toList());
    }

    private List<Found> inMembers(List<Map.Entry<String, JsonNode>> members) {
        List<Found> chosen = List.of();
        String chosenName = "";
        List<Map.Entry<String, JsonNode>> beside = new ArrayList<>();
        for (Map.Entry<String, JsonNode> member : members) {
            List<Found> found = in(member.getKey(), member.getValue());
            if (found.isEmpty()) {
                beside.add(member);
            } else if (chosen.isEmpty()) {
                chosen = found;
                chosenName = member.getKey();
            } else if (textsOf(chosen).equals(textsOf(found))) {
                chosen = withClaimsOf(found, chosen);
            } else {
                throw InputRefusals.twoCandidates(chosenName, member.getKey());
            }
        }
        return chosen.isEmpty() ? chosen : Found.within(claimsIn(beside), chosen);
    }

    private static List<String> textsOf(List<Found> all) {
        return all.stream().map(found -> found.input().text()).toList();
    }

    /** The same transaction may be given twice, with other claims each time. */
    private static List<Found> withClaimsOf(List<Found> copies, List<Found> originals) {
        return IntStream.range(0, originals.size())
                .mapToObj(index -> Found.within(copies.get(index).claims(), List.of(originals.get(index)))
                        .get(0))
                .toList();
    }

    private Claims claimsIn(List<Map.Entry<String, JsonNode>> members) {
        List<Claim> claims = new ArrayList<>();
        for (Map.Entry<String, JsonNode> member : members) {
            if (saysSomething(member.getValue())) {
                claims.add(Claim.of(member.getKey(), member.getValue().asText()));
            }
        }
        members.forEach(member -> addNested(member.getKey(), member.getValue(), claims));
        return Claims.of(claims);
    }

    private void addNested(String parent, JsonNode node, List<Claim> claims) {
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            if (saysSomething(member.getValue())) {
                search.spend(parent);
                claims.add(
                        Claim.nested(parent, member.getKey(), member.getValue().asText()));
            }
            addNested(member.getKey(), member.getValue(), claims);
        }
        if (node.isArray()) {
            node.forEach(item -> addNested(parent, item, claims));
        }
    }

    private static boolean saysSomething(JsonNode value) {
        return value.isValueNode() && !value.isNull() && !value.asText().isBlank();
    }
}
