package org.countersign.chains.stellar.codec;

import java.util.List;

/** What a Soroban operation runs, or an authorization allows. */
public sealed interface HostFunction {
    interface Visitor<R> {
        R call(Call call);

        R create(Create create);

        R upload(Upload upload);
    }

    <R> R accept(Visitor<R> visitor);

    default boolean doesTheSameAs(HostFunction other) {
        return equals(other);
    }

    static HostFunction read(XdrReader in) {
        return switch (in.choice("host function", 4)) {
            case 0 -> Call.read(in);
            case 1 -> Create.read(in, false);
            case 2 -> new Upload(in.opaque("contract code", XdrReader.UNBOUNDED));
            default -> Create.read(in, true);
        };
    }

    static HostFunction readAuthorized(XdrReader in) {
        int tag = in.choice("authorized function", 3);
        return tag == 0 ? Call.read(in) : Create.read(in, tag == 2);
    }

    record Call(Address contract, Bytes function, List<ScValue> arguments) implements HostFunction {
        static Call read(XdrReader in) {
            return new Call(
                    Address.readSoroban(in),
                    in.opaque("a function name", ScValue.LONGEST_SYMBOL),
                    ScValue.readList(in));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** What a new contract's address is derived from. */
    sealed interface Origin {}

    record Deployer(Address address, Bytes salt) implements Origin {}

    record Wrapped(Asset asset) implements Origin {}

    /** @param constructs whether it has the later form, which runs a constructor */
    record Create(Origin origin, Executable executable, boolean constructs, List<ScValue> arguments)
            implements HostFunction {
        static Create read(XdrReader in, boolean constructs) {
            Origin origin = in.choice("origin of a contract", 2) == 0
                    ? new Deployer(Address.readSoroban(in), in.hash())
                    : new Wrapped(Asset.read(in));
            return new Create(origin, Executable.read(in), constructs, constructs ? ScValue.readList(in) : List.of());
        }

        /** The network authorizes the earlier form as the later one with no arguments. */
        @Override
        public boolean doesTheSameAs(HostFunction other) {
            return other instanceof Create create
                    && origin.equals(create.origin)
                    && executable.equals(create.executable)
                    && arguments.equals(create.arguments);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.create(this);
        }
    }

    record Upload(Bytes code) implements HostFunction {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.upload(this);
        }
    }
}
