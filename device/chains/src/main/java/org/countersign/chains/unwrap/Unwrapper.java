package org.countersign.chains.unwrap;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.countersign.chains.Chain;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.text.BinaryCodes;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Text;

/** Finds the transactions in JSON wrappers, lists, links, percent-encoding and labelled text. */
public final class Unwrapper {
    static final int MOST_TRANSACTIONS = 1000;

    private static final int BINARY_HEAD = 16;
    /** Longer text is no list of transactions. */
    private static final int LONGEST_SEARCHED = Input.MOST_BYTES / 2;

    private final List<Chain> chains;
    private final Predicate<JsonNode> isFile;

    /** @param isFile tells the JSON objects that the caller reads itself, which are found whole */
    public Unwrapper(List<Chain> chains, Predicate<JsonNode> isFile) {
        this.chains = chains;
        this.isFile = isFile;
    }

    /** In order, and never none: input in which nothing is found comes back as it is, for a chain to refuse in its own words. */
    public List<Found> unwrap(Input input) {
        if (isBare(input)) {
            return List.of(Found.plain(input));
        }
        Search search = new Search(chains, isFile);
        List<Found> found = find(search, input);
        if (found.isEmpty() && search.unusable().isPresent()) {
            throw search.unusable().get();
        }
        if (found.size() > 1 && found.stream().anyMatch(each -> each.verdict() == Formats.Verdict.INCOMPLETE)) {
            throw InputRefusals.severalIncomplete();
        }
        return found.isEmpty() ? List.of(Found.plain(input)) : found;
    }

    /** Whether there is a transaction anywhere in it, even if {@link #unwrap} would refuse the whole. */
    public boolean seesTransaction(Input input) {
        Search search = new Search(chains, isFile);
        try {
            find(search, input);
            return search.sawTransaction();
        } catch (InputException refused) {
            return search.sawTransaction();
        }
    }

    private List<Found> find(Search search, Input input) {
        Optional<JsonNode> object = input.jsonObject();
        if (object.isPresent()) {
            return inObject(search, input, object.get());
        }
        String text = input.text();
        if (text.length() > LONGEST_SEARCHED) {
            return List.of();
        }
        if (Links.isQuery(text)) {
            return search.inLink(text);
        }
        if (isEncodedWhole(text)) {
            return search.deeper(() -> find(search, Input.of(Links.decode(Text.withoutSpace(text)))));
        }
        // However one transaction is spaced or wrapped, it is never cut into several.
        Optional<Found> whole =
                Links.startsAt(text, 0) || text.indexOf(':') >= 0 ? Optional.empty() : search.judge("", input);
        boolean unbroken = text.chars().noneMatch(Text::isSpace);
        if (whole.filter(found -> found.verdict() == Formats.Verdict.WHOLE || (unbroken && Search.isUsable(found)))
                .isPresent()) {
            return List.of(whole.get());
        }
        List<Found> found = new TextSearch(search, text).find();
        // With nothing usable in it, it is one damaged thing, or hex of another kind such as metadata.
        return found.stream().noneMatch(Search::isUsable) && (whole.isPresent() || input.isHex(""))
                ? whole.stream().toList()
                : found;
    }

    /** Most JSON is a transaction or a file with nothing around it, and is passed on as it came. */
    private List<Found> inObject(Search search, Input input, JsonNode object) {
        if (isFile.test(object) || SignedMessage.isComplete(object)) {
            return List.of(Found.plain(input));
        }
        List<Chain> owners = search.owners(object);
        if (owners.size() != 1) {
            return new JsonSearch(search).in("", object);
        }
        new JsonSearch(search).refuseSecondInside(owners.get(0), object);
        return List.of(new Found(owners.get(0), input, Formats.Verdict.WHOLE, Claims.NONE));
    }

    /** JSON or a link that was percent-encoded from its first character on. */
    private static boolean isEncodedWhole(String text) {
        return text.indexOf('%') >= 0
                && Pattern.compile("(?i)%(25)*+(7B|5B|22)|https?%|web%")
                        .matcher(text)
                        .lookingAt();
    }

    /** Binary, or one unbroken run of hex or Base64. No chain need be asked about it. */
    private static boolean isBare(Input input) {
        String text = input.text();
        for (int index = 0; index < Math.min(text.length(), BINARY_HEAD); index++) {
            if (text.charAt(index) < ' ' && "\t\n\r".indexOf(text.charAt(index)) < 0) {
                return true;
            }
        }
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            boolean padding = next == '=' && index >= text.length() - 2;
            if (!Character.isLetterOrDigit(next) && "+/-_".indexOf(next) < 0 && !padding) {
                return BinaryCodes.areIn(input);
            }
        }
        return true;
    }
}
