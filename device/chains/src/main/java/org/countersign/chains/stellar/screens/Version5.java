package org.countersign.chains.stellar.screens;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Conditions;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Invocation;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.codec.XdrReader;
import org.countersign.ledger.Version;

/** What version 5.6.0 of the Stellar app makes of a payload. It was written in C, and shares no code with version 6. */
public final class Version5 {
    public static final Version VERSION = new Version(5, 6, 0);

    /** The last second of the year 9999. */
    private static final long LAST_DATE = 253_402_300_799L;

    private static final int OWN_ADDRESS_END = 6;
    private static final int MOST_ROWS_AT_ONCE = 32;
    private static final String OPERATION = "Operation";

    private Version5() {}

    public static Prediction transaction(byte[] signatureBase, byte[] signerKey) {
        Address signer = Address.ofKey(signerKey);
        return Prediction.parse(signatureBase, (in, screens) -> {
            if (!Prediction.showNetwork(in, screens)) {
                screens.callTheCoin("native");
            }
            int type = in.i32();
            boolean bumped = type == Envelope.FEE_BUMP;
            if (bumped) {
                Address payer = Address.readMuxed(in);
                screens.add("Fee Bump", "Transaction Details")
                        .add("Fee Source", account(payer, payer.equals(signer)))
                        .amount("Max Fee", in.i64(), Asset.NATIVE)
                        .add("InnerTx", "Details");
                type = in.i32();
            }
            if (type != Envelope.V1) {
                throw in.unknown("kind of envelope", type);
            }
            Transaction transaction = Transaction.readUpToResources(in, false);
            boolean own = !bumped && transaction.source().equals(signer);
            showMemo(screens, transaction.memo());
            screens.amount("Max Fee", transaction.fee(), Asset.NATIVE);
            showConditions(screens, transaction.conditions());
            screens.add("Tx Source", account(transaction.source(), own));
            List<Operation> operations = transaction.operations();
            for (int index = 0; index < operations.size(); index++) {
                if (operations.size() > 1) {
                    screens.add(OPERATION, (index + 1) + " of " + operations.size());
                }
                Address source = operations.get(index).source();
                Version5Operations.show(
                        screens,
                        operations.get(index).body(),
                        source == null ? null : account(source, own && source.equals(signer)));
            }
            return finish(in, screens, "transaction");
        });
    }

    public static Prediction authorization(byte[] preimage) {
        return Prediction.parse(preimage, (in, screens) -> {
            int type = in.i32();
            if (type != AuthorizationEntry.PREIMAGE) {
                throw in.unknown("kind of preimage", type);
            }
            Prediction.showNetwork(in, screens);
            screens.add("Nonce", Long.toUnsignedString(in.i64())).add("Sig Exp Ledger", in.u32());
            Invocation root = Invocation.read(in);
            new Version5Contracts(screens).show(root.function(), null, root.nested());
            return finish(in, screens, "Soroban Auth");
        });
    }

    /** On a touch model it hands the rows over in groups, and each group starts a new page. */
    public static List<List<Row>> groups(List<Row> rows) {
        List<List<Row>> groups = new ArrayList<>();
        int start = 0;
        for (int index = 1; index <= rows.size(); index++) {
            if (index == rows.size()
                    || index - start == MOST_ROWS_AT_ONCE
                    || rows.get(index).label().equals(OPERATION)) {
                groups.add(rows.subList(start, index));
                start = index;
            }
        }
        return groups;
    }

    private static Prediction finish(XdrReader in, ScreenRows screens, String subject) {
        Prediction.Verdict verdict = in.isBeyondApp() ? Prediction.Verdict.UNREADABLE : Prediction.Verdict.SHOWN;
        return new Prediction(verdict, subject, screens.rows(), false, 0, screens.unseen());
    }

    private static void showMemo(ScreenRows screens, Memo memo) {
        switch (memo.type()) {
            case NONE -> {}
            case TEXT -> screens.add("Memo Text", textOrBase64(memo.value()));
            case ID -> screens.add("Memo ID", memo.number());
            case HASH -> screens.add("Memo Hash", hex(memo.value()));
            case RETURN -> screens.add("Memo Return", hex(memo.value()));
        }
    }

    private static void showConditions(ScreenRows screens, Conditions conditions) {
        screens.addIfPresent(
                        "Valid After (UTC)",
                        AppFormat.unlessZero(conditions.times().least(), Version5::time))
                .addIfPresent(
                        "Valid Before (UTC)",
                        AppFormat.unlessZero(conditions.times().most(), Version5::time))
                .addIfPresent(
                        "Ledger Bounds Min",
                        AppFormat.unlessZero(conditions.ledgers().least(), Long::toString))
                .addIfPresent(
                        "Ledger Bounds Max",
                        AppFormat.unlessZero(conditions.ledgers().most(), Long::toString));
        TransactionScreens.showSequenceConditions(screens, conditions.extended());
    }

    private static String account(Address address, boolean own) {
        return own ? ends(address.toString(), OWN_ADDRESS_END) : address.toString();
    }

    static String ends(String text, int each) {
        return text.substring(0, each) + ".." + text.substring(text.length() - each);
    }

    static String time(long seconds) {
        if (seconds < 0 || seconds > LAST_DATE) {
            throw new ScreenRows.Refused(Prediction.Verdict.UNDISPLAYABLE);
        }
        return AppFormat.time(seconds).replace(" UTC", "");
    }

    static String hex(Bytes bytes) {
        return bytes.hex().toUpperCase(Locale.ROOT);
    }

    public static boolean isPrintable(Bytes bytes) {
        return raw(bytes).chars().allMatch(character -> character >= ' ' && character <= '~')
                && raw(bytes).length() == bytes.length();
    }

    static String textOrBase64(Bytes bytes) {
        return isPrintable(bytes)
                ? raw(bytes)
                : "Base64: " + Base64.getEncoder().encodeToString(bytes.array());
    }

    /** Names are copied to the screen as they are, and so end at the first zero. */
    static String raw(Bytes bytes) {
        String text = new String(bytes.array(), UTF_8);
        return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
    }
}
