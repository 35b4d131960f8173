package org.countersign.app.files;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.form.Field;
import org.countersign.chains.text.Decimals;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Turns a list's lines into a form's rows. What the form cannot carry is refused, so that nothing is paid without it. */
final class RecipientRows {
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[0-9. ]*,(?:[0-9]{1,2}|[0-9]{4,})|0,[0-9]+");

    /**
     * Who pays, and what their form can carry.
     *
     * @param columns the ids of the columns of the form's payments
     * @param coins the coin of an asset as a row names it, which is the form's for none; refuses one that it cannot pay
     */
    record Payer(
            Keys keys,
            Network network,
            String chainName,
            String address,
            Set<String> columns,
            Function<String, Coin> coins) {}

    private final RecipientTable table;
    private final Payer payer;
    private final MemoColumns memos;
    private final Column amounts;
    private final Optional<Column> assets;
    private final Optional<Column> issuers;
    private final Optional<Column> chains;
    private final Optional<Column> networks;
    private final Optional<Column> senders;
    private final boolean decimalCommas;
    private final boolean namesAssets;
    private final Map<String, Coin> coins = new HashMap<>();

    RecipientRows(RecipientTable table, Payer payer) {
        this.table = table;
        this.payer = payer;
        CsvTable csv = table.csv();
        memos = new MemoColumns(csv);
        amounts = table.amounts();
        assets = csv.column(Column.Role.ASSET);
        issuers = csv.column(Column.Role.ISSUER);
        chains = csv.column(Column.Role.CHAIN);
        networks = csv.column(Column.Role.NETWORK);
        senders = csv.column(Column.Role.SENDER);
        decimalCommas = table.lines().stream()
                .map(line -> line.cell(amounts.index()))
                .anyMatch(cell ->
                        cell.length() < 100 && DECIMAL_COMMA.matcher(cell).matches());
        namesAssets = table.lines().stream().anyMatch(line -> !line.cell(assets).isEmpty());
    }

    RecipientList.Rows read() {
        if (table.lines().isEmpty()) {
            throw new InputException("empty", "No recipients were found.", "Give two columns, address and amount.");
        }
        List<Map<String, String>> rows =
                table.lines().stream().map(line -> line.read(() -> row(line))).toList();
        return new RecipientList.Rows(
                rows, table.leftOver(coins.values().stream().map(Coin::ticker).collect(Collectors.toSet())));
    }

    private Map<String, String> row(CsvTable.Line line) {
        if (!table.csv().hasHeader() && line.cells().stream().skip(2).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException(
                    "malformed",
                    "There is more than an address and an amount.",
                    "Add a header row that names the columns address, amount, asset and memo, and put quotes around an amount with a comma.");
        }
        String address = table.address(line);
        if (address.isEmpty()) {
            throw new InputException(
                    "bad-address", "The row has no address.", "Add it, or remove the row if it is a total or a note.");
        }
        payer.keys().canonical(payer.network(), address);
        checkPayer(line);
        String asset = asset(line);
        Coin coin = coins.computeIfAbsent(asset, payer.coins());
        String amount = coin.plain(amount(line.cell(amounts.index()), coin));
        Map<String, String> row = new HashMap<>(Map.of(Field.TO, address, Field.AMOUNT, amount));
        if (!asset.isEmpty()) {
            if (payer.columns().contains(Field.ASSET)) {
                row.put(Field.ASSET, asset);
            } else {
                // So that the amount is refused if the form is then changed to pay something else.
                row.put(Field.AMOUNT, amount + " " + coin.ticker());
            }
        }
        addMemo(row, memos.in(line));
        return Map.copyOf(row);
    }

    /** As {@link Field#ASSET} takes it: a ticker, with its issuer after a colon. Empty for the form's. */
    private String asset(CsvTable.Line line) {
        String code = line.cell(assets);
        String titled = amounts.detail();
        if (!code.isEmpty()
                && !titled.isEmpty()
                && !code.replaceFirst("(?s):.*", "").equalsIgnoreCase(titled)) {
            throw new InputException(
                    "unclear-asset",
                    "The row asks for " + Visible.quote(code) + ", but its amount is headed "
                            + Visible.quote(amounts.title()) + ".",
                    "Call that column \"amount\" if each amount is in its row's asset.");
        }
        String asset = code.isEmpty() ? titled : code;
        String issuer = line.cell(issuers);
        if (asset.isEmpty() && (namesAssets || !issuer.isEmpty())) {
            throw new InputException(
                    "unclear-asset",
                    "The row names no asset, in a list that names assets.",
                    "Write the asset in every row, " + payer.network().coin().ticker() + " too.");
        }
        return issuer.isEmpty() || asset.endsWith(":" + issuer) ? asset : asset + ":" + issuer;
    }

