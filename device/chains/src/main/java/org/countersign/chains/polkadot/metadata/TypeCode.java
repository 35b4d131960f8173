package org.countersign.chains.polkadot.metadata;

import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;

/** RFC-0078's reference to a type, held in an int: its tag, or {@link #BY_ID} plus the type's id. */
public final class TypeCode {
    static final int BOOL = 0;
    public static final int U8 = 3;
    static final int I8 = 9;
    static final int COMPACT_U8 = 15;
    static final int VOID = 21;
    static final int BY_ID = 22;

    private TypeCode() {}

    static int read(ScaleReader in) {
        int tag = in.u8();
        if (tag > BY_ID) {
            throw in.damaged("refers to an unknown kind of type");
        }
        return tag == BY_ID ? BY_ID + in.index() : tag;
    }

    static void write(ScaleWriter out, int type) {
        if (type < BY_ID) {
            out.u8(type);
        } else {
            out.u8(BY_ID).index(type - BY_ID);
        }
    }

    public static boolean isUnsigned(int type) {
        return type >= U8 && type < I8;
    }

    public static boolean isSigned(int type) {
        return type >= I8 && type < COMPACT_U8;
    }

    public static boolean isCompact(int type) {
        return type >= COMPACT_U8 && type < VOID;
    }

    /** The bytes of an integer type. Unsigned, signed and compact each run through the same six sizes. */
    public static int size(int type) {
        return 1 << ((type - U8) % (I8 - U8));
    }
}
