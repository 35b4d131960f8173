package org.countersign.chains.polkadot.screens;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.Refusals;
import org.countersign.chains.polkadot.codec.Ss58;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.metadata.Call;
import org.countersign.chains.polkadot.metadata.RuntimeInfo;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.polkadot.metadata.TypeCode;
import org.countersign.chains.review.Row;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Version;
import org.jspecify.annotations.Nullable;

/** Predicts the items that the Polkadot app shows for a transaction, faults and all. */
public final class DeviceScreens {
    /** The type names that the app takes for amounts of the network's coin. */
    public static final Set<String> BALANCE_TYPES = Set.of(
            "Balance",
            "T::Balance",
            "BalanceOf<T>",
            "BalanceOf<T, I>",
            "DepositBalance",
            "ExtendedBalance",
            "PalletBalanceOf<T>");

    private static final Version FIRST_RAW_ASSETS = new Version(100, 0, 20);

    /** An amount that is shown in the network's coin, rightly or not. */
    public record InCoin(Call call, BigInteger units, String text) {}

    /** The items of one call and of the calls in it, from {@code start} up to {@code end}. */
    public record Span(Call call, int start, int end, List<Span> nested) {}

    /** What the enclosing types make of a value. */
    private record Within(
            boolean balance,
            boolean account,
            boolean vote,
            @Nullable Call call) {
        static final Within NOTHING = new Within(false, false, false, null);
    }

    private final RuntimeInfo info;
    private final boolean rawAssets;
    private final List<Row> normal = new ArrayList<>();
    private final List<Row> expert = new ArrayList<>();
    private final List<InCoin> inCoin = new ArrayList<>();
    private final Span root;

    public DeviceScreens(SigningPayload payload, RuntimeInfo info, DeviceState.@Nullable Ready device) {
        this.info = info;
        rawAssets = device == null || !device.version().isBefore(FIRST_RAW_ASSETS);
        Walk call = new Walk("", false);
        call.rows.add(new Row("Chain", info.specName()));
        normal.addAll(call.rows(payload.root()));
        root = call.spans.get(0);
        expert.addAll(normal);
        for (SigningPayload.ExtensionData each : payload.explicit()) {
            boolean isTip = each.extension().equals(TransactionExtensions.TIP)
                    || each.extension().equals(TransactionExtensions.ASSET_TIP);
            List<Row> rows = explicitRows(each, payload.extensions().era());
            expert.addAll(rows);
            if (isTip && payload.extensions().tip().signum() != 0) {
                normal.addAll(rows);
            }
        }
        for (SigningPayload.ExtensionData each : payload.implicit()) {
            String key =
                    each.extension().equals(TransactionExtensions.MORTALITY) ? "Mortality Block" : each.extension();
            expert.addAll(new Walk(key, false).rows(each.value()));
        }
    }

    public List<Row> normal() {
        return normal;
    }

    public List<Row> expert() {
        return expert;
    }

    /** The call's items stand at the same places in both modes. */
    public Span call() {
        return root;
    }

    /** Whether every model draws every item, in expert mode too. */
    public boolean isDrawnEverywhere() {
        return ScreenLimits.MODELS.stream()
                .allMatch(model -> DrawnItems.of(expert, model).whole() == expert.size());
    }

    /** Those of the call, leaving out the tip. */
    public List<InCoin> inCoin() {
        return inCoin;
    }

    private List<Row> explicitRows(SigningPayload.ExtensionData carried, Era era) {
        return switch (carried.extension()) {
            case TransactionExtensions.MORTALITY ->
                era.isImmortal()
                        ? List.of(new Row("Mortality", "Immortal"))
                        : List.of(
                                new Row("Mortality", "Mortal"),
                                new Row("Era Period", Integer.toString(era.period())),
                                new Row("Era Phase", Integer.toString(era.phase())));
            case TransactionExtensions.TIP -> new Walk("Tip", false).rows(carried.value());
            case TransactionExtensions.ASSET_TIP -> new Walk("Tip Asset Id", true).rows(carried.value());
            default -> new Walk(carried.extension(), false).rows(carried.value());
        };
    }

