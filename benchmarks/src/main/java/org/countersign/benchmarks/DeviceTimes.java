package org.countersign.benchmarks;

import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Request;
import org.countersign.chains.Wallet;
import org.countersign.ledger.Apdu;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Progress;
import org.countersign.ledger.Timing;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;

/** What the device service takes, on the demo device with the real timing. */
final class DeviceTimes {
    private static final int PLUG_INS = 25;

    private DeviceTimes() {}

    /** The slowest of many, each at another moment of the polling cycle. */
    static double worstPlugInMillis(Chain chain) throws InterruptedException {
        DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
        BlockingQueue<DeviceState> states = new LinkedBlockingQueue<>();
        double worst = 0;
        try (DeviceService service = new DeviceService(demo, Timing.REAL)) {
            service.watch(chain.keys().apps(), states::add);
            for (int round = 0; round < PLUG_INS; round++) {
                demo.setPlugged(false);
                await(states, DeviceState.Absent.class);
                Thread.sleep(round * 9L);
                long start = System.nanoTime();
                demo.setPlugged(true);
                demo.openApp(chain.keys().apps().get(0).name());
                await(states, DeviceState.Ready.class);
                worst = Math.max(worst, (System.nanoTime() - start) / 1e6);
            }
        }
        return worst;
    }

    private static void await(BlockingQueue<DeviceState> states, Class<? extends DeviceState> wanted)
            throws InterruptedException {
        DeviceState state;
        do {
            state = states.take();
        } while (!wanted.isInstance(state));
    }

    /** The commands that carry the chain's example, and the fewest that could. */
    static int[] chunks(Chain chain) {
        Request request = Samples.example(chain);
        KeySpec key = chain.keys().key(request.network(), null, null);
        DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
        demo.openApp(chain.keys().appsFor(key).get(0).name());
        AtomicInteger sent = new AtomicInteger(1);
        try (DeviceService service = new DeviceService(demo, Timing.REAL)) {
            Wallet wallet = new Wallet(service, chain);
            Account signer = ((Outcome.Done<List<Account>>)
                            wallet.read(List.of(key), step -> {}).outcome().join())
                    .value()
                    .get(0);
            wallet.sign(
                            request,
                            signer,
                            progress -> sent.set(progress instanceof Progress.Step step ? step.total() : sent.get()))
                    .outcome()
                    .join();
        }
        // Solar and Polkadot take the path in a command of its own; the others beside the payload.
        boolean pathApart = Set.of("solar", "polkadot").contains(chain.id());
        int bytes = request.payload().length + (pathApart ? 0 : key.path().counted().length);
        return new int[] {
            sent.get(), (pathApart ? 1 : 0) + Apdu.chunks(new byte[bytes]).size()
        };
    }
}
