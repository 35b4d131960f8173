package org.countersign.app.window.open;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Subscription;
import org.countersign.app.core.ChainWords;
import org.countersign.app.core.Intake;
import org.countersign.app.window.form.FormViewModel;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.BinaryCodes;
import org.countersign.chains.text.Input;
import org.jspecify.annotations.Nullable;

/** Takes any input, and asks for the chain, the network or an option only when the input does not tell. */
final class OpenViewModel {
    final StringProperty text = new SimpleStringProperty("");
    final StringProperty error = new SimpleStringProperty("");
    final StringProperty source = new SimpleStringProperty("");
    final ObjectProperty<Chain> chain = new SimpleObjectProperty<>();
    final ObjectProperty<Network> network = new SimpleObjectProperty<>();
    final ObservableList<Network> networks = FXCollections.observableArrayList();
    final ObjectProperty<FormViewModel> options = new SimpleObjectProperty<>();
    final BooleanProperty asking = new SimpleBooleanProperty();
    final BooleanProperty working = new SimpleBooleanProperty();

    private final Chains chains;
    private final Sorter sorter;
    private final Background background;
    private final Texts texts;
    private @Nullable Supplier<byte[]> held;
    /** The frames of an animated QR code that have been opened so far. */
    private String frames = "";

    private int attempts;
    private boolean active;

    OpenViewModel(Chains chains, Sorter sorter, Background background, Texts texts) {
        this.chains = chains;
        this.sorter = sorter;
        this.background = background;
        this.texts = texts;
        text.subscribe((before, typed) -> reset());
        chain.subscribe((before, chosen) -> {
            network.set(null);
            networks.setAll(chosen == null ? List.of() : chosen.networks());
            options.set(chosen == null ? null : new FormViewModel(chosen.readOptions(), ChainWords.of(chosen), texts));
        });
    }

    Subscription enter() {
        active = true;
        return () -> active = false;
    }

    /** Choices made for one input never carry over to the next: an envelope must not inherit a network. */
    private void reset() {
        held = null;
        source.set("");
        error.set("");
        asking.set(false);
        chain.set(null);
    }

    void open(Supplier<byte[]> content, @Nullable String chainId, @Nullable String networkId) {
        text.set("");
        reset();
        held = content;
        source.set(texts.get("open.held"));
        if (chainId != null) {
            chain.set(chains.byId(chainId));
            network.set(networkId == null ? null : chain.get().network(networkId));
        }
        proceed(false);
    }

    /** What has been read and passed on is not still being read when the user comes back. */
    private void letGoOfHeld() {
        if (held != null) {
            reset();
        }
    }

    private void describeHeld() {
        if (held != null && asking.get()) {
            source.set(texts.get("open.needsAnswers"));
        } else if (held != null) {
            held = null;
            source.set("");
            chain.set(null);
        }
    }

    /** With {@code checkOnly}, something that could take another signature is verified as it is. */
    void proceed(boolean checkOnly) {
        String typed = text.get();
        Supplier<byte[]> source = held != null ? held : () -> typed.getBytes(UTF_8);
        String chainId = chain.get() == null ? null : chain.get().id();
        String networkId = network.get() == null ? null : network.get().id();
        Supplier<Values> values =
                options.get() == null ? () -> Values.NONE : options.get().snapshot();
        List<KnownAccount> accounts = sorter.accounts();
        AtomicReference<@Nullable Chain> detected = new AtomicReference<>();
        String earlierFrames = frames;
        AtomicReference<String> scanned = new AtomicReference<>("");
        int attempt = ++attempts;
        error.set("");
        working.set(true);
        background.online(
                () -> {
                    byte[] content = withFrames(source.get(), earlierFrames, scanned);
                    return (chainId == null ? sorter.other(content, accounts) : Optional.<Runnable>empty())
                            .orElseGet(() -> {
                                Intake intake = new Intake(chains, content, chainId, networkId);
                                detected.set(intake.chain());
                                return sorter.transactions(intake, values.get(), checkOnly);
                            });
                },
                action -> ended(attempt, () -> {
                    frames = "";
                    letGoOfHeld();
                    action.run();
                }),
                failure -> ended(attempt, () -> {
                    keepFrames(failure, requireNonNull(scanned.get()));
                    if (failure instanceof InputException refusal && !frames.isEmpty()) {
                        this.source.set(texts.get(
                                "open.moreFrames", refusal.explanation().cause()));
                    } else {
                        ask(failure, detected.get());
                        describeHeld();
                    }
                }));
    }

    /** A frame of an animated QR code joins those that were opened before it. */
    private static byte[] withFrames(byte[] content, String earlier, AtomicReference<String> scanned) {
        Input input = Intake.inputOf(content);
        if (!BinaryCodes.areIn(input)) {
            return content;
        }
        String all = earlier + "\n" + input.text();
        scanned.set(all);
        return all.getBytes(UTF_8);
    }

    /** Frames wait for the rest. Once they are complete they are what is held, since an option may still be asked for. */
    private void keepFrames(Throwable failure, String scanned) {
        boolean incomplete = failure instanceof InputException refusal
                && refusal.explanation().code().equals(BinaryCodes.INCOMPLETE);
        frames = incomplete ? scanned : "";
        if (!scanned.isEmpty() && held != null) {
            held = () -> scanned.getBytes(UTF_8);
        }
    }

    private void ended(int attempt, Runnable action) {
        if (attempt == attempts) {
            working.set(false);
            if (active) {
                action.run();
            }
        }
    }

    private void ask(Throwable failure, @Nullable Chain detected) {
        if (failure instanceof InputException refusal
                && refusal.explanation().code().equals("secret")) {
            text.set("");
            reset();
        } else if (failure instanceof InputException refusal && (refusal.field().isPresent() || detected != null)) {
            if (chain.get() == null) {
                chain.set(detected);
            }
            asking.set(asking.get()
                    || refusal.field().isPresent()
                    || refusal.explanation().code().equals("wrong-network"));
        }
        error.set(
                options.get() == null || !asking.get()
                        ? texts.failure(failure)
                        : options.get().place(failure));
    }
}
