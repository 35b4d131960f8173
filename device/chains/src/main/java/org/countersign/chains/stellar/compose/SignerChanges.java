package org.countersign.chains.stellar.compose;

import static org.countersign.chains.stellar.StellarFields.LEVELS;
import static org.countersign.chains.stellar.StellarFields.PRESENT_SIGNERS;
import static org.countersign.chains.stellar.StellarFields.PRESENT_THRESHOLDS;
import static org.countersign.chains.stellar.StellarFields.SIGNER;
import static org.countersign.chains.stellar.StellarFields.SIGNERS;
import static org.countersign.chains.stellar.StellarFields.WEIGHT;
import static org.countersign.chains.stellar.StellarFields.threshold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.StrKey;
import org.countersign.chains.stellar.codec.XdrWriter;

/** The operations that change an account's signers and thresholds, once the result is known to leave it usable. */
final class SignerChanges {
    private static final int MOST_WEIGHT = 255;
    /** Besides the account's own key. */
    private static final int MOST_SIGNERS = 20;

    private SignerChanges() {}

    static List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(
                SIGNERS,
                Field.Type.ROWS,
                false,
                List.of(),
                List.of(Field.required(SIGNER, Field.Type.ADDRESS), Field.required(WEIGHT, Field.Type.NUMBER))));
        LEVELS.forEach(level -> fields.add(Field.optional(threshold(level), Field.Type.NUMBER)));
        fields.add(Field.required(PRESENT_SIGNERS, Field.Type.TEXT));
        fields.add(Field.required(PRESENT_THRESHOLDS, Field.Type.TEXT));
        return fields;
    }

    /** Removals come first, since they make room and free reserve for what is added. */
    static List<byte[]> operations(Values values, Address account) {
        Map<String, Long> weights = values.read(PRESENT_SIGNERS, text -> presentSigners(text, account));
        List<Long> thresholds = new ArrayList<>(values.read(PRESENT_THRESHOLDS, SignerChanges::presentThresholds));
        Map<Address, Long> changes = changes(values, weights);
        changes.forEach((key, weight) -> weights.put(key.toString(), weight));

        List<Optional<Long>> settings = new ArrayList<>(List.of(Optional.ofNullable(changes.remove(account))));
        for (int index = 0; index < LEVELS.size(); index++) {
            String field = threshold(LEVELS.get(index));
            Optional<Long> wanted = values.optional(field).map(text -> values.number(field, 0, MOST_WEIGHT));
            thresholds.set(index, wanted.orElse(thresholds.get(index)));
            settings.add(wanted);
        }

        List<byte[]> operations = new ArrayList<>();
        changes.entrySet().stream()
                .sorted(Comparator.comparing(change -> change.getValue() > 0))
                .forEach(change -> operations.add(change.getKey()
                        .write(options(Collections.nCopies(settings.size(), Optional.empty()))
                                .i32(1))
                        .i32(change.getValue().intValue())
                        .bytes()));
        if (settings.stream().anyMatch(Optional::isPresent)) {
            operations.add(options(settings).i32(0).bytes());
        }
        if (operations.isEmpty()) {
            throw values.refuse(SIGNERS, "missing-value", "Nothing would change.", "Fill in a signer or a threshold.");
        }
        checkUsable(values, account, weights, thresholds);
        return operations;
    }

    /** Up to the signer: no inflation address or flags, the own key's weight and the thresholds, and no home domain. */
    private static XdrWriter options(List<Optional<Long>> settings) {
        XdrWriter out =
                EnvelopeBuilder.operation(Operation.SET_OPTIONS).i32(0).i32(0).i32(0);
        settings.forEach(
                setting -> setting.ifPresentOrElse(value -> out.i32(1).i32(value.intValue()), () -> out.i32(0)));
        return out.i32(0);
    }

    private static Map<Address, Long> changes(Values values, Map<String, Long> present) {
        Map<Address, Long> changes = new LinkedHashMap<>();
        for (Values row : values.rowsIfAny(SIGNERS)) {
            Address key = row.read(SIGNER, Address::parsePlain);
            long weight = row.number(WEIGHT, 0, MOST_WEIGHT);
            if (changes.put(key, weight) != null) {
                throw row.refuse(
                        SIGNER, "repeated-signer", "This signer is in the list twice.", "Keep one of the rows.");
            }
            if (weight == 0 && !present.containsKey(key.toString())) {
                throw row.refuse(
                        SIGNER,
                        "not-a-signer",
                        "This is not one of the account's signers, so it cannot be removed.",
                        "Check the address.");
            }
        }
        return changes;
    }

    /** The network makes no such check. Only ordinary keys count, since other kinds of signer cannot sign at will. */
    private static void checkUsable(Values values, Address account, Map<String, Long> weights, List<Long> thresholds) {
        long others = weights.entrySet().stream()
                .filter(signer -> signer.getValue() > 0 && !signer.getKey().equals(account.toString()))
                .count();
        if (others > MOST_SIGNERS) {
            throw values.refuse(
                    SIGNERS,
                    "too-many-signers",
                    "An account can have at most " + MOST_SIGNERS + " signers besides its own key.",
                    "Remove some.");
        }
        long total = weights.entrySet().stream()
                .filter(signer -> signer.getKey().startsWith("G"))
                .map(Map.Entry::getValue)
                .sorted(Comparator.reverseOrder())
                .limit(Envelope.MOST_SIGNATURES)
                .mapToLong(Long::longValue)
                .sum();
        if (total == 0) {
            throw values.refuse(
                    SIGNERS,
                    "locks-out",
                    "No key could sign afterwards, so the account would be locked for ever.",
                    "Keep or add a signer.");
        }
        for (int index = 0; index < LEVELS.size(); index++) {
            if (total < thresholds.get(index)) {
                String field = threshold(LEVELS.get(index));
                throw values.refuse(
                        values.has(field) ? field : SIGNERS,
                        "locks-out",
                        "All keys together would weigh " + total + ", and the " + LEVELS.get(index)
                                + " threshold would be " + thresholds.get(index) + ". That would lock everyone out.",
                        "Lower the threshold, or give the signers more weight.");
            }
        }
    }

    private static Map<String, Long> presentSigners(String text, Address account) {
        Map<String, Long> weights = new HashMap<>();
        for (String entry :
                text.toUpperCase(Locale.ROOT).replaceAll("\\s*=\\s*", "=").split("[,;\\s]+", -1)) {
            String[] parts = entry.split("=", -1);
            if (!entry.matches("[GTXP][A-Z2-7]{55,}=.*")
                    || parts.length != 2
                    || StrKey.decode(parts[0]).isEmpty()
                    || weights.put(parts[0], weight(parts[1])) != null) {
                throw new InputException(
                        "malformed",
                        "That is not a list of signers with their weights.",
                        "Write each once, as ADDRESS=WEIGHT, with commas between them.");
            }
        }
        if (!weights.containsKey(account.toString())) {
            throw new InputException(
                    "missing-value",
                    "The list leaves out the account's own key.",
                    "Add " + account + " with its weight, even if that is 0.");
        }
        return weights;
    }

    private static List<Long> presentThresholds(String text) {
        List<Long> thresholds = Arrays.stream(text.split("[,;/\\s]+"))
                .map(SignerChanges::weight)
                .toList();
        if (thresholds.size() != LEVELS.size()) {
            throw new InputException(
                    "malformed",
                    "An account has three thresholds.",
                    "Write the low, medium and high ones, as in 1, 2, 2.");
        }
        return thresholds;
    }

    private static long weight(String text) {
        if (!text.matches("[0-9]{1,3}") || Long.parseLong(text) > MOST_WEIGHT) {
            throw new InputException(
                    "out-of-range",
                    "Weights and thresholds are whole numbers from 0 to " + MOST_WEIGHT + ".",
                    "Copy them from a block explorer.");
        }
        return Long.parseLong(text);
    }
}
