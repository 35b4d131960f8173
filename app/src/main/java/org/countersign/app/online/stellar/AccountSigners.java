package org.countersign.app.online.stellar;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.countersign.app.online.Answer;
import org.countersign.app.online.NodeException;
import org.countersign.app.online.Overview;
import org.countersign.app.online.Prepared;
import org.countersign.app.online.Site;
import org.countersign.chains.Quorum;
import org.countersign.chains.Request;
import org.countersign.chains.SigningRule;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.Outline;
import org.countersign.chains.stellar.StellarCosigning;
import org.countersign.chains.stellar.StellarFields;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;

/** Who may sign for an account, as Horizon tells it. */
final class AccountSigners {
    private static final Map<String, String> THRESHOLDS =
            Map.of("low", "low_threshold", "medium", "med_threshold", "high", "high_threshold");
    private static final long MOST_WEIGHT = 255;

    private AccountSigners() {}

    static SigningRule of(HorizonAccount account) {
        JsonNode record = account.record();
        Map<String, Long> thresholds = new HashMap<>();
        THRESHOLDS.forEach((level, name) -> thresholds.put(level, weight(record.path("thresholds"), name)));
        Map<String, Long> weights = new HashMap<>();
        for (JsonNode signer : record.path("signers")) {
            String key = Answer.text(signer, "key");
            if (!key.matches("[GTXP][A-Z2-7]{55,164}")) {
                throw NodeException.garbled();
            }
            weights.put(key, weight(signer, "weight"));
        }
        // Horizon lists the account's own key even when it weighs nothing.
        if (!weights.containsKey(account.address())) {
            throw NodeException.garbled();
        }
        return new SigningRule(account.address(), thresholds, weights);
    }

    private static long weight(JsonNode object, String name) {
        return Answer.understood(() -> Json.whole(object, name, 0, MOST_WEIGHT));
    }

    /** For an account that does not exist yet, core takes the signature of its own key. */
    static List<SigningRule> of(Site site, List<String> transactions) {
        return transactions.stream()
                .flatMap(text -> Outline.of(Input.of(text)).accounts().stream())
                .distinct()
                .map(address -> HorizonAccount.find(site, address)
                        .map(AccountSigners::of)
                        .orElseGet(() -> new SigningRule(
                                address, Map.of("low", 0L, "medium", 0L, "high", 0L), Map.of(address, 1L))))
                .toList();
    }

    /** The text to send, which has the same id. Copies that were combined can hold more signatures than are needed. */
    static String withoutSurplus(Site site, String signed) {
        try {
            return StellarCosigning.hasSeveralSignatures(signed)
                    ? StellarCosigning.withoutSurplus(site.network(), signed, of(site, List.of(signed)))
                    : signed;
        } catch (NodeException e) {
            throw e.beforeSending();
        }
    }

    /** With the account's rule, if its own key is not enough for these transactions. */
    static Prepared prepared(HorizonAccount sender, List<Request> requests, List<Row> told) {
        Request first = requests.get(0);
        SigningRule rule = of(sender);
        Optional<Quorum> shared = new StellarCosigning()
                .quorum(first.network(), first.unsigned(), List.of(rule))
                .filter(Quorum::isShared);
        List<Row> claims = new ArrayList<>(told);
        shared.ifPresent(quorum -> claims.add(new Row(
                "Signing weight needed",
                quorum.approvals().get(0).needed() + ", of which the account's own key has "
                        + rule.weights().get(sender.address()))));
        return new Prepared(
                requests,
                claims,
                first.review(Viewpoint.UNKNOWN).deadline(),
                shared.isPresent() ? List.of(rule) : List.of());
    }

    /** The form for signers with the account as it is. What the node says counts, whatever was typed. */
    static Values withPresent(HorizonAccount account, Values values) {
        SigningRule rule = of(account);
        return values.with(
                        StellarFields.PRESENT_SIGNERS,
                        rule.weights().entrySet().stream()
                                .map(signer -> signer.getKey() + "=" + signer.getValue())
                                .collect(Collectors.joining(",")))
                .with(
                        StellarFields.PRESENT_THRESHOLDS,
                        StellarFields.LEVELS.stream()
                                .map(level -> String.valueOf(rule.thresholds().get(level)))
                                .collect(Collectors.joining(",")));
    }

    /** How many more base reserves the form locks. Removing a signer frees one, unless someone sponsors it. */
    static BigInteger addedReserves(HorizonAccount account, Values values) {
        long added = 0;
        for (Values row : values.rowsIfAny(StellarFields.SIGNERS)) {
            String key = row.read(StellarFields.SIGNER, Outline::account);
            Optional<JsonNode> present = account.record()
                    .path("signers")
                    .valueStream()
                    .filter(signer -> signer.path("key").asText().equals(key))
                    .findFirst();
            if (present.isEmpty()) {
                added++;
            } else if (!key.equals(account.address())
                    && row.number(StellarFields.WEIGHT, 0, MOST_WEIGHT) == 0
                    && !present.get().hasNonNull("sponsor")) {
                added--;
            }
        }
        return BigInteger.valueOf(Math.max(0, added));
    }

    static Overview.Section section(HorizonAccount account) {
        SigningRule rule = of(account);
        List<Overview.Line> lines = new ArrayList<>();
        rule.weights().forEach((key, weight) -> {
            boolean own = key.equals(account.address());
            lines.add(
                    own ? 0 : lines.size(),
                    new Overview.Line(
                            own ? "Its own key" : "Signer", (own ? "Weight " : key + ", weight ") + weight, List.of()));
        });
        lines.add(new Overview.Line(
                "Thresholds",
                "Low " + rule.thresholds().get("low") + ", medium "
                        + rule.thresholds().get("medium") + " (payments), high "
                        + rule.thresholds().get("high") + " (changes of signers)",
                List.of(new Overview.Action("Change signers", StellarFields.SIGNERS_FORM, Map.of()))));
        return new Overview.Section("signers", "Who can sign", lines);
    }
}
