package org.countersign.app.window;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.countersign.app.core.Launch;
import org.countersign.app.core.Workspace;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.window.session.Role;
import org.countersign.ledger.Connector;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Explanation;
import org.countersign.ledger.Timing;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.jspecify.annotations.Nullable;

/** Everything behind the window that needs no JavaFX, so that it can start while the toolkit does. */
final class Backend implements AutoCloseable {
    final Launch launch;
    final Workspace workspace;
    final DeviceService device;
    final @Nullable DemoDevice demo;
    final ExecutorService worker = Executors.newSingleThreadExecutor(daemon("worker"));
    final ExecutorService network = Executors.newCachedThreadPool(daemon("network"));
    final boolean dark;
    final boolean online;
    final Optional<Role> role;

    private final List<Explanation> unheard = new ArrayList<>();
    private Consumer<Explanation> listener = unheard::add;

    /** The cable stands between the service and the device, for tests to interfere with. */
    Backend(Launch launch, UnaryOperator<Connector> cable, Timing timing) {
        this.launch = launch;
        workspace = new Workspace(launch.dataFolder(), launch.device().isPractice(), Clock.systemUTC(), this::hear);
        Connector connector = launch.device().connect(() -> new DemoDevice(DemoApps.newest()));
        demo = connector instanceof DemoDevice drawn ? drawn : null;
        if (demo != null) {
            demo.openApp(demo.appNames().get(0));
        }
        device = new DeviceService(
                cable.apply(connector), timing, launch.device().lock());
        dark = workspace.store().setting(Theme.SETTING).filter("dark"::equals).isPresent();
        online = new NodeSettings(workspace.store()).isOnline();
        role = Role.savedIn(workspace.store());
    }

    private static ThreadFactory daemon(String name) {
        return job -> {
            Thread thread = new Thread(job, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    private synchronized void hear(Explanation notice) {
        listener.accept(notice);
    }

    /** The listener also hears what went wrong before there was a window. */
    synchronized void onNotice(Consumer<Explanation> newListener) {
        listener = newListener;
        unheard.forEach(listener);
        unheard.clear();
    }

    /** Lets a write that is under way finish. */
    @Override
    public void close() {
        device.close();
        network.shutdownNow();
        worker.shutdown();
        try {
            worker.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        workspace.close();
    }
}
