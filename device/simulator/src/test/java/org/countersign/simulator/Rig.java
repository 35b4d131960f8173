package org.countersign.simulator;

import java.util.List;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Wallet;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.HidCable;
import org.countersign.ledger.Operation;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.testing.FaultyCable;

/** The demo device behind HID framing and a faulty cable, with one chain's app open. */
final class Rig implements AutoCloseable {
    final DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
    final FaultyCable cable = new FaultyCable(demo);
    final HidCable usb = new HidCable(cable);
    final DeviceService service = new DeviceService(usb, Devices.BRISK);
    final Wallet wallet;
    final String app;
    final Account account;
    private final byte[] keyRequest;

    Rig(Chain chain) {
        KeySpec key = chain.keys().key(chain.networks().get(0), null, null);
        app = chain.keys().appsFor(key).get(0).name();
        demo.openApp(app);
        wallet = new Wallet(service, chain);
        account = Devices.done(wallet.read(List.of(key), step -> {})).get(0);
        keyRequest = cable.commands().get(cable.commands().size() - 1);
    }

    /** The command that read the account's key, such as another wallet program sends. */
    byte[] keyRequest() {
        return keyRequest;
    }

    Operation<Signed> sign(Request request) {
        return wallet.sign(request, account, step -> {});
    }

    /** The commands of one undisturbed signing. */
    List<byte[]> commandsOf(Request request) {
        cable.commands().clear();
        Devices.done(sign(request));
        return List.copyOf(cable.commands());
    }

    @Override
    public void close() {
        service.close();
    }
}
