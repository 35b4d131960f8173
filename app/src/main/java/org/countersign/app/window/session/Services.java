package org.countersign.app.window.session;

import org.countersign.app.core.Workspace;
import org.countersign.chains.registry.Chains;

/** What pages share. A controller takes from it what its view-model needs. */
public record Services(
        Workspace workspace,
        Texts texts,
        Background background,
        Desktop desktop,
        Notices notices,
        Navigator navigator,
        DeviceViewModel device,
        Records records,
        OnlineMode mode,
        Usage usage,
        Tracking tracking) {

    public Chains chains() {
        return workspace.chains();
    }

    public ActivityViewModel newActivity() {
        return new ActivityViewModel(texts, background.ui(), device.prompting());
    }

    public Exchange exchange() {
        return new Exchange(desktop, background, notices);
    }

    public void remember(String key, String value) {
        background.run(
                () -> workspace
                        .store()
                        .orElse(
                                () -> {
                                    workspace.store().set(key, value);
                                    return true;
                                },
                                false),
                saved -> {},
                notices::failure);
    }
}
