package org.countersign.chains.stellar;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.countersign.chains.InputException;
import org.countersign.chains.review.Row;

/**
 * What version 6.0.0 of the Stellar app makes of a payload. It predicts the Ledger's screens, and draws the demo
 * device's.
 *
 * @param subject what follows "Review" in the title
 * @param blind whether the app wants its Blind Signing setting on
 */
public record AppReview(Verdict verdict, String subject, List<Row> rows, boolean blind) {
    /** The tag of the authorization preimage that the app knows. */
    static final int AUTHORIZATION = 9;

    /** The tag of protocol 27's preimage, which also holds the address. */
    static final int AUTHORIZATION_WITH_ADDRESS = 10;

    public enum Verdict {
        SHOWN,
        /** Status B005. */
        UNREADABLE,
        /** Status 6125. */
        UNDISPLAYABLE,
        /** The app quits without an answer. */
        OUT_OF_MEMORY
    }

    /** The display settings that are off on a new device. The host cannot read them. */
    public enum Setting {
        TRANSACTION_SOURCE,
        SEQUENCE_AND_NONCE,
        PRECONDITIONS
    }

    public static AppReview address(byte[] publicKey) {
        return new AppReview(
                Verdict.SHOWN,
                "Stellar address",
                List.of(new Row("Address", Address.ofKey(publicKey).toString())),
                false);
    }

    public static AppReview hash(byte[] hash) {
        return new AppReview(
                Verdict.SHOWN,
                "hash signing",
                List.of(new Row("Hash", HexFormat.of().formatHex(hash))),
                true);
    }

    public static AppReview message(byte[] message) {
        String text = new Bytes(message).escaped();
        Verdict verdict = AppMemory.holdsMessage(message.length, text.length()) ? Verdict.SHOWN : Verdict.OUT_OF_MEMORY;
        return new AppReview(verdict, "message", List.of(new Row("Message", text)), false);
    }

    /** Like the app, this reads no further than the last operation. */
    public static AppReview transaction(byte[] signatureBase, byte[] signerKey, Set<Setting> settings) {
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
            transaction.show(screens, settings, ownSource);
            boolean single =
                    transaction.operations().size() == 1 && !screens.intent().isEmpty();
            String subject =
                    bumped ? "fee bump transaction" : "transaction" + (single ? " to " + screens.intent() : "");
            return finish(in, screens, subject, transaction.callsHostFunction());
        });
    }

    public static AppReview authorization(byte[] preimage, Set<Setting> settings) {
        return parse(preimage, (in, screens) -> {
            int type = in.i32();
            if (type != AUTHORIZATION && type != AUTHORIZATION_WITH_ADDRESS) {
                throw in.unknown("kind of preimage", type);
            }
            showNetwork(in, screens);
            long nonce = in.i64();
            if (settings.contains(Setting.SEQUENCE_AND_NONCE)) {
                screens.add("Nonce", nonce);
            }
            screens.add("Sig Exp Ledger", in.u32());
            if (type == AUTHORIZATION_WITH_ADDRESS) {
                in.markBeyondApp();
                screens.add("Address", Address.readSoroban(in));
            }
            Invocation root = Invocation.read(in);
            root.function().show(screens);
            root.showNested(screens, "");
            return finish(in, screens, "Soroban Authorization", true);
        });
    }

    private static AppReview parse(byte[] payload, BiFunction<XdrReader, Screens, AppReview> reading) {
        try {
            return reading.apply(new XdrReader(payload, "The payload"), new Screens());
        } catch (InputException unreadable) {
            return new AppReview(Verdict.UNREADABLE, "", List.of(), false);
        } catch (Screens.Refused refused) {
            return new AppReview(refused.verdict(), "", List.of(), false);
        }
    }

    private static void showNetwork(XdrReader in, Screens screens) {
        StellarNetwork network = StellarNetwork.withId(in.hash().array()).orElse(null);
        if (network != StellarNetwork.PUBLIC) {
            screens.add("Network", network == StellarNetwork.TESTNET ? "Testnet" : "Unknown");
        }
    }

    /** Memory is judged first, because a later app may parse what this one cannot, and then run out. */
    private static AppReview finish(XdrReader in, Screens screens, String subject, boolean blind) {
        Verdict parsed = in.isBeyondApp() ? Verdict.UNREADABLE : Verdict.SHOWN;
        List<Row> rows = screens.rows();
        return new AppReview(AppMemory.holds(rows, in.items()) ? parsed : Verdict.OUT_OF_MEMORY, subject, rows, blind);
    }
}
