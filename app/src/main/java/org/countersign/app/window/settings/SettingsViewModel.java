package org.countersign.app.window.settings;

import java.util.TreeMap;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Nodes;
import org.countersign.app.window.session.Services;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;

/** Online mode, the proxy and the nodes' URLs. */
final class SettingsViewModel {
    /** A network, with the chain that it belongs to. */
    record Place(Chain chain, Network network) {}

    /** One of a network's services; an empty URL stands for the usual one. */
    record Service(String role, String usual, StringProperty url, StringProperty error) {}

    final ObservableList<Place> places = FXCollections.observableArrayList();
    final ObjectProperty<Place> place = new SimpleObjectProperty<>();
    final ObservableList<Service> nodes = FXCollections.observableArrayList();
    final StringProperty proxy = new SimpleStringProperty("");
    final StringProperty proxyError = new SimpleStringProperty("");

    private final Services services;
    private final NodeSettings settings;

    SettingsViewModel(Services services) {
        this.services = services;
        settings = new NodeSettings(services.workspace().store());
        place.subscribe((before, chosen) -> loadNodes(chosen));
    }

    void enter() {
        services.device().needAny();
        places.setAll(services.chains().all().stream()
                .flatMap(chain -> chain.networks().stream().map(network -> new Place(chain, network)))
                .toList());
        if (place.get() == null) {
            place.set(places.get(0));
        }
        services.background().run(settings::savedProxy, proxy::set, services.notices()::failure);
    }

    void setOnline(boolean online) {
        services.mode().set(online);
        services.records().change(store -> settings.setOnline(online), () -> {});
    }

    private void loadNodes(Place chosen) {
        services.background()
                .run(
                        () -> new TreeMap<>(Nodes.of(chosen.chain()).services(chosen.network()))
                                .entrySet().stream()
                                        .map(role -> new Service(
                                                role.getKey(),
                                                role.getValue(),
                                                new SimpleStringProperty(settings.savedUrl(
                                                        chosen.chain(), chosen.network(), role.getKey())),
                                                new SimpleStringProperty("")))
                                        .toList(),
                        nodes::setAll,
                        services.notices()::failure);
    }

    void saveNodes() {
        Place chosen = place.get();
        nodes.forEach(node -> save(
                node.url(), node.error(), url -> settings.saveUrl(chosen.chain(), chosen.network(), node.role(), url)));
    }

    void saveProxy() {
        save(proxy, proxyError, settings::saveProxy);
    }

    private void save(StringProperty value, StringProperty error, Consumer<String> write) {
        String typed = value.get();
        error.set("");
        services.records()
                .change(
                        store -> write.accept(typed),
                        () -> services.notices().tell("settings.saved"),
                        failure -> error.set(services.texts().failure(failure)));
    }
}
