package org.countersign.simulator.polkadot;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.countersign.chains.review.Row;
import org.countersign.simulator.polkadot.ItemReader.Item;
import org.countersign.simulator.polkadot.ItemReader.Style;

/** Parses a payload with its proof. Like the firmware it checks the digest, and neither versions nor genesis hash. */
final class TransactionParser {
    private static final String MORTALITY = "CheckMortality";
    private static final String METADATA_HASH = "CheckMetadataHash";
    private static final String TIP = "ChargeTransactionPayment";
    private static final String ASSET_TIP = "ChargeAssetTxPayment";

    private final ShortMetadata metadata;
    private final Cursor in;
    private final List<Row> tipRows = new ArrayList<>();
    private final List<Row> extensionRows = new ArrayList<>();
    private String claimedDigest = "";

    private TransactionParser(byte[] payload, byte[] proof) {
        metadata = new ShortMetadata(proof);
        in = new Cursor(payload);
    }

    static List<Row> screens(byte[] upload, int payloadLength, boolean expert) {
        if (upload.length == 0 || payloadLength > upload.length) {
            throw Refusal.emptyContext();
        }
        return new TransactionParser(
                        Arrays.copyOf(upload, payloadLength), Arrays.copyOfRange(upload, payloadLength, upload.length))
                .parse(expert);
    }

    private List<Row> parse(boolean expert) {
        if (metadata.type(metadata.call.id()).kind() != ShortMetadata.Kind.ENUMERATION) {
            throw Refusal.unexpectedValue();
        }
        List<Row> rows = new ArrayList<>(List.of(new Row("Chain", metadata.specName)));
        ItemReader.read(metadata, in, metadata.call).forEach(item -> rows.add(row(item.key(), item)));
        metadata.extensions.forEach(this::readExplicit);
        metadata.extensions.forEach(this::readImplicit);
        in.finish();
        if (!claimedDigest.equals(HexFormat.of().formatHex(metadata.digest))) {
            throw Refusal.wrongDigest();
        }
        rows.addAll(expert ? extensionRows : tipRows);
        if (rows.size() > ItemReader.MOST_ITEMS) {
            throw Refusal.outOfRange();
        }
        return rows;
    }

    private void readExplicit(ShortMetadata.Extension extension) {
        String name = extension.name();
        if (name.equals(MORTALITY)) {
            readEra();
            return;
        }
        if (name.equals(METADATA_HASH) && in.peek() != 1) {
            throw Refusal.wrongDigest();
        }
        boolean tipped = (name.equals(TIP) || name.equals(ASSET_TIP)) && in.peek() != 0;
        for (Item item : ItemReader.read(metadata, in, extension.inExtrinsic())) {
            Row row =
                    switch (name) {
                        case TIP -> row("Tip", item);
                        case ASSET_TIP ->
                            item.style() == Style.BALANCE ? new Row("Tip", item.text()) : row("Tip Asset Id", item);
                        default -> row(name, item);
                    };
            extensionRows.add(row);
            if (tipped) {
                tipRows.add(row);
            }
        }
    }

    private void readEra() {
        int low = in.u8();
        extensionRows.add(new Row("Mortality", low == 0 ? "Immortal" : "Mortal"));
        if (low != 0) {
            int period = 2 << (low % 16);
            int phase = (in.u8() * 16 + low / 16) * Math.max(period / 4096, 1);
            if (period < 4 || phase >= period) {
                throw Refusal.unexpectedValue();
            }
            extensionRows.add(new Row("Era Period", String.valueOf(period)));
            extensionRows.add(new Row("Era Phase", String.valueOf(phase)));
        }
    }

    private void readImplicit(ShortMetadata.Extension extension) {
        List<Item> items = ItemReader.read(metadata, in, extension.inSignedData());
        if (extension.name().equals(METADATA_HASH) && !items.isEmpty()) {
            claimedDigest = items.get(0).text();
        }
        String key = extension.name().equals(MORTALITY) ? "Mortality Block" : extension.name();
        items.forEach(item -> extensionRows.add(row(key, item)));
    }

    private Row row(String key, Item item) {
        if (item.style() != Style.BALANCE) {
            return new Row(item.style() == Style.HEX ? key + " (hex)" : key, item.text());
        }
        if (item.pallet().equals("Assets")) {
            return new Row("Raw " + key, item.text());
        }
        BigDecimal amount = new BigDecimal(new BigInteger(item.text()), metadata.coin.decimals()).stripTrailingZeros();
        int places = Math.max(amount.scale(), Math.min(1, metadata.coin.decimals()));
        return new Row(
                key, metadata.coin.ticker() + " " + amount.setScale(places).toPlainString());
    }
}
