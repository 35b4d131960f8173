package org.countersign.chains.unwrap;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.countersign.chains.Chain;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Text;
import org.jspecify.annotations.Nullable;

/** One search through one input: it asks the chains about each part, and keeps the work within bounds. */
final class Search {
    /** Of links, encodings and JSON inside strings. JSON's own nesting has its own limit. */
    private static final int MOST_LAYERS = 6;

    private static final int MOST_QUESTIONS = 50_000;
    private static final int MOST_CHARACTERS = 3 * Input.MOST_BYTES;
    /** "0x" and a call with no arguments. */
    private static final int SHORTEST = 6;

    private final List<Chain> chains;
    private final Predicate<JsonNode> isFile;
    private int layers;
    private int questions;
    private long characters;
    private boolean sawTransaction;
    private @Nullable InputException unusable;

    Search(List<Chain> chains, Predicate<JsonNode> isFile) {
        this.chains = chains;
        this.isFile = isFile;
    }

    /** The transactions in a value that is one thing: a transaction, a link or JSON, perhaps percent-encoded. */
    List<Found> inValue(String name, String value) {
        String text = Text.strip(value);
        if (text.length() < SHORTEST) {
            return List.of();
        }
        if (JsonSearch.startsAt(text, 0)) {
            return deeper(() -> inEmbeddedJson(name, text));
        }
        if (Links.startsAt(text, 0)) {
            return judge(name, text).map(List::of).orElseGet(() -> inLink(text));
        }
        String decoded = Links.decode(text);
        return decoded.equals(text) ? judge(name, text).stream().toList() : deeper(() -> inValue(name, decoded));
    }

    private List<Found> inEmbeddedJson(String name, String text) {
        spend(text);
        return new JsonSearch(this).in(name, Json.parse(text));
    }

    List<Found> inLink(String link) {
        spend(link);
        JsonNode parameters = chains.stream()
                .flatMap(chain -> chain.formats().linkParameters(link).stream())
                .findFirst()
                .orElseGet(() -> Links.parameters(link));
        return deeper(() -> new JsonSearch(this).in("", parameters));
    }

    /** The chain that is surest of this text. */
    Optional<Found> judge(String name, String text) {
        return Text.strip(text).length() < SHORTEST || text.chars().noneMatch(Character::isLetterOrDigit)
                ? Optional.empty()
                : judge(name, Input.of(text));
    }

    Optional<Found> judge(String name, Input input) {
        spend(input.text());
        String key = Claim.keyOf(name);
        Optional<Found> surest = chains.stream()
                .map(chain -> new Found(chain, input, chain.formats().judge(key, input), Claims.NONE))
                .filter(found -> found.verdict() != Formats.Verdict.NO)
                .max(Comparator.comparing(Found::verdict));
        sawTransaction |= surest.filter(Search::isUsable).isPresent();
        return surest;
    }

    /** The object as a transaction, a signed message or one of the caller's files. */
    Optional<Found> judge(JsonNode object) {
        boolean file = isFile.test(object) || SignedMessage.isComplete(object);
        List<Chain> owners = file ? List.of() : owners(object);
        if (owners.size() > 1) {
            throw InputRefusals.mixed(
                    "chain", owners.get(0).name(), owners.get(1).name());
        }
        if (!file && owners.isEmpty()) {
            return Optional.empty();
        }
        sawTransaction = true;
        String text = Json.compact(object);
        spend(text);
        return Optional.of(new Found(file ? null : owners.get(0), Input.of(text), Formats.Verdict.WHOLE, Claims.NONE));
    }

    List<Chain> owners(JsonNode object) {
        return chains.stream()
                .filter(chain -> chain.formats().isTransaction(object))
                .toList();
    }

    /** Whether a chain names this object as something that cannot be used. That is told if nothing else turns up. */
    boolean isUnusable(JsonNode object) {
        Optional<InputException> named = chains.stream()
                .flatMap(chain -> chain.formats().unusable(object).stream())
                .findFirst();
        if (unusable == null) {
            unusable = named.orElse(null);
        }
        return named.isPresent();
    }

    Optional<InputException> unusable() {
        return Optional.ofNullable(unusable);
    }

    boolean sawTransaction() {
        return sawTransaction;
    }

    static boolean isUsable(Found found) {
        return found.verdict() != Formats.Verdict.DAMAGED;
    }

    static void checkCount(List<Found> found) {
        if (found.size() > Unwrapper.MOST_TRANSACTIONS) {
            throw InputRefusals.tooMany();
        }
    }

    List<Found> deeper(Supplier<List<Found>> layer) {
        if (++layers > MOST_LAYERS) {
            throw InputRefusals.tooInvolved();
        }
        List<Found> found = layer.get();
        layers--;
        return found;
    }

    void spend(String text) {
        characters += text.length();
        if (++questions > MOST_QUESTIONS || characters > MOST_CHARACTERS) {
            throw InputRefusals.tooInvolved();
        }
    }
}
