package org.countersign.chains.stellar.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.review.Review;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.review.ReviewWriter;
import org.countersign.chains.stellar.screens.AppLimits;
import org.countersign.chains.stellar.screens.DisplaySetting;
import org.countersign.chains.stellar.screens.Prediction;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Session;
import org.jspecify.annotations.Nullable;

/** What a transaction, an authorization and a message share: one Ed25519 signature over a digest. */
abstract class StellarRequest implements Request {
    /** Too large, unreadable, or not to be shown, across the app's versions. */
    private static final Set<Integer> CANNOT_SHOW = Set.of(0xb004, 0xb005, 0x6125, 0x6126, 0x6c24, 0x6c25);

    private static final int UNKNOWN_INSTRUCTION = 0x6d00;

    private final SigningCommand command;
    private final StellarNetwork network;
    private final byte[] payload;
    private final byte[] digest;

    /** The digest is of the prefix, which the app adds by itself, and the payload. */
    StellarRequest(SigningCommand command, StellarNetwork network, String prefix, byte[] payload) {
        this.command = command;
        this.network = network;
        this.payload = payload;
        this.digest = Hashes.sha256(prefix.getBytes(US_ASCII), payload);
    }

    abstract Prediction onDevice(@Nullable Account signer, Set<DisplaySetting> settings);

    /** Adds every field, effect and warning, and returns the words that go around the headline. */
    abstract UnaryOperator<String> explain(ReviewWriter out, @Nullable Account signer);

    abstract boolean needsBlindSigning();

    int operations() {
        return 0;
    }

    static Address keyOf(Account account) {
        return Address.parse(account.address()).base();
    }

    final SigningCommand command() {
        return command;
    }

    final StellarNetwork stellarNetwork() {
        return network;
    }

    final int size() {
        return payload.length;
    }

    public final byte[] digest() {
        return digest.clone();
    }

    @Override
    public final Network network() {
        return network.network();
    }

    @Override
    public final byte[] payload() {
        return payload.clone();
    }

    @Override
    public final Review review(Viewpoint viewpoint) {
        AppLimits limits = AppLimits.assumed(viewpoint.device());
        Optional<String> obstacle = limits.foreseenObstacle(load(viewpoint.signer()));
        ReviewWriter out = new ReviewWriter(network, obstacle.isEmpty());
        UnaryOperator<String> frame = explain(out, viewpoint.signer());
        if (obstacle.isPresent()) {
            out.caution(NEEDS_HASH_SIGNING, obstacle.get() + " It can sign only the hash, if you choose that.");
            HashRequest.show(out, digest, limits);
        } else {
            predictScreens(out, viewpoint.signer(), limits);
        }
        return out.review().buildFramed(frame);
    }

    private AppLimits.Load load(@Nullable Account signer) {
        return new AppLimits.Load(
                size(),
                operations(),
                command == SigningCommand.MESSAGE,
                needsBlindSigning(),
                () -> onDevice(signer, Set.of()).verdict());
    }

    private void predictScreens(ReviewWriter out, @Nullable Account signer, AppLimits limits) {
        Prediction shown = onDevice(signer, Set.of());
        out.review().screens(shown.rows());
        if (limits.version().major() != 6 || limits.version().minor() != 0) {
            out.deviceNote("These are the rows of the Stellar app 6.0.0. Version " + limits.version()
                    + " may word and order them differently.");
        } else if (onDevice(signer, EnumSet.allOf(DisplaySetting.class)).verdict() != shown.verdict()) {
            out.deviceNote(
                    "This nearly fills the Stellar app's memory. If the app quits, turn off the extra rows in its settings.");
        }
        if (needsBlindSigning() && !limits.isBeforeSix()) {
            out.deviceNote(
                    "The Stellar app needs its Blind Signing setting on for this, and warns of that before it shows the rows.");
        }
    }

    @Override
    public final byte[] send(Session session, Account signer) {
        StellarCommands app = new StellarCommands(session);
        StellarCommands.Configuration configuration = app.configuration();
        Optional<String> obstacle = configuration.limits().obstacle(load(signer));
        if (obstacle.isPresent()) {
            throw needsHashSigning(obstacle.get());
        }
        if (needsBlindSigning() && !configuration.limits().isBeforeSix()) {
            configuration.requireBlindSigning();
        }
        try {
            return app.sign(command, signer.key().path(), payload);
        } catch (DeviceException e) {
            int status = e.reply().map(Reply::status).orElse(Reply.OK);
            if (status == UNKNOWN_INSTRUCTION && command != SigningCommand.TRANSACTION) {
                throw needsHashSigning("This version of the Stellar app does not know such a request.");
            }
            throw CANNOT_SHOW.contains(status)
                    ? needsHashSigning(e.explanation().cause())
                    : e;
        }
    }

    private static InputException needsHashSigning(String cause) {
        return new InputException(
                NEEDS_HASH_SIGNING,
                cause,
                "It is safer to ask for smaller parts, or to update the app. The Ledger can sign the hash alone, with Blind Signing on, but then shows nothing of what it means.");
    }

    @Override
    public final boolean verifies(Account signer, byte[] signature) {
        return Ed25519.verify(signer.publicKeyBytes(), digest, signature);
    }

    @Override
    public final Optional<Request> byHash() {
        return Optional.of(new HashRequest(this));
    }
}
