package org.countersign.chains.stellar;

import static org.countersign.chains.review.Warning.Severity.CAUTION;
import static org.countersign.chains.review.Warning.Severity.DANGER;

import java.math.BigInteger;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning;
import org.jspecify.annotations.Nullable;

/** Our own review in the making, with the rows and warnings that many operations share. */
final class Sheet {
    private final ReviewBuilder review;
    private final StellarNetwork network;
    private final boolean shownOnDevice;

    /** @param shownOnDevice false when the Ledger gets only a hash, so that notes on its rows would mislead */
    Sheet(StellarNetwork network, boolean shownOnDevice) {
        this.review = new ReviewBuilder(StellarChain.ID, network.network());
        this.network = network;
        this.shownOnDevice = shownOnDevice;
    }

    ReviewBuilder review() {
        return review;
    }

    StellarNetwork network() {
        return network;
    }

    Sheet text(String label, Object value) {
        review.text(label, value.toString());
        return this;
    }

    Sheet textIfPresent(String label, @Nullable Object value) {
        return value == null ? this : text(label, value);
    }

    Sheet code(String label, Object value) {
        review.code(label, value.toString());
        return this;
    }

    Sheet written(String label, Bytes text) {
        review.written(label, text.array());
        return text.escaped().length() == text.length()
                ? this
                : deviceNote(
                        "The Ledger spells anything but plain ASCII in escapes: a line break as \\n, \u00e9 as \\xc3\\xa9.");
    }

    Sheet group(String label, String value, Runnable body) {
        review.group(label, value, body);
        return this;
    }

    Sheet address(String label, Address address) {
        review.address(label, address.toString());
        return unmux(address);
    }

    Sheet recipient(String label, Address address) {
        review.recipient(label, address.toString());
        return unmux(address);
    }

    private Sheet unmux(Address address) {
        return address.kind() == Address.Kind.MUXED
                ? address("Underlying account", address.base())
                        .text("Muxed id", Long.toUnsignedString(address.muxedId()))
                : this;
    }

    Sheet amount(String label, long stroops, Asset asset) {
        return text(label, asset.coin().format(checked(stroops))).issuer(asset);
    }

    /** An amount whose asset the transaction does not name. */
    Sheet quantity(String label, long stroops) {
        return text(label, Asset.NATIVE.coin().plain(BigInteger.valueOf(checked(stroops))));
    }

    private long checked(long stroops) {
        if (stroops < 0) {
            willFail("an amount is negative");
        }
        return stroops;
    }

    Sheet asset(String label, Asset asset) {
        return text(label, asset.code()).issuer(asset);
    }

    private Sheet issuer(Asset asset) {
        Address issuer = asset.issuer();
        if (issuer == null) {
            return this;
        }
        if (!Asset.isCode(asset.code())) {
            willFail("an asset code is not made of letters and digits");
        }
        KnownTokens.imitatedBy(asset, network).ifPresent(code -> caution("look-alike-asset", imitation(asset, code)));
        return address("Issued by", issuer)
                .deviceNote(
                        "Outside a trustline the Ledger shows only seven characters of an issuer, which a forger can match.");
    }

    /** Notes that funds are given for this asset, which makes an imitation a way to lose them. */
    Sheet acquires(Asset asset) {
        KnownTokens.imitatedBy(asset, network)
                .ifPresent(code -> danger(
                        "buys-look-alike-asset",
                        "This pays for " + asset + ", which may be worthless: it is not the well-known " + code + "."));
        return this;
    }

    private static String imitation(Asset asset, String code) {
        return asset + " is not " + (code.equals(Asset.XLM) ? "Stellar's own XLM" : "the well-known " + code)
                + ". Anyone can issue an asset under any name.";
    }

    /** For a summary: the issuer is left out only where the code alone cannot mislead. */
    String name(Asset asset) {
        return KnownTokens.isKnown(asset, network) ? asset.code() : asset.toString();
    }

    String name(long stroops, Asset asset) {
        return asset.coin().plain(BigInteger.valueOf(stroops)) + " " + name(asset);
    }

    Sheet danger(String code, String message) {
        review.warn(DANGER, code, message);
        return this;
    }

    Sheet caution(String code, String message) {
        review.warn(CAUTION, code, message);
        return this;
    }

    Sheet note(String code, String message) {
        review.warn(Warning.Severity.NOTE, code, message);
        return this;
    }

    Sheet willFail(String reason) {
        return caution("will-fail", "The network will refuse this, because " + reason + ".");
    }

    Sheet deviceNote(String note) {
        if (shownOnDevice) {
            review.deviceNote(note);
        }
        return this;
    }
}
