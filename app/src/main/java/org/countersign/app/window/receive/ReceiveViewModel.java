package org.countersign.app.window.receive;

import java.time.Clock;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import org.countersign.app.window.session.ActivityViewModel;
import org.countersign.app.window.session.DeviceViewModel;
import org.countersign.app.window.session.KnownAccount;
import org.countersign.app.window.session.Records;
import org.countersign.app.window.session.Texts;

/** An account's address, and its verification on the Ledger. */
final class ReceiveViewModel {
    final ObjectProperty<KnownAccount> account;
    final ActivityViewModel activity;
    final BooleanBinding canVerify;

    private final DeviceViewModel device;
    private final Records records;
    private final Clock clock;
    private final Texts texts;

    ReceiveViewModel(
            KnownAccount known,
            DeviceViewModel device,
            ActivityViewModel activity,
            Records records,
            Clock clock,
            Texts texts) {
        this.device = device;
        this.activity = activity;
        this.records = records;
        this.clock = clock;
        this.texts = texts;
        account = new SimpleObjectProperty<>(known);
        canVerify = device.ready().and(device.prompting().not());
    }

    Subscription enter() {
        if (account.get().hasKey()) {
            device.need(account.get());
        } else {
            device.needAny();
        }
        return records.accounts()
                .subscribe(() -> records.find(account.get().saved()).ifPresent(account::set));
    }

    boolean showsAddress() {
        return account.get().chain().keys().showsAddresses();
    }

    void verify() {
        KnownAccount known = account.get();
        activity.ask(
                texts.get(showsAddress() ? "receive.compare" : "receive.challenge.ask"),
                progress -> device.wallet(known.chain()).confirm(known.account(), progress),
                confirmed -> {
                    if (showsAddress()) {
                        activity.say(ActivityViewModel.Tone.GOOD, texts.get("receive.verified"));
                        records.change(
                                store -> store.accounts()
                                        .markVerified(known.chain().id(), confirmed, clock.instant()),
                                () -> {});
                    } else {
                        activity.say(ActivityViewModel.Tone.NEUTRAL, texts.get("receive.challenge.passed"));
                    }
                },
                activity::fail);
    }
}
