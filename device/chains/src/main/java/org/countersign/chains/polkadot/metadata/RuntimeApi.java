package org.countersign.chains.polkadot.metadata;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.codec.Value;

/** One method of a runtime's API, with the types that V15 metadata gives it. */
public final class RuntimeApi {
    private static final int MOST_PARAMETERS = 64;

    private final String name;

    /** The result stands in the place of the call, and the parameters in that of the extensions. */
    private final RuntimeTypes types;

    private RuntimeApi(String name, RuntimeTypes types) {
        this.name = name;
        this.types = types;
    }

    /** The reader stands just after the description of extrinsics. The name is as in {@code DryRunApi_dry_run_call}. */
    static Optional<RuntimeApi> find(MetadataTypeList table, ScaleReader in, String name) {
        if (in.remaining() == 0) {
            return Optional.empty();
        }
        in.index();
        for (int apis = in.count(); apis > 0; apis--) {
            String api = in.name();
            for (int methods = in.count(); methods > 0; methods--) {
                String method = in.name();
                List<ExtrinsicLayout.Extension> parameters = in.list(() -> parameter(in));
                int result = in.index();
                in.skipTexts();
                if (name.equals(api + "_" + method) && parameters.size() <= MOST_PARAMETERS) {
                    ExtrinsicLayout roots = new ExtrinsicLayout(result, result, result, parameters);
                    return Optional.of(new RuntimeApi(name, LeafEncoder.types(table, roots)));
                }
            }
            in.skipTexts();
        }
        return Optional.empty();
    }

    private static ExtrinsicLayout.Extension parameter(ScaleReader in) {
        String name = in.text();
        int type = in.index();
        return new ExtrinsicLayout.Extension(name, type, type);
    }

    public int parameterCount() {
        return types.layout().extensions().size();
    }

    /** The indices of variants that lie one inside the other, starting at the type of the first parameter. */
    public byte[] variantsOfFirst(String... names) {
        ScaleWriter out = new ScaleWriter();
        int type = parameterCount() == 0
                ? TypeCode.VOID
                : types.layout().extensions().get(0).explicit();
        for (String variant : names) {
            TypeLeaf leaf = types.leaves(type).stream()
                    .filter(each ->
                            each.name().equals(variant) && each.members().size() == 1)
                    .findFirst()
                    .orElseThrow(() -> InputException.malformed(name + " takes no " + variant + "."));
            out.u8((int) leaf.number());
            type = leaf.element();
        }
        return out.toBytes();
    }

    /** A number, as wide as this parameter has it. */
    public byte[] number(int parameter, BigInteger number) {
        int type = parameter < parameterCount()
                ? types.layout().extensions().get(parameter).explicit()
                : TypeCode.VOID;
        if (!TypeCode.isUnsigned(type) || number.bitLength() > Byte.SIZE * TypeCode.size(type)) {
            throw Value.unexpected();
        }
        return new ScaleWriter().unsigned(number, TypeCode.size(type)).toBytes();
    }

    /** Joins the arguments, and refuses any that is not exactly one value of its parameter's type. */
    public byte[] arguments(List<byte[]> arguments) {
        if (arguments.size() != parameterCount()) {
            throw InputException.malformed(name + " takes other parameters than Countersign knows.");
        }
        ScaleWriter out = new ScaleWriter();
        for (int index = 0; index < arguments.size(); index++) {
            read(types.layout().extensions().get(index).explicit(), arguments.get(index));
            out.bytes(arguments.get(index));
        }
        return out.toBytes();
    }

    public Value result(byte[] reply) {
        return read(types.layout().call(), reply);
    }

    private Value read(int type, byte[] bytes) {
        ScaleReader in = new ScaleReader(bytes, "A value of " + name);
        Value value = new ValueDecoder(types, in).read(type);
        in.end();
        return value;
    }
}
