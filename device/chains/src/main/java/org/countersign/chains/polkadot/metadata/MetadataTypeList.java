package org.countersign.chains.polkadot.metadata;

import java.util.List;
import java.util.function.IntConsumer;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;

/**
 * The metadata's list of types. Most of a metadata file is documentation and most types are never reached, so this only
 * notes where each type lies, and builds no object for it.
 */
final class MetadataTypeList {
    static final int COMPOSITE = 0;
    static final int VARIANT = 1;
    static final int SEQUENCE = 2;
    static final int ARRAY = 3;
    static final int TUPLE = 4;
    static final int PRIMITIVE = 5;
    static final int COMPACT = 6;
    static final int BITS = 7;

    private static final int MOST_TYPES = 50_000;
    private static final int LONGEST_PATH = 1024;
    private static final int DEEPEST_WRAPPER = 32;

    private final byte[] bytes;
    private final int[] pathStarts;
    private final int[] pathEnds;
    private final int[] definitions;

    MetadataTypeList(byte[] bytes, ScaleReader in) {
        this.bytes = bytes;
        int count = in.count();
        if (count > MOST_TYPES) {
            throw SizeLimits.metadataTooLarge();
        }
        pathStarts = new int[count];
        pathEnds = new int[count];
        definitions = new int[count];
        for (int id = 0; id < count; id++) {
            if (in.index() != id) {
                throw in.damaged("does not number its types in order");
            }
            pathStarts[id] = in.position();
            in.skipTexts();
            pathEnds[id] = in.position();
            if (pathEnds[id] - pathStarts[id] > LONGEST_PATH) {
                throw SizeLimits.metadataTooLarge();
            }
            skipParameters(in);
            definitions[id] = in.position();
            walk(in, member -> {});
            in.skipTexts();
        }
    }

    int size() {
        return definitions.length;
    }

    /** A reader at the tag that starts a type's definition. */
    ScaleReader definition(int id) {
        return at(definitions[checked(id)]);
    }

    ScaleReader at(int position) {
        return new ScaleReader(bytes, position, MetadataFile.SUBJECT);
    }

    void copy(int from, int to, ScaleWriter out) {
        out.bytes(bytes, from, to);
    }

    void copyPath(int id, ScaleWriter out) {
        copy(pathStarts[id], pathEnds[id], out);
    }

    List<String> path(int id) {
        ScaleReader in = at(pathStarts[checked(id)]);
        return in.list(in::name);
    }

    /** Gives the id of each field, member or element. The insides of compacts and bit sequences are not among them. */
    void members(int id, IntConsumer each) {
        walk(definition(id), each);
    }

    /** The {@link TypeCode} of a type that needs no leaf, or {@link TypeCode#BY_ID} for one that does. */
    int inlineRef(int id) {
        ScaleReader in = definition(id);
        return switch (in.u8()) {
            case PRIMITIVE -> primitive(in);
            case COMPACT -> compactOf(unwrapped(in.index()), in);
            case COMPOSITE, VARIANT, TUPLE -> in.index() == 0 ? TypeCode.VOID : TypeCode.BY_ID;
            default -> TypeCode.BY_ID;
        };
    }

    /** The primitive inside wrappers of one member each, or void. */
    int unwrapped(int outer) {
        int id = outer;
        for (int depth = 0; depth < DEEPEST_WRAPPER; depth++) {
            ScaleReader in = definition(id);
            int kind = in.u8();
            if (kind == PRIMITIVE) {
                return primitive(in);
            }
            int members = kind == COMPOSITE || kind == TUPLE ? in.index() : -1;
            if (members == 0) {
                return TypeCode.VOID;
            }
            if (members != 1) {
                break;
            }
            if (kind == COMPOSITE) {
                in.skipOptionalText();
            }
            id = in.index();
        }
        throw definition(outer).damaged("takes something for a number that is none");
    }

    static void walkFields(ScaleReader in, IntConsumer each) {
        for (int left = in.count(); left > 0; left--) {
            in.skipOptionalText();
            each.accept(in.index());
            in.skipOptionalText();
            in.skipTexts();
        }
    }

    private static void walk(ScaleReader in, IntConsumer each) {
        switch (in.u8()) {
            case COMPOSITE -> walkFields(in, each);
            case VARIANT -> {
                for (int left = in.count(); left > 0; left--) {
                    in.skipText();
                    walkFields(in, each);
                    in.skip(1);
                    in.skipTexts();
                }
            }
            case SEQUENCE -> each.accept(in.index());
            case ARRAY -> {
                in.skip(Integer.BYTES);
                each.accept(in.index());
            }
            case TUPLE -> {
                for (int left = in.count(); left > 0; left--) {
                    each.accept(in.index());
                }
            }
            case PRIMITIVE -> primitive(in);
            case COMPACT -> in.index();
            case BITS -> {
                in.index();
                in.index();
            }
            default -> throw in.damaged("describes an unknown kind of type");
        }
    }

    private static void skipParameters(ScaleReader in) {
        for (int left = in.count(); left > 0; left--) {
            in.skipText();
            if (in.flag()) {
                in.index();
            }
        }
    }

    private static int primitive(ScaleReader in) {
        int primitive = in.u8();
        if (primitive >= TypeCode.COMPACT_U8) {
            throw in.damaged("has an unknown primitive type");
        }
        return primitive;
    }

    private static int compactOf(int primitive, ScaleReader in) {
        if (primitive != TypeCode.VOID && !TypeCode.isUnsigned(primitive)) {
            throw in.damaged("has a compact type that is no unsigned number");
        }
        return primitive == TypeCode.VOID ? primitive : primitive - TypeCode.U8 + TypeCode.COMPACT_U8;
    }

    int checked(int id) {
        if (id >= definitions.length) {
            throw InputException.malformed(MetadataFile.SUBJECT + " refers to a type that it does not have.");
        }
        return id;
    }
}
