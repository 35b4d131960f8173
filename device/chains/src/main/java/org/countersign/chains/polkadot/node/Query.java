package org.countersign.chains.polkadot.node;

import java.util.function.Function;

/**
 * A call of a runtime's API, ready for {@code state_call}.
 *
 * @param arguments hex, with 0x in front
 * @param reader throws an InputException for a reply that the runtime's types do not describe
 */
public record Query<T>(String method, String arguments, Function<byte[], T> reader) {}
