package org.countersign.simulator.testing;

import java.util.function.Supplier;
import org.countersign.chains.Chain;
import org.countersign.chains.Request;

/**
 * What the behaviour suite needs to know of a chain.
 *
 * @param address the demo device's first account on the default network, from the chain's reference library
 * @param transaction a request from that account; of several chunks, where the chain has any that large
 * @param tooLarge builds a request that exceeds the app's limit; it may be refused at once or when it is sent
 */
public record Sample(Chain chain, String address, Supplier<Request> transaction, Supplier<Request> tooLarge) {
    @Override
    public String toString() {
        return chain.name();
    }
}
