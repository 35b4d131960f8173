package org.countersign.chains.polkadot.screens;

import java.util.List;
import java.util.stream.IntStream;
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Row;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.jspecify.annotations.Nullable;

/**
 * What one model draws of the app's items, after the display code that the app takes from ledger-zxlib. It skips the
 * rest with no sign of a cut, and offers to sign.
 *
 * @param rows on a touch model, a long item is several rows
 * @param whole how many of the items are drawn in full
 * @param pieces how many rows a touch model counts, before the count wraps
 */
public record DrawnItems(List<Row> rows, int whole, int pieces) {
    /** The touch models count the pieces in one byte. */
    public static final int PIECES_COUNTED = 256;

    private static final int TEXT_IN_A_PIECE = 179;
    private static final int HEX_IN_A_PIECE = 178;

    public static DrawnItems of(List<Row> items, Model model) {
        List<Row> drawable = items.subList(0, Math.min(items.size(), ScreenLimits.DRAWABLE_ITEMS));
        if (!model.hasTouchScreen()) {
            return new DrawnItems(drawable, drawable.size(), drawable.size());
        }
        List<List<Row>> split = drawable.stream().map(DrawnItems::piecesOf).toList();
        int pieces = split.stream().mapToInt(List::size).sum();
        int drawn = pieces % PIECES_COUNTED;
        int whole = 0;
        for (int left = drawn; whole < split.size() && split.get(whole).size() <= left; whole++) {
            left -= split.get(whole).size();
        }
        List<Row> rows = split.stream().flatMap(List::stream).limit(drawn).toList();
        return new DrawnItems(TouchScreen.byCharacter(rows), whole, pieces);
    }

    public static Model modelOf(DeviceState.@Nullable Ready device) {
        return device == null ? Model.NANO_S_PLUS : device.model();
    }

    /** Adds the rows as this model lays them out. */
    public void showOn(Model model, ReviewBuilder review) {
        if (model.hasTouchScreen()) {
            TouchScreen.of(model).show(List.of(rows), review);
        } else {
            review.screens(rows);
        }
    }

    private static List<Row> piecesOf(Row item) {
        String value = item.value();
        int size = item.label().endsWith(" (hex)") ? HEX_IN_A_PIECE : TEXT_IN_A_PIECE;
        int count = (value.length() + size - 1) / size;
        if (count <= 1) {
            return List.of(item);
        }
        return IntStream.range(0, count)
                .mapToObj(piece -> new Row(
                        item.label() + " (" + (piece + 1) + "/" + count + ")",
                        value.substring(piece * size, Math.min(value.length(), (piece + 1) * size))))
                .toList();
    }
}
