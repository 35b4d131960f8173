package org.countersign.chains.polkadot.metadata;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.countersign.chains.InputException;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.Era;
import org.countersign.chains.polkadot.codec.Refusals;
import org.countersign.chains.polkadot.codec.ScaleReader;
import org.countersign.chains.polkadot.codec.ScaleWriter;
import org.countersign.chains.polkadot.codec.Value;
import org.jspecify.annotations.Nullable;

/**
 * All that is signed besides the call: what the transaction extensions carry.
 *
 * @param feeAsset an encoded Option; a lone zero pays in the network's coin
 * @param digest null in mode 0, which the network takes and the Ledger does not
 */
public record TransactionExtensions(
        long specVersion,
        long transactionVersion,
        byte[] genesis,
        Era era,
        byte[] blockHash,
        BigInteger nonce,
        BigInteger tip,
        byte[] feeAsset,
        byte @Nullable [] digest) {
    static final String SPEC_VERSION = "CheckSpecVersion";
    static final String TRANSACTION_VERSION = "CheckTxVersion";
    static final String GENESIS = "CheckGenesis";
    public static final String MORTALITY = "CheckMortality";
    static final String NONCE = "CheckNonce";
    public static final String TIP = "ChargeTransactionPayment";
    public static final String ASSET_TIP = "ChargeAssetTxPayment";
    public static final String METADATA_HASH = "CheckMetadataHash";

    private static final List<String> REQUIRED =
            List.of(METADATA_HASH, SPEC_VERSION, TRANSACTION_VERSION, GENESIS, MORTALITY, NONCE);

    public static byte[] noFeeAsset() {
        return new byte[1];
    }

    public static boolean isKnown(String extension) {
        return REQUIRED.contains(extension) || extension.equals(TIP) || extension.equals(ASSET_TIP);
    }

    /** Refuses a runtime that lacks an extension we rely on, or has one that carries data we cannot explain. */
    public static void checkSupported(RuntimeTypes types) {
        for (String name : REQUIRED) {
            if (!types.layout().has(name)) {
                throw Refusals.unsupported("This runtime lacks the extension " + name + ".");
            }
        }
        for (ExtrinsicLayout.Extension extension : types.layout().extensions()) {
            if (!isKnown(extension.name())
                    && !(isEmpty(types, extension.explicit()) && isEmpty(types, extension.implicit()))) {
                throw Refusals.unsupported("This runtime's extension " + extension.name()
                        + " carries data whose meaning Countersign does not know.");
            }
        }
    }

    private static boolean isEmpty(RuntimeTypes types, int type) {
        try {
            return type == TypeCode.VOID
                    || new ValueDecoder(types, new ScaleReader(new byte[0], "")).read(type) instanceof Value.Group;
        } catch (InputException needsBytes) {
            return false;
        }
    }

    /** From each extension's bytes, by name. Absent ones read as zeros. */
    static TransactionExtensions read(Map<String, byte[]> explicit, Map<String, byte[]> implicit) {
        ScaleReader payment = reader(explicit, explicit.containsKey(ASSET_TIP) ? ASSET_TIP : TIP);
        BigInteger tip = payment.compact(Digests.SIZE);
        ScaleReader hash = reader(implicit, METADATA_HASH);
        return new TransactionExtensions(
                reader(implicit, SPEC_VERSION).u32(),
                reader(implicit, TRANSACTION_VERSION).u32(),
                reader(implicit, GENESIS).bytes(Digests.SIZE),
                Era.read(explicit.getOrDefault(MORTALITY, new byte[1])),
                reader(implicit, MORTALITY).bytes(Digests.SIZE),
                reader(explicit, NONCE).compact(Digests.SIZE),
                tip,
                explicit.containsKey(ASSET_TIP) ? payment.bytes(payment.remaining()) : noFeeAsset(),
                hash.flag() ? hash.bytes(Digests.SIZE) : null);
    }

    private static ScaleReader reader(Map<String, byte[]> data, String name) {
        return new ScaleReader(data.getOrDefault(name, new byte[1]), "The data of " + name);
    }

    public TransactionExtensions withDigest(byte[] newDigest) {
        return new TransactionExtensions(
                specVersion, transactionVersion, genesis, era, blockHash, nonce, tip, feeAsset, newDigest);
    }

    public TransactionExtensions withFeeAsset(byte[] asset) {
        return new TransactionExtensions(
                specVersion, transactionVersion, genesis, era, blockHash, nonce, tip, asset, digest);
    }

    public TransactionExtensions later(int transactions) {
        BigInteger next = nonce.add(BigInteger.valueOf(transactions));
        return new TransactionExtensions(
                specVersion, transactionVersion, genesis, era, blockHash, next, tip, feeAsset, digest);
    }

    boolean paysFeeInAsset() {
        return !Arrays.equals(feeAsset, noFeeAsset());
    }

    byte[] explicit(String extension) {
        return switch (extension) {
            case MORTALITY -> era.bytes();
            case NONCE -> new ScaleWriter().compact(nonce).toBytes();
            case TIP -> new ScaleWriter().compact(tip).toBytes();
            case ASSET_TIP -> new ScaleWriter().compact(tip).bytes(feeAsset).toBytes();
            case METADATA_HASH -> new byte[] {(byte) (digest == null ? 0 : 1)};
            default -> new byte[0];
        };
    }

    public byte[] implicit(String extension) {
        return switch (extension) {
            case SPEC_VERSION -> new ScaleWriter().u32(specVersion).toBytes();
            case TRANSACTION_VERSION ->
                new ScaleWriter().u32(transactionVersion).toBytes();
            case GENESIS -> genesis;
            case MORTALITY -> blockHash;
            case METADATA_HASH -> digest == null ? new byte[1] : org.bouncycastle.util.Arrays.prepend(digest, (byte) 1);
            default -> new byte[0];
        };
    }

    /** The signing payload of a call with these extensions. */
    public byte[] payload(byte[] call, ExtrinsicLayout layout) {
        if (paysFeeInAsset() && !layout.has(ASSET_TIP)) {
            throw Refusals.unsupported("This runtime cannot take its fee in an asset.");
        }
        if (tip.signum() != 0 && !layout.has(ASSET_TIP) && !layout.has(TIP)) {
            throw Refusals.unsupported("This runtime takes no tip.");
        }
        ScaleWriter out = new ScaleWriter().bytes(call);
        layout.extensions().forEach(extension -> out.bytes(explicit(extension.name())));
        layout.extensions().forEach(extension -> out.bytes(implicit(extension.name())));
        return out.toBytes();
    }
}
