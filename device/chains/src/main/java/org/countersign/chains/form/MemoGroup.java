package org.countersign.chains.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows of payments that share a memo. A memo belongs to a whole transaction, so groups never share one.
 *
 * @param memo where the group's {@link Field#MEMO} is: its first row, or the form
 * @param memoType the same for {@link Field#MEMO_TYPE}
 */
public record MemoGroup(Values memo, Values memoType, List<Values> rows) {
    /** As many as a file holds transactions. */
    private static final int MOST = 1000;

    /** In the order in which they are paid: that of their first rows. A row with no memo of its own takes the form's. */
    public static List<MemoGroup> of(Values form) {
        List<Values> rows = form.rows(Field.PAYMENTS);
        // With no memo of its own, the form's type is that of the rows' memos, and rows without one have none.
        boolean typeIsForRows = !form.has(Field.MEMO) && rows.stream().anyMatch(row -> row.has(Field.MEMO));
        Map<List<String>, MemoGroup> groups = new LinkedHashMap<>();
        for (Values row : rows) {
            Values memo = typeIsForRows || row.has(Field.MEMO) || row.has(Field.MEMO_TYPE) ? row : form;
            Values type = typeIsForRows && row.has(Field.MEMO) && !row.has(Field.MEMO_TYPE) && form.has(Field.MEMO_TYPE)
                    ? form
                    : memo;
            groups.computeIfAbsent(
                            List.of(memo.exact(Field.MEMO), type.exact(Field.MEMO_TYPE)),
                            key -> new MemoGroup(memo, type, new ArrayList<>()))
                    .rows()
                    .add(row);
        }
        if (groups.size() > MOST) {
            throw form.refuse(
                    Field.PAYMENTS,
                    "too-large",
                    "Each memo needs a transaction of its own, and the list has more than " + MOST + " memos.",
                    "Split the list.");
        }
        return List.copyOf(groups.values());
    }
}
