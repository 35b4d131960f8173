package org.countersign.simulator;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.countersign.chains.review.Row;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.Connector;
import org.countersign.ledger.Model;
import org.countersign.ledger.Port;
import org.countersign.ledger.Reply;
import org.countersign.ledger.Transport;
import org.jspecify.annotations.Nullable;

/** A Nano S Plus or a Flex in software. The host reaches it as a {@link Connector}; its user works the other public methods, from any thread. */
public final class DemoDevice implements Connector {
    public static final List<Model> MODELS = List.of(Model.NANO_S_PLUS, Model.FLEX);

    private static final int LOCKED = 0x5515;
    private static final long PASSING_NOTICE_MILLIS = 1500;

    /** Who answers the prompts. */
    public enum User {
        PERSON,
        APPROVES,
        REJECTS
    }

    private final List<InstalledApp> installed;
    private final BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>();
    private final Hardware hardware = new Lent();
    private Consumer<DemoScreen> listener = screen -> {};
    private Model model = Model.NANO_S_PLUS;
    private User user = User.PERSON;
    private String passphrase = "";
    private @Nullable Seed seed;
    private boolean plugged = true;
    private boolean locked;
    private boolean blindSigning;
    /** Counts appearances on the bus; a transport from an earlier one is dead. */
    private int enumeration;

    private @Nullable InstalledApp running;
    private @Nullable DemoApp app;
    private @Nullable Response onScreen;

    public DemoDevice(List<InstalledApp> installed) {
        this.installed = installed;
    }

    /** One that approves everything and has blind signing on. */
    public static DemoDevice automatic(List<InstalledApp> installed) {
        DemoDevice device = new DemoDevice(installed);
        device.setUser(User.APPROVES);
        device.setBlindSigning(true);
        return device;
    }

    public List<String> appNames() {
        return installed.stream().map(InstalledApp::name).toList();
    }

    /** Those of its apps that exist for this model. */
    public List<InstalledApp> appsOn(Model wanted) {
        return installed.stream()
                .filter(each -> each.forTouchScreens() || !wanted.hasTouchScreen())
                .toList();
    }

    /** Swaps it for one of {@link #MODELS} that holds the same keys and, if it can, runs the same app. */
    public synchronized void setModel(Model newModel) {
        if (!MODELS.contains(newModel)) {
            throw new IllegalArgumentException("The demo device cannot be a " + newModel.label());
        }
        if (newModel != model) {
            model = newModel;
            replies.clear();
            start(running != null && appsOn(model).contains(running) ? running : null);
        }
    }

    /** The listener hears of the screen now and at each change, on whichever thread made it. */
    public synchronized void watch(Consumer<DemoScreen> newListener) {
        listener = newListener;
        changed();
    }

    public synchronized DemoScreen screen() {
        List<Row> pages = List.of();
        if (onScreen instanceof Response.Prompt prompt) {
            pages = prompt.screens();
        } else if (onScreen instanceof Response.Notice notice) {
            pages = List.of(notice.screen());
        }
        return new DemoScreen(
                plugged,
                locked,
                blindSigning,
                running == null ? null : running.name(),
                pages,
                onScreen instanceof Response.Prompt,
                model);
    }

    public synchronized void setUser(User newUser) {
        user = newUser;
    }

    public synchronized void setBlindSigning(boolean on) {
        blindSigning = on;
        changed();
    }

    /** Any passphrase but the empty one makes it another wallet. */
    public synchronized void setPassphrase(String newPassphrase) {
        passphrase = newPassphrase;
        seed = null;
    }

    /** Like a real one, it comes back on its dashboard. */
    public synchronized void setPlugged(boolean on) {
        if (on != plugged) {
            plugged = on;
            replies.clear();
            start(null);
        }
    }

