package org.countersign.simulator.polkadot;

import java.util.ArrayList;
import java.util.List;
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Model;

/** The app's display code, with its two faults: it numbers items with a signed byte, and counts a touch model's rows in one. */
final class ItemDisplay {
    private static final int VALUE_ROOM = 179;

    private ItemDisplay() {}

    static List<Row> drawn(List<Row> items, Model model) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < items.size() && (byte) index >= 0; index++) {
            Row item = items.get(index);
            int room = item.label().endsWith("(hex)") ? VALUE_ROOM / 2 * 2 : VALUE_ROOM;
            String[] parts = model.hasTouchScreen()
                    ? item.value().split("(?<=\\G.{" + room + "})(?=.)", -1)
                    : new String[] {item.value()};
            for (int part = 0; part < parts.length; part++) {
                String place = parts.length == 1 ? "" : " (" + (part + 1) + "/" + parts.length + ")";
                rows.add(new Row(item.label() + place, parts[part]));
            }
        }
        return model.hasTouchScreen() ? TouchScreen.byCharacter(rows.subList(0, rows.size() & 0xff)) : rows;
    }
}
