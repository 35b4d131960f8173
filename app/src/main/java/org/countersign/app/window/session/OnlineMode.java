package org.countersign.app.window.session;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.countersign.app.core.Workspace;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Online;
import org.countersign.chains.InputException;

/** The window's only way to a node. It is shut until the user opens it. */
public final class OnlineMode {
    private final ReadOnlyBooleanWrapper on = new ReadOnlyBooleanWrapper();
    private final Workspace workspace;
    private volatile boolean allowed;

    public OnlineMode(Workspace workspace) {
        this.workspace = workspace;
    }

    public ReadOnlyBooleanProperty on() {
        return on.getReadOnlyProperty();
    }

    public void set(boolean online) {
        allowed = online;
        on.set(online);
    }

    /** May be called on any thread. */
    public boolean isAllowed() {
        return allowed;
    }

    /** Called by each job as it starts, so that one queued before going offline does not go out. */
    public Online connect() {
        if (!allowed) {
            throw new InputException("offline", "Countersign is offline.", "Turn on online mode under Settings.");
        }
        return new Online(workspace, new NodeSettings(workspace.store()), Online.PATIENCE);
    }
}
