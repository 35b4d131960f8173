package org.countersign.chains.stellar.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.EnumSet;
import java.util.List;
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
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.display.Unseen;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.review.ReviewWriter;
import org.countersign.chains.stellar.screens.AppLimits;
import org.countersign.chains.stellar.screens.DisplaySetting;
import org.countersign.chains.stellar.screens.Prediction;
import org.countersign.chains.stellar.screens.Version5;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Session;
import org.countersign.ledger.Version;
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

    abstract Prediction onVersion5(@Nullable Account signer);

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
        Optional<String> obstacle = limits.foreseenObstacle(load(viewpoint.signer(), limits));
        ReviewWriter out = new ReviewWriter(network, obstacle.isEmpty(), limits.isBeforeSix());
        UnaryOperator<String> frame = explain(out, viewpoint.signer());
        if (obstacle.isPresent()) {
            out.caution(NEEDS_HASH_SIGNING, obstacle.get() + " It can sign only the hash, if you choose that.");
            HashRequest.show(out, digest, viewpoint.device());
        } else {
            predictScreens(out, viewpoint, limits);
        }
        return out.review().buildFramed(frame);
    }

    private AppLimits.Load load(@Nullable Account signer, AppLimits limits) {
        return new AppLimits.Load(
                size(),
                operations(),
                command == SigningCommand.MESSAGE,
                needsBlindSigning(),
                () -> verdict(signer, limits));
    }

    /** The host cannot read the display settings, so memory is judged with all of them on. */
    private Prediction.Verdict verdict(@Nullable Account signer, AppLimits limits) {
        if (limits.isBeforeSix()) {
            return onVersion5(signer).verdict();
        }
        Prediction fullest = onDevice(signer, EnumSet.allOf(DisplaySetting.class));
        return fullest.isTooTight() ? Prediction.Verdict.OUT_OF_MEMORY : fullest.verdict();
    }

    private void predictScreens(ReviewWriter out, Viewpoint viewpoint, AppLimits limits) {
        boolean old = limits.isBeforeSix();
        Prediction shown = old ? onVersion5(viewpoint.signer()) : onDevice(viewpoint.signer(), Set.of());
        DeviceState.Ready device = viewpoint.device();
        List<Row> rows = TouchScreen.byCharacter(shown.rows());
        if (device != null && device.model().hasTouchScreen()) {
            TouchScreen.of(device.model()).show(old ? Version5.groups(rows) : List.of(rows), out.review());
        } else {
            out.review().screens(shown.rows());
        }
        Unseen.danger(
                        device,
                        AppLimits.MODELS,
                        model -> Unseen.endsOf(rows, model, "Ask for a shorter one, or sign it on a Nano."))
                .ifPresent(out.review()::warn);
        if (!shown.unseen().isEmpty()) {
            out.danger(
                    Unseen.CODE,
                    "The Stellar app " + limits.version() + " signs this unseen: " + String.join("; ", shown.unseen())
                            + ". Version 6 of the app shows it.");
        }
        Version known = old ? Version5.VERSION : AppLimits.SIX;
        if (limits.version().major() != known.major() || limits.version().minor() != known.minor()) {
            out.deviceNote("These are the rows of the Stellar app " + known + ". Version " + limits.version()
                    + " may word and order them differently.");
        }
        if (needsBlindSigning()) {
            out.deviceNote(
                    "The Stellar app needs its Blind Signing setting on for this, and warns of that before it shows the rows.",
                    "Before it shows a call of a contract that it does not know, the Ledger warns that it cannot be trusted.");
        }
    }

    @Override
    public final byte[] send(Session session, Account signer) {
        StellarCommands app = new StellarCommands(session);
        StellarCommands.Configuration configuration = app.configuration();
        AppLimits.Load load = load(signer, configuration.limits());
        String advice = configuration.limits().advice(load);
        Optional<String> obstacle = configuration.limits().obstacle(load);
        if (obstacle.isPresent()) {
            throw new InputException(NEEDS_HASH_SIGNING, obstacle.get(), advice);
        }
        if (needsBlindSigning() && !configuration.limits().isBeforeSix()) {
            configuration.requireBlindSigning();
        }
        try {
            return app.sign(command, signer.key().path(), payload);
        } catch (DeviceException e) {
            int status = e.reply().map(Reply::status).orElse(Reply.OK);
            if (status == UNKNOWN_INSTRUCTION && command != SigningCommand.TRANSACTION) {
                throw new InputException(
                        NEEDS_HASH_SIGNING, "This version of the Stellar app does not know such a request.", advice);
            }
            throw CANNOT_SHOW.contains(status)
                    ? new InputException(NEEDS_HASH_SIGNING, e.explanation().cause(), advice)
                    : e;
        }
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
