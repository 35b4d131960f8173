package org.countersign.app.files;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** The layout of a list of recipients. With no header, the first column is the address and the second the amount. */
final class RecipientTable {
    private static final int SHORTEST_ADDRESS = 26;

    /** Words that name an asset wherever they stand. Other tickers count only where an asset is expected. */
    private static final Pattern WELL_KNOWN_ASSET = Pattern.compile(
            "(?i:usd[ct]?|eur[ct]?|pyusd|gbp|chf|jpy|cny|rub|btc|eth|xlm|sxp|ksm|glmr|stroops?|plancks?)|DOT|DAG|DOR|MYTH|AQUA|\\p{Sc}");

    private static final Pattern TICKER = Pattern.compile("[A-Z]{3,4}");
    private static final Pattern ISSUED_ASSET = Pattern.compile("[A-Za-z0-9]{1,12}[:-][A-Z2-7]{56}");

    private static final Set<Column.Role> USED = Set.of(
            Column.Role.ADDRESS,
            Column.Role.AMOUNT,
            Column.Role.MEMO,
            Column.Role.MEMO_TYPE,
            Column.Role.ASSET,
            Column.Role.ISSUER,
            Column.Role.CHAIN,
            Column.Role.NETWORK,
            Column.Role.SENDER);

    private final CsvTable csv;
    private final List<CsvTable.Line> titles;
    private final List<CsvTable.Line> lines;
    private final int addresses;

    RecipientTable(byte[] content, @Nullable Charset encoding) {
        csv = CsvTable.read(content, encoding, Set.of(Column.Role.ADDRESS, Column.Role.AMOUNT));
        titles = csv.hasHeader()
                ? csv.above()
                : csv.lines().stream().takeWhile(this::isTitle).toList();
        lines = csv.hasHeader()
                ? csv.lines()
                : csv.lines().subList(titles.size(), csv.lines().size());
        addresses = csv.column(Column.Role.ADDRESS).map(Column::index).orElse(0);
    }

    CsvTable csv() {
        return csv;
    }

    List<CsvTable.Line> lines() {
        return lines;
    }

    String address(CsvTable.Line line) {
        return Text.withoutSpace(line.cell(addresses));
    }

    /** With no header, a title that we do not know may still name the asset, as in "Wallet, USDC". */
    Column amounts() {
        return csv.column(Column.Role.AMOUNT).orElseGet(() -> {
            String title = titles.isEmpty() || csv.separator() == ' '
                    ? ""
                    : titles.get(titles.size() - 1).cell(1);
            Column named = Column.of(List.of(title)).get(0);
            String asset = named.role() == Column.Role.AMOUNT
                    ? named.detail()
                    : Column.words(title).stream()
                            .filter(word ->
                                    isAsset(word) || TICKER.matcher(word).matches())
                            .collect(Collectors.joining(" "));
            return new Column(1, title, Column.Role.AMOUNT, asset);
        });
    }

    /** Titles come before the first row that has a word as long as an address, or an amount. */
    private boolean isTitle(CsvTable.Line line) {
        return !hasAddress(line) && (csv.separator() == ' ' || !line.cell(1).matches("[0-9.,]+"));
    }

    private static boolean hasAddress(CsvTable.Line line) {
        return line.cells().stream()
                .flatMap(cell -> Arrays.stream(cell.split("[^A-Za-z0-9]", -1)))
                .anyMatch(word -> word.length() >= SHORTEST_ADDRESS);
    }

    private static boolean isAsset(String word) {
        return WELL_KNOWN_ASSET.matcher(word).matches();
    }

    /**
     * Lists what is not used, having refused whatever of it might bear on the payments.
     *
     * @param paid the tickers of what the rows pay
     */
    ReadingNotes leftOver(Set<String> paid) {
        Predicate<String> isOtherAsset = word -> isAsset(word) && paid.stream().noneMatch(word::equalsIgnoreCase);
        List<Column> ignored = csv.besides(USED);
        ignored.forEach(column -> checkColumn(column, isOtherAsset));
        titles.forEach(title -> checkTitle(title, isOtherAsset));
        return csv.notes(ignored, titles);
    }

    private void checkColumn(Column column, Predicate<String> isOtherAsset) {
        if (column.role() == Column.Role.LIKE_A_MEMO) {
            throw MemoColumns.unclear(column);
        }
        // A title in another language says nothing to us, but its cells may. Names are only names.
        Optional<String> asset = lines.stream()
                .map(line -> line.cell(column.index()))
                .filter(cell -> column.role() != Column.Role.NAME
                        && (isOtherAsset.test(cell)
                                || ISSUED_ASSET.matcher(cell).matches()))
                .findFirst();
        if (asset.isPresent()) {
            throw new InputException(
                    "unclear-column",
                    "The column " + Visible.quote(column.name()) + " names the asset " + Visible.quote(asset.get())
                            + ".",
                    "Call it \"asset\" to pay in that asset, or remove it.");
        }
        // Left of the addresses, an untitled column only numbers the rows.
        if (column.role() == Column.Role.LIKE_A_TERM || (column.title().isEmpty() && column.index() > addresses)) {
            throw new InputException(
                    "unclear-column",
                    (column.title().isEmpty()
                                    ? "Column " + (column.index() + 1) + " has no title, and"
                                    : "The column " + Visible.quote(column.title()))
                            + " may change what is to be paid, but Countersign cannot use it.",
                    "If it changes nothing, remove it or call it \"note\".");
        }
    }

    private void checkTitle(CsvTable.Line title, Predicate<String> isOtherAsset) {
        List<String> words = title.cells().stream()
                .flatMap(cell -> Column.words(cell).stream())
                .toList();
        Optional<String> telling = words.stream()
                .filter(word -> isOtherAsset.test(word) || word.equalsIgnoreCase("memo"))
                .findFirst();
        if (telling.isPresent()) {
            throw new InputException(
                    "unclear-title",
                    "Line " + title.number() + " says " + Visible.quote(telling.get())
                            + ", which the rows below it do not.",
                    "Give the assets and memos in columns called \"asset\" and \"memo\", and remove that line.");
        }
        if (hasAddress(title) && title.cells().stream().anyMatch(cell -> cell.matches("[0-9.,]+"))) {
            throw new InputException(
                    "unclear-title",
                    "Line " + title.number() + " looks like a payment, but stands above the header.",
                    "Move it below the header, or remove it.");
        }
    }
}
