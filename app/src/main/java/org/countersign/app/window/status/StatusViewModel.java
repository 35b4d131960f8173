package org.countersign.app.window.status;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.value.ObservableValue;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.Exchange;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.LedgerApp;
import org.countersign.ledger.Port;

/** Puts the Ledger's state into words, with the one action that helps. */
final class StatusViewModel {
    enum Light {
        OFF,
        WAITING,
        READY,
        TROUBLE
    }

    enum Action {
        NONE,
        OPEN_APP,
        COPY_FIX,
        CHANGE_DEVICE
    }

    /** {@code choices} are the Ledgers to pick from. */
    record Line(Light light, String headline, String nextStep, Action action, String actionLabel, List<Port> choices) {}

    private final DeviceViewModel device;
    private final ActivityViewModel activity;
    private final Chains chains;
    private final Records records;
    private final Exchange exchange;
    private final Texts texts;

    private final ObjectBinding<Line> line;

    StatusViewModel(
            DeviceViewModel device,
            ActivityViewModel activity,
            Chains chains,
            Records records,
            Exchange exchange,
            Texts texts) {
        this.device = device;
        this.activity = activity;
        this.chains = chains;
        this.records = records;
        this.exchange = exchange;
        this.texts = texts;
        line = Bindings.createObjectBinding(
                this::describe, device.state(), device.need(), device.identity(), records.wallets());
        // What went wrong in opening an app is old news once the state moves on.
        // It listens through the binding, which the device holds weakly, so that a page that has been left can go.
        line.subscribe((before, now) -> {
            if (!activity.running().get()) {
                activity.clear();
            }
        });
    }

    ObservableValue<Line> line() {
        return line;
    }

    ActivityViewModel activity() {
        return activity;
    }

    BooleanExpression busy() {
        return device.prompting();
    }

    void act() {
        switch (line.get().action()) {
            case OPEN_APP -> {
                List<LedgerApp> apps = device.need().get().apps();
                activity.ask(
                        texts.get("status.allowOpening", apps.get(0).name()),
                        progress -> device.service().openApp(apps, progress),
                        ready -> {},
                        activity::fail);
            }
            case COPY_FIX -> exchange.copy(DeviceState.UDEV_FIX);
            case CHANGE_DEVICE -> device.service().choose(null);
            case NONE -> {}
        }
    }

    void choose(Port port) {
        device.service().choose(port);
    }

    private Line describe() {
        DeviceState state = device.state().get();
        String key = "status." + state.explain().code();
        if (state instanceof DeviceState.Ready ready) {
            return ready(ready);
        }
        if (state instanceof DeviceState.Dashboard dashboard) {
            return wrongApp(texts.get(key, dashboard.model().label()), dashboard.wanted());
        }
        if (state instanceof DeviceState.OtherApp other) {
            return wrongApp(texts.get(key, other.model().label(), other.app()), other.wanted());
        }
        if (state instanceof DeviceState.AppTooOld old) {
            return plain(
                    Light.TROUBLE, texts.get(key, old.app(), old.version()), texts.get(key + ".next", old.oldest()));
        }
        if (state instanceof DeviceState.NoPermission) {
            return new Line(
                    Light.TROUBLE,
                    texts.get(key),
                    texts.get(key + ".next", DeviceState.UDEV_FIX),
                    Action.COPY_FIX,
                    texts.get("status.copyFix"),
                    List.of());
        }
        if (state instanceof DeviceState.Several several) {
            return new Line(Light.WAITING, texts.get(key), texts.get(key + ".next"), Action.NONE, "", several.ports());
        }
        if (state instanceof DeviceState.Unavailable unavailable) {
            return plain(Light.TROUBLE, texts.get(key), texts.get(key + ".next", unavailable.reason()));
        }
        return plain(
                state instanceof DeviceState.Absent ? Light.OFF : Light.WAITING,
                texts.get(key),
                texts.get(key + ".next"));
    }

    private Line wrongApp(String headline, String wanted) {
        return device.need().get().chain() == null
                ? plain(Light.WAITING, headline, texts.get("status.openAny"))
                : new Line(
                        Light.WAITING,
                        headline,
                        texts.get("status.openWanted", wanted),
                        Action.OPEN_APP,
                        texts.get("status.openApp", wanted),
                        List.of());
    }

    private Line ready(DeviceState.Ready ready) {
        String headline = texts.get("status.ready", ready.model().label(), ready.app(), ready.version());
        DeviceViewModel.Identity identity = device.identity().get().orElse(null);
        if (identity == null) {
            return plain(Light.READY, headline, texts.get("status.ready.next"));
        }
        Map<String, String> wallets = records.walletsOf(chains.byId(identity.chain()));
        Optional<String> name =
                Optional.ofNullable(wallets.get(identity.fingerprint())).map(Visible::line);
        KnownAccount account = device.need().get().account();
        if (account != null
                && account.saved().wallet() != null
                && !account.saved().wallet().equals(identity.fingerprint())) {
            String present = name.orElse(texts.get("status.unknownWallet"));
            return plain(
                    Light.TROUBLE,
                    headline,
                    texts.get("status.otherWallet", present, account.name(), account.walletName()));
        }
        return plain(
                Light.READY,
                headline,
                name.map(known -> texts.get("status.wallet", known))
                        .orElse(texts.get(wallets.isEmpty() ? "status.ready.next" : "status.newWallet")));
    }

    private Line plain(Light light, String headline, String nextStep) {
        boolean several = device.service().attached().size() > 1;
        return new Line(
                light,
                headline,
                nextStep,
                several ? Action.CHANGE_DEVICE : Action.NONE,
                texts.get("status.changeDevice"),
                List.of());
    }
}
