package org.countersign.app.window.settings;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.countersign.app.online.Node;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Nodes;
import org.countersign.app.window.session.Background;
import org.countersign.app.window.session.Notices;
import org.countersign.app.window.session.Texts;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Secrets;

/** The proxy and the nodes' URLs. */
final class SettingsViewModel {
    /** A network, with the chain that it belongs to. */
    record Place(Chain chain, Network network) {}

    /** One of a network's services; an empty URL stands for the public ones. */
    record Service(String role, String label, List<String> usual, StringProperty url, StringProperty error) {}

    /** The services that a token runs for itself. The id is empty for those saved with no token's name. */
    record Token(String id, List<Service> services) {}

    private record Loaded(String notice, List<Service> nodes, List<Token> tokens) {}

    final ObservableList<Place> places = FXCollections.observableArrayList();
    final ObjectProperty<Place> place = new SimpleObjectProperty<>();
    final ObservableList<Service> nodes = FXCollections.observableArrayList();
    final StringProperty notice = new SimpleStringProperty("");

    /** Empty on a chain whose tokens have no nodes of their own. */
    final ObservableList<Token> tokens = FXCollections.observableArrayList();

    final StringProperty newToken = new SimpleStringProperty("");
    final StringProperty newTokenError = new SimpleStringProperty("");
    final StringProperty proxy = new SimpleStringProperty("");
    final StringProperty proxyError = new SimpleStringProperty("");

    private final Chains chains;
    private final NodeSettings settings;
    private final Background background;
    private final Notices notices;
    private final Texts texts;

    SettingsViewModel(Chains chains, NodeSettings settings, Background background, Notices notices, Texts texts) {
        this.chains = chains;
        this.settings = settings;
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

    /** One network's URLs are never on show under another's name, where they could be saved. */
    private void loadNodes(Place chosen) {
        nodes.clear();
        tokens.clear();
        notice.set("");
        newTokenError.set("");
        background.run(
                () -> read(chosen),
                loaded -> {
                    if (chosen.equals(place.get())) {
                        notice.set(loaded.notice());
                        nodes.setAll(loaded.nodes());
                        tokens.setAll(loaded.tokens());
                    }
                },
                notices::failure);
    }

    private Loaded read(Place at) {
        Node node = Nodes.of(at.chain());
        List<String> tokenRoles = node.tokenRoles();
        List<Service> services = node.endpoints(at.network()).entrySet().stream()
                .filter(role -> !tokenRoles.contains(role.getKey()))
                .map(role -> service(at, role.getKey(), role.getKey(), role.getValue()))
                .toList();
        List<Token> saved = Stream.concat(
                        settings.savedTokens(at.chain(), at.network(), tokenRoles).stream(), Stream.of(""))
                .map(id -> token(at, id))
                .toList();
        return new Loaded(node.notice(at.network()).orElse(""), services, tokenRoles.isEmpty() ? List.of() : saved);
    }

    private Token token(Place at, String id) {
        return new Token(
                id,
                Nodes.of(at.chain()).tokenRoles().stream()
                        .map(role -> service(at, id.isEmpty() ? role : Node.roleOfToken(role, id), role, List.of()))
                        .toList());
    }

    private Service service(Place at, String role, String name, List<String> usual) {
        return new Service(
                role,
                texts.get("settings.url", name),
                usual,
                new SimpleStringProperty(settings.savedUrl(at.chain(), at.network(), role)),
                new SimpleStringProperty(""));
    }

    /** Offers the fields for one more token. It is kept once a URL is saved for it. */
    void addToken(Consumer<Token> whenShown) {
        Place chosen = place.get();
        String typed = newToken.get();
        newTokenError.set("");
        background.run(
                () -> token(chosen, chosen.chain().keys().canonical(chosen.network(), Secrets.refuse(typed))),
                added -> {
                    newToken.set("");
                    if (chosen.equals(place.get())
                            && !tokens.isEmpty()
                            && tokens.stream().noneMatch(token -> token.id().equals(added.id()))) {
                        tokens.add(tokens.size() - 1, added);
                    }
                    whenShown.accept(added);
                },
                failure -> newTokenError.set(texts.failure(failure)));
    }

    /** Says that it has saved only when no URL was refused. */
    void saveNodes() {
        Place chosen = place.get();
        List<Service> all = Stream.concat(nodes.stream(), tokens.stream().flatMap(token -> token.services().stream()))
                .toList();
        AtomicInteger unsaved = new AtomicInteger(all.size());
        all.forEach(node -> save(
                node.url(),
                node.error(),
                url -> settings.saveUrl(chosen.chain(), chosen.network(), node.role(), url),
                () -> {
                    if (unsaved.decrementAndGet() == 0) {
                        notices.tell("settings.saved");
                    }
                }));
    }

    void saveProxy() {
        save(proxy, proxyError, settings::saveProxy, () -> notices.tell("settings.saved"));
    }

    private void save(StringProperty value, StringProperty error, Consumer<String> write, Runnable saved) {
        String typed = value.get();
        error.set("");
        background.change(() -> write.accept(typed), saved, failure -> error.set(texts.failure(failure)));
    }
}
