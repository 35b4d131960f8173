package org.countersign.chains;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.countersign.chains.text.Input;

/**
 * What a chain recognises among the parts of a wrapper. Each method judges its argument alone, not what may be nested in
 * it, and none throws.
 */
public interface Formats {
    Formats NONE = new Formats() {};

    enum Verdict {
        NO,
        /** It starts as a transaction of this chain does, and reading it will tell what is wrong. */
        DAMAGED,
        /** The chain's options complete it, so it cannot be one of several. */
        INCOMPLETE,
        WHOLE
    }

    /** Whether this object is a transaction, by its own members. */
    default boolean isTransaction(JsonNode object) {
        return false;
    }

    /** The member of such an object in which the chain's reader expects the transaction proper. */
    default Optional<String> innerMember() {
        return Optional.empty();
    }

    /** @param name the member or label that the text stands under, in lower-case letters and digits; may be empty */
    default Verdict judge(String name, Input text) {
        return Verdict.NO;
    }

    /** Names an object that belongs to this chain but cannot be signed or verified. */
    default Optional<InputException> unusable(JsonNode object) {
        return Optional.empty();
    }

    /** The same for text. */
    default Optional<InputException> unusable(Input text) {
        return Optional.empty();
    }

    /** The parameters of a link to one of this chain's tools that does not write them as an ordinary query. */
    default Optional<JsonNode> linkParameters(String link) {
        return Optional.empty();
    }

    /** The network that other programs mean by this text, where that is not simply its id. */
    default Optional<Network> networkCalled(String text) {
        return Optional.empty();
    }
}
