package org.countersign.app.files;

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Coin;
import org.countersign.chains.InputException;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** Recipients and amounts from a CSV file or from cells pasted out of a spreadsheet. */
public final class RecipientList {
    public record Payment(String address, BigInteger amount) {}

    /** @param rows for the form's {@link Field#PAYMENTS}, each by column */
    public record Rows(List<Map<String, String>> rows, ReadingNotes notes) {}

    private RecipientList() {}

    /**
     * Reads a list for a form as it is filled in so far.
     *
     * @param encoding null to detect it
     */
    public static Rows read(
            byte[] content, @Nullable Charset encoding, Chain chain, Account from, Form form, Values values) {
        Set<String> columns = form.fields().stream()
                .filter(field -> field.id().equals(Field.PAYMENTS))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "usage", "The form " + form.id() + " takes no list of recipients.", "Choose a form that pays."))
                .columns()
                .stream()
                .map(Field::id)
                .collect(Collectors.toSet());
        RecipientRows.Payer payer = new RecipientRows.Payer(
                chain.keys(),
                from.network(),
                chain.name(),
                from.address(),
                columns,
                asset -> form.asset(values, Values.NONE.with(Field.ASSET, asset), from.network())
                        .coin());
        return new RecipientRows(new RecipientTable(content, encoding), payer).read();
    }

    /** Payments of one coin with no memos; a list that asks for more is refused. */
    public static List<Payment> read(byte[] content, Keys keys, Network network, Coin coin) {
        RecipientRows.Payer payer = new RecipientRows.Payer(keys, network, "", "", Set.of(), asset -> {
            if (!asset.isEmpty() && !asset.equalsIgnoreCase(coin.ticker())) {
                throw new InputException(
                        PaidAsset.REFUSED,
                        "This asks for " + Visible.quote(asset) + ", not " + coin.ticker() + ".",
                        "Pay each asset from a list of its own.");
            }
            return coin;
        });
        return new RecipientRows(new RecipientTable(content, null), payer)
                .read().rows().stream()
                        .map(row -> new Payment(
                                row.getOrDefault(Field.TO, ""), coin.parse(row.getOrDefault(Field.AMOUNT, ""))))
                        .toList();
    }

    /** Whether it is a table that starts with an address of this network, whatever else may be wrong with it. */
    public static boolean isFor(byte[] content, Chain chain, Network network) {
        try {
            RecipientTable table = new RecipientTable(content, null);
            return table.lines().stream()
                    .limit(1)
                    .anyMatch(line -> ContactCheck.isValid(chain, network, table.address(line)));
        } catch (InputException noTable) {
            return false;
        }
    }

    /** Whether its header names addresses and amounts, as that of an address book does not. */
    public static boolean hasHeader(byte[] content) {
        try {
            return new RecipientTable(content, null).csv().hasHeader();
        } catch (InputException noTable) {
            return false;
        }
    }
}
