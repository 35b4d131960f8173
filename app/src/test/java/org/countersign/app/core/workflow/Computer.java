package org.countersign.app.core.workflow;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.countersign.app.core.Intake;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.UserFiles;
import org.countersign.app.online.ScriptedNode;
import org.countersign.app.online.Status;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.History;
import org.countersign.app.store.TransactionState;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Explanation;
import org.countersign.ledger.Timing;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;

/** A store, a clock that the test moves, the demo device with one chain's app, and a scripted node, with no front end. */
final class Computer implements AutoCloseable {
    final List<Explanation> notices = new ArrayList<>();
    final ScriptedNode node = new ScriptedNode();
    final Workspace workspace;
    final Journal journal;
    final Signing signing;
    final Sending sending;
    final Chain chain;
    final Network network;
    final Account account;

    private final DeviceService device;
    private Instant now = Instant.parse("2026-01-15T12:00:00Z");

    Computer(Path folder) {
        this(folder, "solar", "testnet");
    }

    Computer(Path folder, String chainId, String networkId) {
        InstantSource time = () -> now;
        workspace = new Workspace(folder, false, time.withZone(ZoneOffset.UTC), notices::add);
        chain = workspace.chains().byId(chainId);
        network = chain.network(networkId);
        DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
        demo.openApp(chain.name());
        device = new DeviceService(demo, Timing.REAL);
        journal = new Journal(workspace);
        signing = new Signing(workspace, device);
        sending = new Sending(workspace, () -> node.online(workspace));
        account = account(0);
    }

    Account account(int index) {
        KeySpec key =
                chain.keys().key(network, chain.keys().paths(network).get(0).at(index), null);
        return Devices.done(new Wallet(device, chain).read(List.of(key), step -> {}))
                .get(0);
    }

    static List<TransactionState> states(Batch batch) {
        return batch.items().stream().map(Batch.Item::state).toList();
    }

    void pass(Duration time) {
        now = now.plus(time);
    }

    /** A Solar transfer for each number, with that nonce and of that many coins. */
    Batch transfers(int... numbers) {
        Form form = chain.forms(network).get(0);
        return Batch.toSign(
                IntStream.of(numbers)
                        .mapToObj(number -> Values.of(Map.of(
                                "payments.0.to",
                                FakeSolar.RECIPIENT,
                                "payments.0.amount",
                                "" + number,
                                "nonce",
                                "" + number)))
                        .flatMap(values -> form.compose(values, account, null).stream())
                        .map(request -> new Intake.Unsigned(chain, request, null))
                        .toList(),
                true);
    }

    Reviewed reviewNext(Batch batch) {
        return signing.review(batch.next().orElseThrow(), new Viewpoint(account, null));
    }

    Batch signNext(Batch batch) {
        return signNext(batch, account);
    }

    Batch signNext(Batch batch, Account signer) {
        Reviewed reviewed = signing.review(batch.next().orElseThrow(), new Viewpoint(signer, null));
        return signing.save(batch, reviewed, Devices.done(signing.sign(reviewed, step -> {})));
    }

    Batch signed(int... numbers) {
        Batch batch = transfers(numbers);
        while (batch.next().isPresent()) {
            batch = signNext(batch);
        }
        return batch;
    }

    Intake intake(String file) {
        return new Intake(workspace.chains(), UserFiles.text(file), null, null);
    }

    /** As a signed file is opened. */
    Batch open(String file) {
        return journal.open(intake(file).checked(Values.NONE), Values.NONE);
    }

    Sending.Result send(Batch batch) {
        return sending.send(batch, Duration.ZERO, Sending.Listener.NONE);
    }

    Sending.Result lookUp(Batch batch, Status answer) {
        node.onLookUp = signed -> answer;
        return sending.lookUp(batch, Sending.Listener.NONE);
    }

    /** Oldest first. */
    List<History.Entry> history() {
        return workspace.store().history().searchAll("", List.of()).stream()
                .sorted(Comparator.comparing(History.Entry::id))
                .toList();
    }

    List<TransactionState> savedStates() {
        return history().stream().map(entry -> entry.standing().state()).toList();
    }

    @Override
    public void close() {
        device.close();
        workspace.close();
    }
}
