package org.countersign.chains.stellar.screens;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.countersign.chains.InputException;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Invocation;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.codec.XdrReader;

/**
 * What the Stellar app makes of a payload. The factories here are for version 6.0.0.
 *
 * @param subject what follows "Review" in the title
 * @param blind whether the app wants its Blind Signing setting on
 * @param memory the share of the app's memory that it takes
 * @param unseen the parts that the app signs, and says that it cannot show or passes over
 */
public record Prediction(
        Verdict verdict, String subject, List<Row> rows, boolean blind, double memory, List<String> unseen) {

    public enum Verdict {
        SHOWN,
        /** Status B005. */
        UNREADABLE,
        /** Status 6125. */
        UNDISPLAYABLE,
        /** The app quits without an answer. */
        OUT_OF_MEMORY
    }

    private Prediction(Verdict verdict, String subject, List<Row> rows, boolean blind) {
        this(verdict, subject, rows, blind, 0, List.of());
    }

    /** Whether it comes too near to filling the app's memory to be sent. */
    public boolean isTooTight() {
        return verdict == Verdict.OUT_OF_MEMORY || memory > AppMemory.SAFE_SHARE;
    }

    public static Prediction address(byte[] publicKey) {
        return new Prediction(
                Verdict.SHOWN,
                "Stellar address",
                List.of(new Row("Address", Address.ofKey(publicKey).toString())),
                false);
    }

    public static Prediction hash(byte[] hash) {
        return new Prediction(
                Verdict.SHOWN,
                "hash signing",
                List.of(new Row("Hash", HexFormat.of().formatHex(hash))),
                true);
    }

    public static Prediction message(byte[] message) {
        String text = new Bytes(message).escaped();
        double memory = AppMemory.shareOfMessage(message.length, text.length());
        return new Prediction(
                memory <= 1 ? Verdict.SHOWN : Verdict.OUT_OF_MEMORY,
                "message",
                List.of(new Row("Message", text)),
                false,
                memory,
                List.of());
    }

    /** Like the app, this reads no further than the last operation. */
    public static Prediction transaction(byte[] signatureBase, byte[] signerKey, Set<DisplaySetting> settings) {
        return parse(signatureBase, (in, screens) -> {
            showNetwork(in, screens);
            int type = in.i32();
            boolean bumped = type == Envelope.FEE_BUMP;
            if (bumped) {
                screens.add("Fee Source", Address.readMuxed(in))
                        .amount("Max Fee", in.i64(), Asset.NATIVE)
                        .add("Inner Tx", "The following details are for the inner transaction");
                type = in.i32();
            }
            if (type != Envelope.V1) {
                throw in.unknown("kind of envelope", type);
            }
            Transaction transaction = Transaction.readUpToResources(in, false);
            boolean ownSource = !bumped && transaction.source().equals(Address.ofKey(signerKey));
            TransactionScreens.show(screens, transaction, settings, ownSource);
            boolean single =
                    transaction.operations().size() == 1 && !screens.intent().isEmpty();
            String subject =
                    bumped ? "fee bump transaction" : "transaction" + (single ? " to " + screens.intent() : "");
            return finish(in, screens, subject, transaction.callsHostFunction());
        });
    }

    public static Prediction authorization(byte[] preimage, Set<DisplaySetting> settings) {
        return parse(preimage, (in, screens) -> {
            int type = in.i32();
            if (type != AuthorizationEntry.PREIMAGE && type != AuthorizationEntry.PREIMAGE_WITH_ADDRESS) {
                throw in.unknown("kind of preimage", type);
            }
            showNetwork(in, screens);
            long nonce = in.i64();
            if (settings.contains(DisplaySetting.SEQUENCE_AND_NONCE)) {
                screens.add("Nonce", nonce);
            }
            screens.add("Sig Exp Ledger", in.u32());
            if (type == AuthorizationEntry.PREIMAGE_WITH_ADDRESS) {
                in.markBeyondApp();
                screens.add("Address", Address.readSoroban(in));
            }
            Invocation root = Invocation.read(in);
            new ContractScreens(screens).tree(root);
            return finish(in, screens, "Soroban Authorization", true);
        });
    }

    static Prediction parse(byte[] payload, BiFunction<XdrReader, ScreenRows, Prediction> reading) {
        try {
            return reading.apply(new XdrReader(payload, "The payload"), new ScreenRows());
        } catch (InputException unreadable) {
            return new Prediction(Verdict.UNREADABLE, "", List.of(), false);
        } catch (ScreenRows.Refused refused) {
            return new Prediction(refused.verdict(), "", List.of(), false);
        }
    }

    /** False for a network that the app does not know. */
    static boolean showNetwork(XdrReader in, ScreenRows screens) {
        StellarNetwork network = StellarNetwork.withId(in.hash().array()).orElse(null);
        if (network != StellarNetwork.PUBLIC) {
            screens.add("Network", network == StellarNetwork.TESTNET ? "Testnet" : "Unknown");
        }
        return network == StellarNetwork.PUBLIC || network == StellarNetwork.TESTNET;
    }

    /** Memory is judged first, because a later app may parse what this one cannot, and then run out. */
    private static Prediction finish(XdrReader in, ScreenRows screens, String subject, boolean blind) {
        Verdict parsed = in.isBeyondApp() ? Verdict.UNREADABLE : Verdict.SHOWN;
        List<Row> rows = screens.rows();
        double memory = AppMemory.share(rows, in.items());
        return new Prediction(memory <= 1 ? parsed : Verdict.OUT_OF_MEMORY, subject, rows, blind, memory, List.of());
    }
}
