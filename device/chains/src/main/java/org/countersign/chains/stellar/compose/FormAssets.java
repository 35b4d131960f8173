package org.countersign.chains.stellar.compose;

import org.countersign.chains.InputException;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.StellarFields;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** The asset that a form names in its two fields, or a row of payments in one cell. */
final class FormAssets {
    private FormAssets() {}

    static Asset issued(Values form) {
        return Asset.issued(
                form.read(StellarFields.ASSET_CODE, Asset::checkCode),
                form.read(StellarFields.ASSET_ISSUER, Address::parsePlain));
    }

    /** A cell holds XLM, CODE:ISSUER, or the code alone of the form's asset. An empty one means the form's. */
    static Asset paidIn(Values form, Values row) {
        boolean formPaysLumens = !form.has(StellarFields.ASSET_ISSUER)
                && form.optional(StellarFields.ASSET_CODE).orElse(Asset.XLM).equalsIgnoreCase(Asset.XLM);
        if (!row.has(Field.ASSET)) {
            return formPaysLumens ? Asset.NATIVE : issued(form);
        }
        return row.read(Field.ASSET, text -> {
            // Explorers write a hyphen where wallets write a colon.
            String[] parts = text.split("[:-]", 2);
            if (parts.length == 2) {
                return Asset.issued(Text.strip(parts[0]), Address.parsePlain(parts[1]));
            }
            if (text.equalsIgnoreCase(Asset.XLM) || text.equals("native")) {
                return Asset.NATIVE;
            }
            if (form.has(StellarFields.ASSET_ISSUER)
                    && form.optional(StellarFields.ASSET_CODE)
                            .filter(text::equalsIgnoreCase)
                            .isPresent()) {
                return issued(form);
            }
            throw new InputException(
                    PaidAsset.REFUSED,
                    "This asks for " + Visible.quote(text)
                            + ", but anyone can issue that code, and no issuer is given.",
                    "Write it as CODE:ISSUER, add a column called issuer, or give the form this asset's code and issuer.");
        });
    }
}
