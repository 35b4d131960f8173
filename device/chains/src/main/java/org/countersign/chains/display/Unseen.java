package org.countersign.chains.display;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/**
 * A part of a request that a Ledger signs and never shows.
 *
 * @param size how much, in any unit that lets models be compared
 * @param sentences what is left out and what to do, following a subject such as "A Flex"
 */
public record Unseen(String code, int size, String sentences) {
    public static final String CODE = "signed-unseen";

    public Unseen(int size, String sentences) {
        this(CODE, size, sentences);
    }

    /**
     * The danger for the Ledger that signs, or for the worst of the models when that one is not known. It names every
     * model that does the same, so that it reads alike whichever of them is connected.
     */
    public static Optional<Warning> danger(
            DeviceState.@Nullable Ready signing, List<Model> models, Function<Model, Optional<Unseen>> onModel) {
        Map<Model, Unseen> found = new LinkedHashMap<>();
        Model known = signing == null || signing.model() == Model.UNKNOWN ? null : signing.model();
        Stream.concat(models.stream(), Stream.ofNullable(known))
                .distinct()
                .forEach(model -> onModel.apply(model).ifPresent(unseen -> found.put(model, unseen)));
        Optional<Unseen> worst = known != null
                ? Optional.ofNullable(found.get(known))
                : found.values().stream().max(Comparator.comparingInt(Unseen::size));
        return worst.map(unseen -> {
            List<Model> alike = found.keySet().stream()
                    .filter(model -> unseen.equals(found.get(model)))
                    .toList();
            String subject = alike.containsAll(models) ? "The Ledger" : "A Ledger " + either(alike);
            return new Warning(Warning.Severity.DANGER, unseen.code(), subject + " " + unseen.sentences());
        });
    }

    /** The ends of long values that a touch model's pages never reach. */
    public static Optional<Unseen> endsOf(List<Row> rows, Model model, String remedy) {
        if (!model.hasTouchScreen()) {
            return Optional.empty();
        }
        List<String> ends = new ArrayList<>();
        int size = 0;
        for (Row row : rows) {
            String end = row.value().substring(TouchScreen.of(model).reachable(row));
            size += end.length();
            if (!end.isEmpty()) {
                ends.add("the last " + Text.count(end.length(), "character") + " of \"" + row.label() + "\", "
                        + Visible.quote(end));
            }
        }
        return ends.isEmpty()
                ? Optional.empty()
                : Optional.of(new Unseen(
                        size, "runs out of pages, and signs this unseen: " + String.join("; ", ends) + ". " + remedy));
    }

    private static String either(List<Model> models) {
        List<String> names = models.stream().map(Model::label).toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }
}
