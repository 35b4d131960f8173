package org.countersign.chains.stellar.review;

import static org.countersign.chains.review.Warning.Severity.CAUTION;
import static org.countersign.chains.review.Warning.Severity.DANGER;

import java.math.BigInteger;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Warning;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Flags;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.screens.AppFormat;
import org.countersign.chains.stellar.screens.Version5;
import org.jspecify.annotations.Nullable;

/** Our own review in the making, with the rows and warnings that many operations share. */
public final class ReviewWriter {
    private final ReviewBuilder review;
    private final StellarNetwork network;
    private final boolean shownOnDevice;
    private final boolean beforeSix;

    /** @param shownOnDevice false when the Ledger gets only a hash, so that notes on its rows would mislead */
    public ReviewWriter(StellarNetwork network, boolean shownOnDevice) {
        this(network, shownOnDevice, false);
    }

    /** @param beforeSix whether the notes are for an app older than version 6 */
    public ReviewWriter(StellarNetwork network, boolean shownOnDevice, boolean beforeSix) {
        this.beforeSix = beforeSix;
        this.review = new ReviewBuilder(StellarNetwork.CHAIN, network.network());
        this.network = network;
        this.shownOnDevice = shownOnDevice;
    }

    public ReviewBuilder review() {
        return review;
    }

    StellarNetwork network() {
        return network;
    }

    public ReviewWriter text(String label, Object value) {
        review.text(label, value.toString());
        return this;
    }

    ReviewWriter textIfPresent(String label, @Nullable Object value) {
        return value == null ? this : text(label, value);
    }

    public ReviewWriter code(String label, Object value) {
        review.code(label, value.toString());
        return this;
    }

    public ReviewWriter written(String label, Bytes text) {
        review.written(label, text.array());
        return text.escaped().length() == text.length()
                ? this
                : deviceNote(
                        "The Ledger spells anything but plain ASCII in escapes: a line break as \\n, \u00e9 as \\xc3\\xa9.",
                        Version5.isPrintable(text)
                                ? null
                                : "The Ledger shows a memo or a data value that is not plain ASCII in Base64.");
    }

    ReviewWriter group(String label, String value, Runnable body) {
        review.group(label, value, body);
        return this;
    }

    public ReviewWriter address(String label, Address address) {
        review.address(label, address.toString());
        return unmux(address);
    }

    ReviewWriter recipient(String label, Address address) {
        review.recipient(label, address.toString());
        return unmux(address);
    }

    public ReviewWriter effects(Effects effects) {
        effects.all().forEach(review.signer(effects.signer())::effect);
        return this;
    }

    private ReviewWriter unmux(Address address) {
        return address.isMuxed()
                ? address(
                                address.kind() == Address.Kind.MUXED ? "Underlying account" : "Underlying contract",
                                address.base())
                        .text("Muxed id", Long.toUnsignedString(address.muxedId()))
                : this;
    }

    ReviewWriter amount(String label, long stroops, Asset asset) {
        return text(label, asset.coin().format(checked(stroops))).issuer(asset);
    }

    /** An amount whose asset the transaction does not name. */
    ReviewWriter quantity(String label, long stroops) {
        return text(label, Asset.NATIVE.coin().plain(BigInteger.valueOf(checked(stroops))));
    }

    ReviewWriter flags(Flags set, String label, long flags) {
        text(label, AppFormat.flags(set, flags) + " (" + flags + ")");
        return set.hasUnknown(flags) ? willFail("it uses flags that do not exist") : this;
    }

    private long checked(long stroops) {
        if (stroops < 0) {
            willFail("an amount is negative");
        }
        return stroops;
    }

    ReviewWriter asset(String label, Asset asset) {
        return text(label, asset.code()).issuer(asset);
    }

    private ReviewWriter issuer(Asset asset) {
        Address issuer = asset.issuer();
        if (issuer == null) {
            return this;
        }
        if (!Asset.isCode(asset.code())) {
            willFail("an asset code is not made of letters and digits");
        }

        return address("Issued by", issuer)
                .deviceNote(
                        "Outside a trustline the Ledger shows only seven characters of an issuer, which a forger can match.",
                        "The Ledger shows only seven characters of an issuer, which a forger can match.");
    }

    public ReviewWriter danger(String code, String message) {
        review.warn(DANGER, code, message);
        return this;
    }

    public ReviewWriter caution(String code, String message) {
        review.warn(CAUTION, code, message);
        return this;
    }

    ReviewWriter note(String code, String message) {
        review.warn(Warning.Severity.NOTE, code, message);
        return this;
    }

    ReviewWriter willFail(String reason) {
        return caution("will-fail", "The network will refuse this, because " + reason + ".");
    }

    /** A note that differs before version 6, where null means that there is nothing to say. */
    public ReviewWriter deviceNote(String note, @Nullable String onOlderApps) {
        String fitting = beforeSix ? onOlderApps : note;
        return fitting == null ? this : deviceNote(fitting);
    }

    public ReviewWriter deviceNote(String note) {
        if (shownOnDevice) {
            review.deviceNote(note);
        }
        return this;
    }
}
