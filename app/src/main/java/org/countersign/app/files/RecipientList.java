package org.countersign.app.files;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.countersign.chains.Chain;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.text.Text;

/** Recipients and amounts from a CSV file or from cells pasted out of a spreadsheet. */
public final class RecipientList {
    private static final String ADDRESS = "address";
    private static final String AMOUNT = "amount";
    private static final String MEMO = "memo";
    private static final Map<String, String> TITLES = Map.of(
            ADDRESS, "(to|recipient|destination|wallet|account)?address(es)?|to|recipient(id)?|destination|wallet",
            AMOUNT, "amount[a-z]{0,6}|value|sum",
            MEMO, "memo");
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[0-9. ]*,(?:[0-9]{1,2}|[0-9]{4,})|0,[0-9]+");
    private static final int SHORTEST_ADDRESS = 26;

    public record Payment(String address, BigInteger amount) {}

    private RecipientList() {}

    /** With no header, the first column is the address and the second the amount. */
    public static List<Payment> read(byte[] content, Keys keys, Network network, Coin coin) {
        CsvTable table = CsvTable.read(content, TITLES, Set.of(ADDRESS, AMOUNT));
        int addresses = addressColumn(table);
        int amounts = table.hasHeader() ? table.column(AMOUNT) : 1;
        List<CsvTable.Line> lines = rows(table);
        if (lines.isEmpty()) {
            throw new InputException("empty", "No recipients were found.", "Give two columns, address and amount.");
        }
        boolean decimalCommas = lines.stream()
                .anyMatch(line -> DECIMAL_COMMA.matcher(line.cell(amounts)).matches());
        return lines.stream()
                .map(line -> line.read(() -> {
                    checkRest(table, line);
                    String address = Text.withoutSpace(line.cell(addresses));
                    keys.canonical(network, address);
                    return new Payment(address, amount(line.cell(amounts), coin, decimalCommas));
                }))
                .toList();
    }

    /** Whether it is a table that starts with an address of this network, whatever else may be wrong with it. */
    public static boolean isFor(byte[] content, Chain chain, Network network) {
        try {
            CsvTable table = CsvTable.read(content, TITLES, Set.of(ADDRESS, AMOUNT));
            return rows(table).stream()
                    .limit(1)
                    .anyMatch(line ->
                            ContactCheck.isValid(chain, network, Text.withoutSpace(line.cell(addressColumn(table)))));
        } catch (InputException noTable) {
            return false;
        }
    }

    private static int addressColumn(CsvTable table) {
        return table.hasHeader() ? table.column(ADDRESS) : 0;
    }

    /** Titles come before the first row that has a word as long as an address, or an amount. */
    private static List<CsvTable.Line> rows(CsvTable table) {
        return table.hasHeader()
                ? table.lines()
                : table.lines().stream()
                        .dropWhile(line -> isTitle(line, table.separator()))
                        .toList();
    }

    private static boolean isTitle(CsvTable.Line line, char separator) {
        boolean hasAddress = line.cells().stream()
                .flatMap(cell -> Arrays.stream(cell.split("[^A-Za-z0-9]", -1)))
                .anyMatch(word -> word.length() >= SHORTEST_ADDRESS);
        return !hasAddress && (separator == ' ' || !line.cell(1).matches("[0-9.,]+"));
    }

    private static void checkRest(CsvTable table, CsvTable.Line line) {
        if (!line.cell(table.column(MEMO)).isEmpty()) {
            throw new InputException(
                    "malformed",
                    "The list has a memo, but a memo belongs to a whole transaction.",
                    "Pay this recipient alone, or remove the memo column.");
        }
        if (!table.hasHeader() && line.cells().stream().skip(2).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException(
                    "malformed",
                    "There is more than an address and an amount.",
                    "Add a header row that names them, and put quotes around an amount with a comma.");
        }
    }

    private static BigInteger amount(String cell, Coin coin, boolean decimalCommas) {
        if (decimalCommas && COULD_BE_THOUSANDS.matcher(cell).matches()) {
            throw new InputException(
                    "ambiguous-amount",
                    "Other amounts have decimal commas, so the point in " + cell + " may mark thousands.",
                    "Write it with no thousands separator.");
        }
        BigInteger amount = coin.parse(cell);
        if (amount.signum() == 0) {
            throw new InputException("zero-amount", "The amount is zero.", "Raise it, or remove the row.");
        }
        return amount;
    }
}