    private void addMemo(Map<String, String> row, MemoColumns.Memo memo) {
        boolean hasTypes = payer.columns().contains(Field.MEMO_TYPE);
        if (memo.text().isEmpty()) {
            if (!memo.type().isEmpty() && !memo.type().equals("text")) {
                throw new InputException(
                        "bad-memo", "The row has a memo type but no memo.", "Add the memo, or remove the type.");
            }
            return;
        }
        if (!payer.columns().contains(Field.MEMO)) {
            throw new InputException(
                    "bad-memo",
                    payer.columns().isEmpty()
                            ? "The list has a memo, but a memo belongs to a whole transaction."
                            : "The row has a memo, but a payment on "
                                    + payer.network().label() + " cannot carry one.",
                    "Ask whether the recipient needs it. If not, remove the column or call it \"note\".");
        }
        // Where a memo is always text, an id is its digits.
        if (!hasTypes && !Set.of("", "text", "id").contains(memo.type())) {
            throw new InputException(
                    "bad-memo",
                    "A memo on " + payer.network().label() + " is text, and cannot be of the type "
                            + Visible.quote(memo.type()) + ".",
                    "Check that the list is for this network.");
        }
        row.put(Field.MEMO, memo.text());
        if (hasTypes && !memo.type().isEmpty()) {
            row.put(Field.MEMO_TYPE, memo.type());
        }
    }

    private void checkPayer(CsvTable.Line line) {
        Network network = payer.network();
        String chain = line.cell(chains);
        String named = Column.letters(chain).equals(Column.letters(payer.chainName())) ? "" : chain;
        for (String place : List.of(named, line.cell(networks))) {
            if (!place.isEmpty() && !isThisNetwork(Column.letters(place))) {
                throw new InputException(
                        "wrong-network",
                        "The row is for " + Visible.quote(place) + ", but the account is on " + network.label() + ".",
                        "Choose an account there, or write " + network.id() + " if that is what is meant.");
            }
        }
        String sender = Text.withoutSpace(line.cell(senders));
        if (!sender.isEmpty() && !isPayer(sender)) {
            throw new InputException(
                    "wrong-signer",
                    "The row is to be paid from " + Visible.quote(line.cell(senders))
                            + ", which is not the address of the chosen account.",
                    "Choose that account, or remove the column.");
        }
    }

    private boolean isThisNetwork(String letters) {
        Network network = payer.network();
        String label = Column.letters(network.label());
        String chain = Column.letters(payer.chainName());
        Set<String> kinds = network.test() ? Set.of("testnet") : Set.of("mainnet", "pubnet");
        return !letters.isEmpty()
                && (letters.equals(Column.letters(network.id()))
                        || letters.equals(label)
                        || kinds.contains(letters)
                        || (label.startsWith(chain)
                                && (letters.equals(chain)
                                        || kinds.stream().anyMatch(kind -> letters.equals(chain + kind))))
                        || letters.equals(Column.letters(network.coin().ticker())));
    }

    private boolean isPayer(String sender) {
        try {
            return payer.keys()
                    .canonical(payer.network(), sender)
                    .equals(payer.keys().canonical(payer.network(), payer.address()));
        } catch (InputException noAddress) {
            return false;
        }
    }

    private BigInteger amount(String cell, Coin coin) {
        if (decimalCommas && COULD_BE_THOUSANDS.matcher(cell).matches()) {
            throw new InputException(
                    "ambiguous-amount",
                    "Other amounts have decimal commas, so the point in " + cell + " may mark thousands.",
                    "Write it with no thousands separator.");
        }
        BigInteger amount = coin.parse(Decimals.withoutExponent(cell));
        if (amount.signum() == 0) {
            throw new InputException("zero-amount", "The amount is zero.", "Raise it, or remove the row.");
        }
        return amount;
    }
}