    public synchronized void setLocked(boolean on) {
        if (on && onScreen instanceof Response.Prompt) {
            replies.add(Reply.of(LOCKED).bytes());
        }
        onScreen = on ? null : onScreen;
        locked = on;
        changed();
    }

    /** Opens an app by name, or the dashboard for null. An app that is already open stays as it is. */
    public synchronized void openApp(@Nullable String name) {
        if (!Objects.equals(name, running == null ? null : running.name())) {
            replies.clear();
            start(appsOn(model).stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElse(null));
        }
    }

    /** Answers the prompt, or dismisses the notice, that is on screen. */
    public synchronized void answer(boolean approve) {
        Response shown = onScreen;
        onScreen = null;
        if (shown instanceof Response.Prompt prompt) {
            carryOut((approve ? prompt.approved() : prompt.rejected()).get());
        }
        changed();
    }

    @Override
    public synchronized List<Port> list() {
        return plugged ? List.of(new Port("demo-" + enumeration, model)) : List.of();
    }

    @Override
    public synchronized Transport open(Port port) {
        int opened = enumeration;
        return new DemoCable(replies, () -> isStill(opened), this::receive);
    }

    private synchronized boolean isStill(int opened) {
        return plugged && enumeration == opened;
    }

    private synchronized void receive(byte[] bytes) {
        Optional<Apdu> command = Apdu.parse(bytes);
        if (locked) {
            replies.add(Reply.of(LOCKED).bytes());
        } else if (onScreen instanceof Response.Prompt && app != null) {
            command.filter(each -> !DemoSystem.handles(each))
                    .flatMap(app::interrupt)
                    .ifPresent(reply -> {
                        onScreen = null;
                        carryOut(new Response.Answer(reply));
                    });
        } else if (onScreen == null) {
            carryOut(dispatch(bytes, command));
        }
    }

    private Response dispatch(byte[] bytes, Optional<Apdu> command) {
        if (command.isEmpty() || (bytes.length == 4 && app != null && !app.takesFourByteCommands())) {
            return app == null ? Response.status(0x6700) : new Response.Answer(app.malformed(bytes));
        }
        return app == null || DemoSystem.handles(command.get())
                ? new DemoSystem(appsOn(model), model, this::switchAfterReply).handle(command.get(), running)
                : app.handle(command.get());
    }

    private void carryOut(Response response) {
        if (response instanceof Response.Answer answer) {
            replies.add(answer.reply().bytes());
        } else if (response instanceof Response.Crash) {
            start(null);
        } else if (!(response instanceof Response.Silence)) {
            show(response);
        }
        changed();
    }

    private void show(Response response) {
        onScreen = response;
        if (response instanceof Response.Notice notice) {
            Optional.ofNullable(notice.reply()).ifPresent(reply -> replies.add(reply.bytes()));
            if (notice.passing() && user == User.PERSON) {
                CompletableFuture.delayedExecutor(PASSING_NOTICE_MILLIS, TimeUnit.MILLISECONDS)
                        .execute(() -> pass(notice));
            }
        }
        if (user != User.PERSON) {
            changed();
            answer(user == User.APPROVES);
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal notice shown since then gets its own time.
    private synchronized void pass(Response notice) {
        if (onScreen == notice) {
            answer(true);
        }
    }

    private Response switchAfterReply(@Nullable InstalledApp next) {
        replies.add(Reply.of(Reply.OK).bytes());
        start(next);
        return new Response.Silence();
    }

    private void start(@Nullable InstalledApp next) {
        running = next;
        app = next == null ? null : next.start().apply(hardware);
        onScreen = null;
        enumeration++;
        changed();
    }

    private void changed() {
        listener.accept(screen());
    }

    private final class Lent implements Hardware {
        @Override
        public Seed seed() {
            if (seed == null) {
                seed = new Seed(passphrase);
            }
            return seed;
        }

        @Override
        public boolean blindSigning() {
            return blindSigning;
        }

        @Override
        public Model model() {
            return model;
        }
    }
}
