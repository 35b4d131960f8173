package org.countersign.app.window.testing;

import java.util.Map;
import java.util.stream.IntStream;
import org.countersign.app.core.Intake;
import org.countersign.app.core.workflow.Batch;
import org.countersign.app.core.workflow.Reviewed;
import org.countersign.app.core.workflow.Signing;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Timing;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;

/** Transfers from the demo wallet's first testnet account, which is the one that the fake Solar node knows. */
public final class SolarRequests {
    private SolarRequests() {}

    /** One of 1 tSXP for each nonce. */
    public static Batch transfers(TestSession session, KnownAccount from, int... nonces) {
        Form form = from.chain().forms(from.account().network()).get(0);
        return Batch.toSign(
                IntStream.of(nonces)
                        .mapToObj(nonce -> Values.of(Map.of(
                                "payments.0.to", FakeSolar.RECIPIENT, "payments.0.amount", "1", "nonce", "" + nonce)))
                        .flatMap(values -> form.compose(values, from.account(), null).stream())
                        .map(request -> new Intake.Unsigned(from.chain(), request, null))
                        .toList(),
                session.workspace.isPractice());
    }

    /** The same, signed and saved. */
    public static Batch signed(TestSession session, int... nonces) {
        KnownAccount from = session.addAccount("solar", "testnet", 0, "Savings");
        Batch batch = transfers(session, from, nonces);
        DemoDevice twin = DemoDevice.automatic(DemoApps.newest());
        twin.openApp("Solar");
        try (DeviceService device = new DeviceService(twin, Timing.REAL)) {
            Signing signing = new Signing(session.workspace, device);
            while (batch.next().isPresent()) {
                Reviewed reviewed = signing.review(batch.next().orElseThrow(), new Viewpoint(from.account(), null));
                batch = batch.with(signing.save(reviewed, Devices.done(signing.sign(reviewed, step -> {}))));
            }
        }
        return batch;
    }
}