    /** Like the app, it never restores the key or the pallet on leaving a nested call. */
    private final class Walk {
        private final List<Row> rows = new ArrayList<>();
        private final boolean assetTip;
        private List<Span> spans = new ArrayList<>();
        private String key;
        private String pallet = "";
        private boolean palletTitlesNext;

        Walk(String key, boolean assetTip) {
            this.key = key;
            this.assetTip = assetTip;
        }

        List<Row> rows(Value value) {
            visit(value, Within.NOTHING);
            return rows;
        }

        private void visit(Value value, Within within) {
            if (value instanceof Value.Group group) {
                Call.of(group).ifPresentOrElse(call -> visitCall(call, group, within), () -> visitGroup(group, within));
            } else if (value instanceof Value.Whole whole) {
                addNumber(whole, within);
            } else if (value instanceof Value.Flag flag) {
                add("", "", flag.on() ? "True" : "False");
            } else if (value instanceof Value.Bytes bytes) {
                addBytes(bytes, within);
            } else if (value instanceof Value.Items list) {
                if (list.counted() && list.items().isEmpty()) {
                    add("", "", "<Empty>");
                }
                list.items().forEach(item -> visit(item, within));
            }
        }

        private void visitCall(Call call, Value.Group group, Within within) {
            List<Span> siblings = spans;
            int start = rows.size();
            spans = new ArrayList<>();
            visitGroup(group, within);
            siblings.add(new Span(call, start, rows.size(), spans));
            spans = siblings;
        }

        private void visitGroup(Value.Group group, Within within) {
            boolean isEnum = !group.variant().isEmpty();
            if (isEnum && group.path().contains(Call.PALLETS)) {
                pallet = group.variant();
                palletTitlesNext = true;
            } else if (isEnum
                    && !group.variant().equals("Some")
                    && !group.variant().equals("Option")) {
                add("", "", group.variant());
            }
            boolean account = within.account() || (!isEnum && group.path().contains("AccountId32"));
            boolean vote = within.vote() || (!isEnum && group.path().contains("Vote"));
            Call call = Call.of(group).orElse(within.call());
            boolean namesKeys = isEnum && group.path().contains("Call");
            for (Value.Part part : group.parts()) {
                if (namesKeys && !part.name().isEmpty()) {
                    key = part.name();
                }
                visit(
                        part.value(),
                        new Within(within.balance() || BALANCE_TYPES.contains(part.typeName()), account, vote, call));
            }
        }

        private void addNumber(Value.Whole whole, Within within) {
            BigInteger number = whole.number();
            if (within.vote() && whole.type() == TypeCode.U8) {
                int conviction = number.intValue() & 0x7f;
                String side = number.testBit(7) ? "Aye" : "Nay";
                add("", "", conviction <= 6 ? side + " Locked" + conviction + "x" : number.toString());
            } else if (!within.balance() || TypeCode.isSigned(whole.type())) {
                add("", "", number.toString());
            } else if (assetTip) {
                rows.add(new Row("Tip", number.toString()));
            } else if (rawAssets && pallet.equals("Assets")) {
                add("Raw ", "", number.toString());
            } else {
                String digits = info.coin().plain(number);
                boolean needsPoint = info.coin().decimals() > 0 && !digits.contains(".");
                String text = info.coin().ticker() + " " + digits + (needsPoint ? ".0" : "");
                add("", "", text);
                if (within.call() != null) {
                    inCoin.add(new InCoin(within.call(), number, text));
                }
            }
        }

        private void addBytes(Value.Bytes value, Within within) {
            byte[] bytes = value.bytes();
            if (within.account() && bytes.length == Ss58.ACCOUNT) {
                if (info.prefix() > Ss58.HIGHEST_PREFIX) {
                    throw Refusals.unsupported("The call holds an SS58 address, but this network has no valid prefix.");
                }
                add("", "", new Ss58(info.prefix(), bytes).text());
            } else if (bytes.length > 0) {
                add("", " (hex)", HexFormat.of().formatHex(bytes));
            } else if (value.counted()) {
                add("", "", "<Empty>");
            }
        }

        private void add(String before, String after, String value) {
            rows.add(new Row(before + (palletTitlesNext ? pallet : key) + after, value));
            palletTitlesNext = false;
        }
    }
}
