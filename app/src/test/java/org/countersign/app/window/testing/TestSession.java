package org.countersign.app.window.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.countersign.app.core.Workspace;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Nodes;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.testing.FakeNode;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.Exchange;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.countersign.chains.Wallet;
import org.countersign.chains.registry.Chains;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Timing;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * All that a view-model can be given, with no JavaFX toolkit: a store of its own, the demo device on its dashboard, and
 * executors that run only when the test steps them. The test's thread plays the UI thread. Declare it as a field with
 * {@code @RegisterExtension}.
 */
public final class TestSession implements AfterEachCallback {
    public static final Instant NOW = Instant.parse("2026-01-15T12:00:00Z");

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** Looks often, but never takes a busy computer for a silent device. */
    private static final Timing TIMING =
            new Timing(Duration.ofMillis(5), Duration.ofMillis(10), Duration.ofSeconds(2), PATIENCE, PATIENCE);

    private final Semaphore news = new Semaphore(0);

    public final SteppedExecutor ui = new SteppedExecutor(news::release);
    public final SteppedExecutor worker = new SteppedExecutor(news::release);
    public final SteppedExecutor network = new SteppedExecutor(news::release);
    public final Background background = new Background(ui, worker, network);
    public final Texts texts = new Texts();
    public final Notices notices = new Notices(texts);
    public final RecordingNavigator navigator = new RecordingNavigator();
    public final FakeDesktop desktop = new FakeDesktop();
    public final Exchange exchange = new Exchange(desktop, background, notices);
    public final Path folder = newFolder();
    public final Workspace workspace = new Workspace(
            folder,
            true,
            Clock.fixed(NOW, ZoneOffset.UTC),
            notice -> ui.execute(() -> notices.problem(notice.message())));
    public final Chains chains = workspace.chains();
    public final Records records = new Records(workspace, background, notices);
    public final OnlineMode mode = new OnlineMode(workspace);
    public final DemoDevice demo = new DemoDevice(DemoApps.newest());
    public final DeviceService service = new DeviceService(demo, TIMING);
    public final DeviceViewModel device = new DeviceViewModel(service, chains, ui);

    private FakeNode node;

    public TestSession() {
        demo.watch(screen -> news.release());
    }

    private static Path newFolder() {
        try {
            return Files.createTempDirectory(Path.of("target"), "session").toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        service.close();
        workspace.close();
        if (node != null) {
            node.close();
        }
    }

    public ActivityViewModel newActivity() {
        return new ActivityViewModel(texts, ui, device.prompting());
    }

    /** Runs every waiting job, and those that follow from them. It does not wait for the device. */
    public void settle() {
        while (!(ui.isIdle() && worker.isIdle() && network.isIdle())) {
            ui.runAll();
            worker.runAll();
            network.runAll();
        }
    }

    /** Settles until something that the device brings about is so. */
    public void settleUntil(String what, BooleanSupplier condition) {
        await(what, () -> {
            settle();
            return condition.getAsBoolean();
        });
    }

    /** Runs nothing itself, and looks again whenever a job arrives or the device's screen changes. */
    public void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (!condition.getAsBoolean()) {
                if (!news.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                    throw new AssertionError("Never happened: " + what + ". Notices: " + noticeTexts());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while waiting for " + what, e);
        }
    }

    /** Opens an app on the device, and waits until the page that needs it has seen it and knows the wallet. */
    public void openApp(String name) {
        demo.openApp(name);
        settleUntil(
                "the " + name + " app",
                () -> device.readyDevice() != null
                        && device.readyDevice().app().equals(name)
                        && device.identity().get().isPresent());
    }

    public void awaitPrompt() {
        settleUntil("a prompt on the device", () -> demo.screen().asking());
    }

    /** Waits for the device's prompt, answers it, and waits for the operation's end. */
    public void answerPrompt(boolean approve) {
        awaitPrompt();
        demo.answer(approve);
        settleUntil("the end of the prompt", () -> !device.prompting().get());
    }

    /** Saves one of the demo wallet's accounts, as if it had been read from "Ledger 1". The device is left as it is. */
    public KnownAccount addAccount(String chainId, String networkId, int index, String name) {
        Chain chain = chains.byId(chainId);
        Network itsNetwork = chain.network(networkId);
        KeySpec key = chain.keys()
                .key(itsNetwork, chain.keys().paths(itsNetwork).get(0).at(index), null);
        DemoDevice twin = DemoDevice.automatic(DemoApps.newest());
        twin.openApp(chain.keys().appsFor(key).get(0).name());
        try (DeviceService reader = new DeviceService(twin, TIMING)) {
            List<Account> read = Devices.done(
                    new Wallet(reader, chain).read(List.of(key, DeviceViewModel.identityKey(chain)), step -> {}));
            String wallet = DeviceViewModel.fingerprint(read.get(1));
            workspace.store().accounts().nameWallet(chainId, wallet, "Ledger 1");
            return save(SavedAccount.of(chain, read.get(0), name, wallet));
        }
    }

    public KnownAccount watchAccount(String chainId, String networkId, String address, String name) {
        Chain chain = chains.byId(chainId);
        return save(SavedAccount.watched(chain, chain.network(networkId), address, name));
    }

    private KnownAccount save(SavedAccount account) {
        records.change(store -> store.accounts().add(List.of(account)), () -> {});
        settle();
        return records.find(account).orElseThrow();
    }

    /** Turns online mode on, with every service of every network pointed at the loopback node that it returns. */
    public FakeNode goOnline() {
        node = node != null ? node : new FakeNode();
        NodeSettings settings = new NodeSettings(workspace.store());
        for (Chain chain : chains.all()) {
            for (Network each : chain.networks()) {
                Nodes.of(chain)
                        .services(each)
                        .keySet()
                        .forEach(role -> settings.saveUrl(chain, each, role, node.url()));
            }
        }
        mode.set(true);
        return node;
    }

    /** Makes a file with this text the answer to the next "open" dialog. */
    public void chooseFile(String text) {
        try {
            desktop.chosen = List.of(Files.writeString(Files.createTempFile(folder, "chosen", ".txt"), text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes this file the answer to the next "save" dialog. */
    public Path chooseTarget(String name) {
        desktop.target = folder.resolve(name);
        return desktop.target;
    }

    public List<String> noticeTexts() {
        return notices.shown().stream().map(Notices.Notice::text).toList();
    }
}
