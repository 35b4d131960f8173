package org.countersign.chains.stellar.codec;

import java.util.List;

/** An authorized call, with the calls that it may make in turn. */
public record Invocation(HostFunction function, List<Invocation> nested) {
    public static Invocation read(XdrReader in) {
        return new Invocation(
                HostFunction.readAuthorized(in), in.list("nested calls", XdrReader.UNBOUNDED, Invocation::read));
    }
}
