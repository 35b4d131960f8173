package org.countersign.chains;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.countersign.chains.text.Json;

/**
 * Who may sign for an account, as a node or a file tells it. No signed bytes hold this.
 *
 * @param thresholds the weight needed, by the chain's name for each level
 * @param weights by the signer's address
 */
public record SigningRule(String account, Map<String, Long> thresholds, Map<String, Long> weights) {
    private static final String MEMBER = "signingRules";
    private static final int MOST_ENTRIES = 128;
    private static final long MOST_WEIGHT = Integer.MAX_VALUE;

    public SigningRule {
        thresholds = Collections.unmodifiableMap(new TreeMap<>(thresholds));
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
    }

    /** Those that a file carries, which may be none. */
    public static List<SigningRule> in(JsonNode file) {
        JsonNode rules = file.path(MEMBER);
        if (file.hasNonNull(MEMBER) && (!rules.isArray() || rules.size() > MOST_ENTRIES)) {
            throw unreadable();
        }
        return rules.valueStream()
                .map(rule -> new SigningRule(
                        Json.text(rule, "account"), numbers(rule.path("thresholds")), numbers(rule.path("weights"))))
                .toList();
    }

    /** Adds them to a file, unless there are none. */
    public static ObjectNode putIn(ObjectNode file, List<SigningRule> rules) {
        for (SigningRule rule : rules) {
            ObjectNode json = file.withArrayProperty(MEMBER).addObject().put("account", rule.account);
            rule.thresholds.forEach(json.putObject("thresholds")::put);
            rule.weights.forEach(json.putObject("weights")::put);
        }
        return file;
    }

    private static Map<String, Long> numbers(JsonNode object) {
        if (!object.isObject() || object.size() > MOST_ENTRIES) {
            throw unreadable();
        }
        return object.propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> Json.whole(object, entry.getKey(), 0, MOST_WEIGHT)));
    }

    private static InputException unreadable() {
        return InputException.malformed("The file's list of who may sign cannot be read.");
    }
}
