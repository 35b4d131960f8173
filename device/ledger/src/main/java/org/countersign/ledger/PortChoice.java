package org.countersign.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of the attached Ledgers is ours, also while it leaves the bus and returns under another id. */
final class PortChoice {
    private @Nullable Port chosen;
    private @Nullable Port current;
    private List<Port> others = List.of();

    void choose(@Nullable Port port) {
        chosen = port;
    }

    /**
     * Throws the state that applies when there is no one port to use.
     *
     * @param switching whether ours is expected back, so that no other Ledger may stand in for it
     */
    Port pick(List<Port> ports, boolean switching) {
        Port ours = switching && current != null ? current : chosen;
        if (ours != null && ports.contains(ours)) {
            return use(ours, ports);
        }
        if (ours != null) {
            List<Port> returned = ports.stream()
                    .filter(port -> port.model() == ours.model() && !others.contains(port))
                    .toList();
            if (returned.size() == 1) {
                chosen = chosen == null ? null : returned.get(0);
                return use(returned.get(0), ports);
            }
        }
        if (ports.isEmpty() || switching) {
            throw new DeviceException(new DeviceState.Absent());
        }
        if (ports.size() > 1) {
            throw new DeviceException(new DeviceState.Several(ports));
        }
        if (chosen == null) {
            return use(ports.get(0), ports);
        }
        // The chosen one may only be restarting, so it stays chosen and the others stay the others.
        current = ports.get(0);
        return current;
    }

    private Port use(Port port, List<Port> ports) {
        current = port;
        others = ports.stream().filter(other -> !other.equals(port)).toList();
        return port;
    }
}
