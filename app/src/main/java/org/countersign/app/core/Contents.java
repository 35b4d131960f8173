package org.countersign.app.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.SignedFile;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.SigningRule;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Visible;
import org.countersign.chains.unwrap.Claims;
import org.countersign.chains.unwrap.Found;
import org.countersign.chains.unwrap.InputRefusals;
import org.countersign.chains.unwrap.Unwrapper;
import org.jspecify.annotations.Nullable;

/**
 * What some content holds once it is unwrapped, and what our own files among it say.
 *
 * @param prepared the request file that it is, if any
 * @param demo whether it is a signed file that says that the demo device signed
 * @param ours the request file, signed file or signed messages in it, which may name a chain and a network
 */
record Contents(List<Item> items, @Nullable RequestFile prepared, boolean demo, List<JsonNode> ours) {
    /** @param context see {@link Signed#context} */
    record Item(Found found, @Nullable String context) {
        Input input() {
            return found.input();
        }

        boolean isMessage() {
            return found.chain() == null && SignedMessage.isOne(objectOf(found));
        }
    }

    /** Every command that reads input passes here, so it uses loops, which start faster than streams. */
    static Contents of(Chains chains, Input input) {
        List<Found> found = unwrapper(chains).unwrap(input);
        List<Item> items = new ArrayList<>();
        List<JsonNode> messages = new ArrayList<>();
        for (Found each : found) {
            JsonNode object = objectOf(each);
            if (isOurFile(object)) {
                return ofOurFile(object, found);
            }
            if (SignedMessage.isOne(object)) {
                messages.add(object);
            }
            items.add(new Item(each, null));
        }
        return new Contents(items, null, false, messages);
    }

    /** The JSON of what no chain has claimed. */
    private static JsonNode objectOf(Found found) {
        return found.chain() == null
                ? found.input().jsonObject().orElse(MissingNode.getInstance())
                : MissingNode.getInstance();
    }

    private static Contents ofOurFile(JsonNode file, List<Found> found) {
        if (found.size() > 1) {
            throw new InputException(
                    "ambiguous",
                    "This holds a request file or a signed file, and more besides.",
                    "Open each file alone.");
        }
        List<JsonNode> objects = List.of(file);
        Claims around = found.get(0).claims();
        if (RequestFile.isOne(file)) {
            RequestFile request = RequestFile.read(file);
            return new Contents(
                    request.transactions().stream()
                            .map(text -> item(text, around, null))
                            .toList(),
                    request,
                    false,
                    objects);
        }
        SignedFile signed = SignedFile.read(file);
        return new Contents(
                signed.transactions().stream()
                        .map(each -> item(each.signed(), around, each.context()))
                        .toList(),
                null,
                signed.demo(),
                objects);
    }

    static Unwrapper unwrapper(Chains chains) {
        return new Unwrapper(chains.all(), Contents::isOurFile);
    }

    private static Item item(String text, Claims claims, @Nullable String context) {
        return new Item(new Found(null, Input.of(text), Formats.Verdict.WHOLE, claims), context);
    }

    private static boolean isOurFile(JsonNode json) {
        return RequestFile.isOne(json) || SignedFile.isOne(json);
    }

    /** Who may sign, by the word of our own file. */
    List<SigningRule> rules() {
        return ours.stream()
                .filter(Contents::isOurFile)
                .flatMap(file -> SigningRule.in(file).stream())
                .toList();
    }

    /** @param member "chain" or "network" */
    Optional<String> named(String member) {
        if (ours.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = ours.stream()
                .map(json -> json.path(member))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .distinct()
                .toList();
        if (names.size() > 1) {
            throw InputRefusals.mixed(member, Visible.quote(names.get(0)), Visible.quote(names.get(1)));
        }
        return names.stream().findFirst();
    }
}
