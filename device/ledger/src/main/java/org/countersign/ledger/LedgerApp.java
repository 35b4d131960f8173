package org.countersign.ledger;

import java.util.List;

/**
 * An app that a chain works with.
 *
 * @param name exactly as the operating system reports it
 * @param oldest the first version we can use
 * @param rejection the status word with which it reports that the user said no
 */
public record LedgerApp(String name, Version oldest, int rejection, StatusWords statusWords) {
    /** This app at one version, open on each of the models. */
    public List<DeviceState.Ready> on(Version version, List<Model> models) {
        return models.stream()
                .map(model -> new DeviceState.Ready(model, name, version))
                .toList();
    }
}
