package org.countersign.app.window.session;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.countersign.app.core.Workspace;
import org.countersign.app.online.NodeListener;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.Online;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;

/** The window's only way to a node. It is shut until the user opens it. */
public final class OnlineMode {
    private final ReadOnlyBooleanWrapper on = new ReadOnlyBooleanWrapper();
    private final Online online;
    private final Workspace workspace;
    private volatile Consumer<String> progress = note -> {};
    private volatile boolean allowed;

    public OnlineMode(Workspace workspace) {
        this.workspace = workspace;
        online = new Online(workspace, new NodeSettings(workspace.store()), Online.PATIENCE);
    }

    public ReadOnlyBooleanProperty on() {
        return on.getReadOnlyProperty();
    }

    public void set(boolean wanted) {
        allowed = wanted;
        on.set(wanted);
    }

    /** May be called on any thread. */
    public boolean isAllowed() {
        return allowed;
    }

    /** Whether a node may be asked with no press of a button. Practice troubles no public node. This reads the store. */
    public boolean mayAskUnprompted(Chain chain, Network network) {
        return allowed
                && (!workspace.isPractice() || new NodeSettings(workspace.store()).avoidsPublicNodes(chain, network));
    }

    /** The listener hears, on a job's own thread, why that job takes long. */
    public void onProgress(Consumer<String> listener) {
        progress = listener;
    }

    /** Called by each job as it starts. Going offline stops the job before its next request. */
    public Online connect() {
        return connect(progress);
    }

    /** For work that the user is not waiting for. */
    public Online connectQuietly() {
        return connect(note -> {});
    }

    private Online connect(Consumer<String> listener) {
        refuseIfOffline();
        return online.heardBy(new NodeListener() {
            @Override
            public void note(String sentence) {
                listener.accept(sentence);
            }

            @Override
            public void beforeRequest() {
                refuseIfOffline();
            }
        });
    }

    private void refuseIfOffline() {
        if (!allowed) {
            throw new InputException("offline", "Countersign is offline.", "Turn on online mode under Settings.");
        }
    }
}
