package org.countersign.app.window.session;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.store.Store;

/** The user's two choices about the network: what this computer is for, and whether it is online now. */
public final class Usage {
    private final ReadOnlyObjectWrapper<Optional<Role>> role = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Store store;
    private final OnlineMode mode;
    private final Background background;
    private final Notices notices;

    public Usage(Store store, OnlineMode mode, Background background, Notices notices) {
        this.store = store;
        this.mode = mode;
        this.background = background;
        this.notices = notices;
    }

    /** Takes up what was saved. Nothing connects before a role is chosen. */
    public void restore(Optional<Role> saved, boolean online) {
        role.set(saved);
        mode.set(online && mayConnect().get());
    }

    public ReadOnlyObjectProperty<Optional<Role>> role() {
        return role.getReadOnlyProperty();
    }

    public BooleanBinding is(Role wanted) {
        return role.isEqualTo(Optional.of(wanted));
    }

    public BooleanBinding mayConnect() {
        return Bindings.createBooleanBinding(
                () -> role.get().filter(Role::mayConnect).isPresent(), role);
    }

    /** Choosing a role that connects is the user's consent to go online. */
    public void choose(Role chosen) {
        role.set(Optional.of(chosen));
        background.change(() -> store.set(Role.SETTING, chosen.name()), () -> {}, notices::failure);
        setOnline(chosen.mayConnect());
    }

    public void setOnline(boolean wanted) {
        boolean online = wanted && mayConnect().get();
        mode.set(online);
        background.change(() -> new NodeSettings(store).setOnline(online), () -> {}, notices::failure);
    }
}
