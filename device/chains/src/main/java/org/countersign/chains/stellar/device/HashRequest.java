package org.countersign.chains.stellar.device;

import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.review.ReviewWriter;
import org.countersign.chains.stellar.screens.AppLimits;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Session;
import org.jspecify.annotations.Nullable;

/** A request that was decoded in full, of which the Ledger gets only the digest. The signature is the same. */
record HashRequest(StellarRequest decoded) implements Request {
    /** Adds the hash to our rows and to the Ledger's. */
    static void show(ReviewWriter out, byte[] digest, DeviceState.@Nullable Ready device) {
        AppLimits limits = AppLimits.assumed(device);
        HexFormat onDevice = limits.spellsHashInCapitals() ? HexFormat.of().withUpperCase() : HexFormat.of();
        boolean touch = device != null && device.model().hasTouchScreen();
        out.code("Hash to compare", HexFormat.of().formatHex(digest))
                .review()
                .screens(
                        List.of(new Row("Hash", onDevice.formatHex(digest)).onPage(touch ? TouchScreen.FIRST_PAGE : 0)))
                .deviceNote("The Ledger shows the hash and nothing else, after a warning about blind signing.");
        limits.hashSetting()
                .ifPresent(setting -> out.review()
                        .deviceNote("The Stellar app signs a hash only with its " + setting + " setting on."));
    }

    @Override
    public Network network() {
        return decoded.network();
    }

    @Override
    public byte[] payload() {
        return decoded.digest();
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        ReviewWriter out = new ReviewWriter(decoded.stellarNetwork(), false)
                .danger(
                        "hash-signing",
                        "The Ledger will show only the hash " + HexFormat.of().formatHex(payload())
                                + ", so you rely on this computer for what it means. Compare every character, best with the same review on a second computer.");
        UnaryOperator<String> frame = decoded.explain(out, viewpoint.signer());
        show(out, payload(), viewpoint.device());
        return out.review().buildFramed(frame);
    }

    @Override
    public String unsigned() {
        return decoded.unsigned();
    }

    @Override
    public void checkSigner(Account signer) {
        decoded.checkSigner(signer);
    }

    @Override
    public byte[] send(Session session, Account signer) {
        StellarCommands app = new StellarCommands(session);
        app.configuration().requireBlindSigning();
        return app.sign(SigningCommand.HASH, signer.key().path(), payload());
    }

    @Override
    public boolean verifies(Account signer, byte[] signature) {
        return decoded.verifies(signer, signature);
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return decoded.attach(signer, signature);
    }
}
