package org.countersign.app.cli;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.countersign.app.core.DeviceChoice;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Wallet;
import org.countersign.ledger.Connector;
import org.countersign.ledger.DeviceException;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Explanation;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Model;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Port;
import org.countersign.ledger.Progress;
import org.countersign.ledger.Timing;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.jspecify.annotations.Nullable;

/** The device as a command uses it: each call waits, with progress on standard error. */
final class CommandDevice implements AutoCloseable {
    private final DeviceChoice choice;
    private final boolean mayQuitApps;
    private final Console console;
    private final Connector connector;
    private final DeviceService service;

    CommandDevice(DeviceChoice choice, boolean mayQuitApps, Console console) {
        this.choice = choice;
        this.mayQuitApps = mayQuitApps;
        this.console = console;
        connector = choice.connect(() -> DemoDevice.automatic(DemoApps.newest()));
        service = new DeviceService(connector, Timing.REAL, choice.lock());
        if (choice.kind() == DeviceChoice.Kind.DEMO) {
            console.note("Demo device: its keys are public and must never hold funds.");
        }
    }

    Map<Port, DeviceState> survey(List<LedgerApp> apps) {
        openOnDemo(apps);
        try {
            return await(service.survey(apps));
        } catch (DeviceException e) {
            // A Ledger that another program has taken is on the bus, but has no port.
            if (e.state().filter(DeviceState.InUse.class::isInstance).isEmpty()) {
                throw e;
            }
            return Map.of(new Port("", Model.UNKNOWN), new DeviceState.InUse());
        }
    }

    /** Reads keys, first picking the Ledger and opening the app as far as the options allow. */
    List<Account> read(Chain chain, List<KeySpec> keys) {
        return withApp(chain.keys().appsFor(keys.get(0)), () -> wallet(chain).read(keys, step -> {}));
    }

    /** The same for any task that needs no prompt. */
    <T> T withApp(List<LedgerApp> apps, Supplier<Operation<T>> task) {
        openOnDemo(apps);
        if (choice.kind() == DeviceChoice.Kind.USB && choice.number() > 0) {
            service.choose(survey(apps).keySet().stream()
                    .skip(choice.number() - 1L)
                    .findFirst()
                    .orElseThrow(() -> new DeviceException(new DeviceState.Absent())));
        }
        try {
            return await(task.get());
        } catch (DeviceException e) {
            DeviceState state = e.state().orElseThrow(() -> e);
            if (!(state instanceof DeviceState.Dashboard) && !(state instanceof DeviceState.OtherApp && mayQuitApps)) {
                throw withOption(e, state);
            }
            console.note("Opening the " + apps.get(0).name() + " app.");
            await(service.openApp(apps, this::report));
            return await(task.get());
        }
    }

    private DeviceException withOption(DeviceException e, DeviceState state) {
        Explanation words = e.explanation();
        if (state instanceof DeviceState.Several) {
            return new DeviceException(
                    words.code(),
                    words.cause(),
                    "List them with 'countersign devices' and pick one with --device usb:N.");
        }
        if (state instanceof DeviceState.OtherApp) {
            return new DeviceException(words.code(), words.cause(), words.nextStep() + " Or add --open-app.");
        }
        if (state instanceof DeviceState.Absent && choice.kind() == DeviceChoice.Kind.SPECULOS) {
            return new DeviceException(
                    words.code(),
                    "No emulator answers on port " + choice.number() + ".",
                    "Start Speculos with that --apdu-port.");
        }
        return e;
    }

    /** The device as it was last found, if it was ready. */
    DeviceState.@Nullable Ready ready() {
        return service.state() instanceof DeviceState.Ready ready ? ready : null;
    }

    <T> T run(Chain chain, BiFunction<Wallet, Consumer<Progress>, Operation<T>> task) {
        return await(task.apply(wallet(chain), this::report));
    }

    <T> T run(Function<Consumer<Progress>, Operation<T>> task) {
        return await(task.apply(this::report));
    }

    DeviceService service() {
        return service;
    }

    private Wallet wallet(Chain chain) {
        return new Wallet(service, chain);
    }

    private void openOnDemo(List<LedgerApp> apps) {
        if (connector instanceof DemoDevice demo) {
            demo.openApp(apps.get(0).name());
        }
    }

    private void report(Progress progress) {
        if (progress instanceof Progress.Step step) {
            console.note("Sending part " + (step.done() + 1) + " of " + step.total() + ".");
        } else if (progress instanceof Progress.Confirming) {
            console.note("Check and confirm on your Ledger.");
        }
    }

    private static <T> T await(Operation<T> operation) {
        Outcome<T> outcome = operation.outcome().join();
        if (outcome instanceof Outcome.Done<T> done) {
            return done.value();
        }
        throw outcome instanceof Outcome.Failed<T> failed ? failed.cause() : new Exit.Rejected();
    }

    @Override
    public void close() {
        service.close();
    }
}
