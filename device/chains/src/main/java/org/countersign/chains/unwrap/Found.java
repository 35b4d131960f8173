package org.countersign.chains.unwrap;

import java.util.List;
import org.countersign.chains.Chain;
import org.countersign.chains.Formats;
import org.countersign.chains.text.Input;
import org.jspecify.annotations.Nullable;

/**
 * One transaction or file, freed from its wrapper.
 *
 * @param chain null where no chain has been asked yet
 * @param claims what the wrapper said beside it
 */
public record Found(@Nullable Chain chain, Input input, Formats.Verdict verdict, Claims claims) {
    /** Input that came with no wrapper. */
    public static Found plain(Input input) {
        return new Found(null, input, Formats.Verdict.WHOLE, Claims.NONE);
    }

    /** What is said around several transactions may be about any of them, or about their sum. */
    static List<Found> within(Claims around, List<Found> all) {
        Claims shared = all.size() == 1 ? around : around.distant();
        return all.stream()
                .map(each -> new Found(each.chain, each.input, each.verdict, each.claims.and(shared)))
                .toList();
    }
}
