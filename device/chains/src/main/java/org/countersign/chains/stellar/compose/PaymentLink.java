package org.countersign.chains.stellar.compose;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.StellarFields;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.input.Sep7Link;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * What a SEP-7 {@code pay} link asks for. It names no payer, so the options give that.
 *
 * @param amount null when the payer chooses it
 */
public record PaymentLink(
        Address destination, Asset asset, @Nullable Long amount, Memo memo) {

    public static PaymentLink of(Sep7Link link, Values values) {
        Address destination = Address.parse(link.required("destination"));
        Asset asset = asset(link);
        return new PaymentLink(
                destination,
                asset,
                link.text("amount").map(text -> amount(text, asset)).orElse(null),
                memo(link, values));
    }

    private static Asset asset(Sep7Link link) {
        if (link.has("asset_issuer")) {
            return Asset.issued(link.required("asset_code"), Address.parsePlain(link.required("asset_issuer")));
        }
        if (!link.text("asset_code").orElse(Asset.XLM).equals(Asset.XLM)) {
            throw InputException.malformed(
                    "The link names an asset but not its issuer, and anyone can issue one of that name.");
        }
        return Asset.NATIVE;
    }

    /** A program wrote it, so none of the spellings that people type are taken. */
    private static long amount(String text, Asset asset) {
        BigInteger stroops = text.matches("[0-9]+(\\.[0-9]+)?") ? asset.coin().parse(text) : BigInteger.ZERO;
        if (stroops.signum() == 0 || stroops.bitLength() >= Long.SIZE) {
            throw InputException.malformed("The link's amount " + Visible.quote(text)
                    + " is not a number from 0.0000001 to 922337203685.4775807.");
        }
        return stroops.longValue();
    }

    private static Memo memo(Sep7Link link, Values values) {
        if (!link.has("memo")) {
            return Memo.NONE;
        }
        Memo.Type type = link.text("memo_type")
                .map(PaymentLink::memoType)
                .orElseGet(() -> Memos.chosenType(values, StellarFields.LINK_MEMO_TYPE));
        return switch (type) {
            case NONE -> throw Memos.untyped().at(StellarFields.LINK_MEMO_TYPE);
            case TEXT -> textMemo(link);
            case ID -> Memos.id(link.required("memo"));
            case HASH, RETURN -> Memos.hash(type, link.required("memo"));
        };
    }

    private static Memo.Type memoType(String name) {
        return Arrays.stream(Memo.Type.values())
                .filter(type -> type != Memo.Type.NONE && name.equalsIgnoreCase("MEMO_" + type.name()))
                .findFirst()
                .orElseThrow(() ->
                        InputException.malformed("The link's memo type " + Visible.quote(name) + " does not exist."));
    }

    private static Memo textMemo(Sep7Link link) {
        String encoded = link.encoded().getOrDefault("memo", "");
        if (encoded.contains("+") || !Text.withoutSpace(encoded).equals(encoded)) {
            throw new InputException(
                    "ambiguous-memo",
                    "The link's memo " + Visible.quote(encoded)
                            + " has a bare + or space, which wallets read differently.",
                    "Ask the recipient for the exact memo, and type it into the Send form.");
        }
        return Memos.text(link.bytes("memo"));
    }

    /** The unsigned envelope, with the forms' default fee and expiry. */
    public Envelope compose(Values values, Instant now) {
        if (amount == null) {
            require(values, StellarFields.LINK_AMOUNT, "Give the amount");
        }
        long stroops = values.has(StellarFields.LINK_AMOUNT)
                ? values.amount(StellarFields.LINK_AMOUNT, asset.coin(), 1)
                : requireNonNull(amount);
        if (amount != null && amount != stroops) {
            throw values.refuse(
                    StellarFields.LINK_AMOUNT,
                    "amount-already-set",
                    request(),
                    "Leave the amount out, or use the Send form to pay another.");
        }
        require(values, StellarFields.LINK_FROM, "Give the address that pays");
        require(values, StellarFields.LINK_SEQUENCE, "Give that account's sequence number plus one");
        return new EnvelopeBuilder(
                        values.read(StellarFields.LINK_FROM, Address::parse),
                        EnvelopeBuilder.USUAL_BID,
                        now.plus(Duration.ofHours(EnvelopeBuilder.USUAL_HOURS)),
                        memo)
                .envelope(
                        values.number(StellarFields.LINK_SEQUENCE, 1, Long.MAX_VALUE),
                        List.of(EnvelopeBuilder.payment(destination, asset, stroops)));
    }

    private void require(Values values, String field, String nextStep) {
        if (!values.has(field)) {
            throw values.refuse(field, "missing-value", request(), nextStep + " (--" + field + ").");
        }
    }

    private String request() {
        return "The link asks you to send "
                + (amount == null ? "" : asset.coin().plain(BigInteger.valueOf(amount)) + " ") + asset + " to "
                + destination + ".";
    }
}
