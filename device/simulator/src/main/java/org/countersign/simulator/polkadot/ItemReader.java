package org.countersign.simulator.polkadot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.countersign.simulator.polkadot.ShortMetadata.Entry;
import org.countersign.simulator.polkadot.ShortMetadata.Kind;
import org.countersign.simulator.polkadot.ShortMetadata.Ref;
import org.countersign.simulator.polkadot.ShortMetadata.Slot;

/** Turns values into display items. As in the firmware, an item is refined by each enclosing type on the way out. */
final class ItemReader {
    static final int MOST_ITEMS = 255;

    private static final int DEEPEST = 100;
    /** Keeps the demo responsive on a list of empty values, where the firmware would spin. */
    private static final int MOST_STEPS = 100_000;

    private static final int U8 = 3;
    private static final int FIRST_SIGNED = 9;
    private static final int FIRST_COMPACT = 15;
    private static final int VOID = 21;
    private static final Pattern BALANCE =
            Pattern.compile("(T::|Deposit|Extended)?Balance|(Pallet)?BalanceOf<T>|BalanceOf<T, I>");

    enum Style {
        TEXT,
        BYTE,
        NUMBER,
        HEX,
        BALANCE
    }

    /** @param pallet the last one entered when the item was met */
    record Item(String key, String pallet, Style style, String text) {
        Item as(Style newStyle, String newText) {
            return new Item(key, pallet, newStyle, newText);
        }
    }

    private final ShortMetadata metadata;
    private final Cursor in;
    private final List<Item> items = new ArrayList<>();
    private String key = "";
    private String pallet = "";
    private int palletItem = -1;
    private int steps;

    private ItemReader(ShortMetadata metadata, Cursor in) {
        this.metadata = metadata;
        this.in = in;
    }

    static List<Item> read(ShortMetadata metadata, Cursor in, Ref type) {
        ItemReader reader = new ItemReader(metadata, in);
        reader.value(type, 0);
        return reader.items;
    }

    private void value(Ref type, int depth) {
        int tag = type.tag();
        if (++steps > MOST_STEPS) {
            throw Refusal.outOfStack();
        }
        if (tag == ShortMetadata.BY_ID) {
            entry(metadata.type(type.id()), depth + 1);
        } else if (tag == 0) {
            add(Style.TEXT, in.u8() == 0 ? "False" : "True");
        } else if (tag == 1) {
            add(Style.TEXT, Character.toString(in.u8()));
        } else if (tag < U8 || tag > VOID) {
            throw Refusal.unexpectedValue();
        } else if (tag < FIRST_SIGNED) {
            add(
                    tag == U8 ? Style.BYTE : Style.NUMBER,
                    in.unsigned(1 << (tag - U8)).toString());
        } else if (tag < FIRST_COMPACT) {
            byte[] littleEndian = in.take(1L << (tag - FIRST_SIGNED));
            add(Style.TEXT, new BigInteger(org.bouncycastle.util.Arrays.reverse(littleEndian)).toString());
        } else if (tag < VOID) {
            add(Style.NUMBER, in.compact().toString());
        }
    }

    private void entry(Entry entry, int depth) {
        if (depth > DEEPEST) {
            throw Refusal.outOfStack();
        }
        switch (entry.kind()) {
            case COMPOSITE, TUPLE -> slots(entry, depth);
            case ENUMERATION -> variant(metadata.variant(entry.id(), in.u8()), depth);
            case SEQUENCE -> {
                int length = in.length();
                if (length == 0) {
                    add(Style.TEXT, "<Empty>");
                }
                elements(entry, length, depth);
            }
            case ARRAY -> elements(entry, entry.count(), depth);
            case BITS -> throw Refusal.outOfRange();
        }
    }

    private void variant(Entry variant, int depth) {
        if (variant.path().contains("RuntimeCall")) {
            pallet = variant.name();
            palletItem = items.size();
        } else if (!List.of("Some", "Option").contains(variant.name())) {
            add(Style.TEXT, variant.name());
        }
        slots(variant, depth);
    }

    private void elements(Entry list, long count, int depth) {
        Ref element = list.slots().get(0).type();
        if (element.tag() == U8 && count > 0) {
            add(Style.HEX, HexFormat.of().formatHex(in.take(count)));
            return;
        }
        for (long done = 0; done < count; done++) {
            value(element, depth);
        }
    }

    private void slots(Entry owner, int depth) {
        for (Slot slot : owner.slots()) {
            if (owner.kind() == Kind.ENUMERATION
                    && owner.path().contains("Call")
                    && !slot.name().isEmpty()) {
                key = slot.name();
            }
            int first = items.size();
            value(slot.type(), depth);
            items.subList(first, items.size()).replaceAll(item -> refined(item, owner, slot));
        }
    }

    private Item refined(Item item, Entry owner, Slot slot) {
        List<String> struct = owner.kind() == Kind.COMPOSITE ? owner.path() : List.of();
        if (struct.contains("AccountId32")
                && item.style() == Style.HEX
                && item.text().length() == 64) {
            byte[] account = HexFormat.of().parseHex(item.text());
            return item.as(Style.TEXT, DemoKey.ss58(account, metadata.prefix).orElseThrow(Refusal::noData));
        }
        if (struct.contains("Vote") && item.style() == Style.BYTE) {
            int vote = Integer.parseInt(item.text());
            return item.as(
                    Style.TEXT,
                    vote % 128 > 6 ? item.text() : (vote < 128 ? "Nay" : "Aye") + " Locked" + vote % 128 + "x");
        }
        boolean numeric = item.style() == Style.NUMBER || item.style() == Style.BYTE;
        return numeric && BALANCE.matcher(slot.typeName()).matches() ? item.as(Style.BALANCE, item.text()) : item;
    }

    private void add(Style style, String text) {
        if (items.size() == MOST_ITEMS) {
            throw Refusal.outOfRange();
        }
        items.add(new Item(items.size() == palletItem ? pallet : key, pallet, style, text));
    }
}
