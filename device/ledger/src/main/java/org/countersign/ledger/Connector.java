package org.countersign.ledger;

import java.util.List;

/** A way to reach Ledgers. All calls come from the device thread. */
public interface Connector extends AutoCloseable {
    static Connector usb() {
        return new UsbConnector();
    }

    /** Ledger's emulator, on loopback only. */
    static Connector speculos(int port) {
        return new SpeculosConnector(port);
    }

    /** The attached Ledgers; throws a {@link DeviceException} with a state when they cannot be listed. */
    List<Port> list();

    /** Throws a {@link DeviceException} whose state says why the port cannot be opened. */
    Transport open(Port port);

    /** Whether an open port locks other programs out, and should therefore be let go while idle. */
    default boolean isExclusive() {
        return false;
    }

    @Override
    default void close() {}
}
