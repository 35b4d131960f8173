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
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.OnlineMode;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.registry.Chains;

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

    private final Chains chains;
    private final NodeSettings settings;
    private final OnlineMode mode;
    private final Background background;
    private final Notices notices;
    private final Texts texts;

    SettingsViewModel(
            Chains chains,
            NodeSettings settings,
            OnlineMode mode,
            Background background,
            Notices notices,
            Texts texts) {
        this.chains = chains;
        this.settings = settings;
        this.mode = mode;
        this.background = background;
        this.notices = notices;
        this.texts = texts;
        place.subscribe((before, chosen) -> loadNodes(chosen));
    }

    void enter() {
        places.setAll(chains.all().stream()
                .flatMap(chain -> chain.networks().stream().map(network -> new Place(chain, network)))
                .toList());
        if (place.get() == null) {
            place.set(places.get(0));
        }
        background.run(settings::savedProxy, proxy::set, notices::failure);
    }

    void setOnline(boolean online) {
        mode.set(online);
        background.change(() -> settings.setOnline(online), () -> {}, notices::failure);
    }

    /** One network's URLs are never on show under another's name, where they could be saved. */
    private void loadNodes(Place chosen) {
        nodes.clear();
        background.run(
                () -> new TreeMap<>(Nodes.of(chosen.chain()).services(chosen.network()))
                        .entrySet().stream()
                                .map(role -> new Service(
                                        role.getKey(),
                                        role.getValue(),
                                        new SimpleStringProperty(
                                                settings.savedUrl(chosen.chain(), chosen.network(), role.getKey())),
                                        new SimpleStringProperty("")))
                                .toList(),
                loaded -> {
                    if (chosen.equals(place.get())) {
                        nodes.setAll(loaded);
                    }
                },
                notices::failure);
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
        background.change(
                () -> write.accept(typed),
                () -> notices.tell("settings.saved"),
                failure -> error.set(texts.failure(failure)));
    }
}
