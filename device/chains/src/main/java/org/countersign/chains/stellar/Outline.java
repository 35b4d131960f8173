package org.countersign.chains.stellar;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.Network;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.Operation;
import org.countersign.chains.stellar.codec.OperationBody;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.codec.Transaction;
import org.countersign.chains.stellar.compose.BalanceIds;
import org.countersign.chains.stellar.input.XdrInput;
import org.countersign.chains.text.Input;
import org.jspecify.annotations.Nullable;

/**
 * What the code that talks to a node needs to know of an envelope.
 *
 * @param accounts those whose signers may have made its outer signatures
 * @param paidWithoutMemo the accounts that it pays with neither a memo nor a muxed id to say for whom
 * @param needsSigners whether it has signatures, but none by a key that it names
 */
public record Outline(List<String> accounts, List<String> paidWithoutMemo, boolean needsSigners) {
    public static Outline of(Input input) {
        Envelope envelope = XdrInput.envelope(input);
        Transaction transaction = envelope.transaction();
        List<Signatures.Finding> signatures = Signatures.of(envelope, List.of()).outer();
        return new Outline(
                envelope.accounts().stream().map(Address::toString).toList(),
                transaction.operations().stream()
                        .flatMap(operation -> Stream.ofNullable(payee(operation, transaction.source())))
                        .filter(payee -> payee.kind() == Address.Kind.ACCOUNT
                                && transaction.memo().type() == Memo.Type.NONE)
                        .map(Address::toString)
                        .distinct()
                        .toList(),
                !signatures.isEmpty() && signatures.stream().allMatch(finding -> finding.signer() == null));
    }

    /** SEP-29 covers payments, path payments and merges. A swap pays no one else. */
    private static @Nullable Address payee(Operation operation, Address source) {
        if (operation.body() instanceof OperationBody.PathPayment path) {
            return path.destination().equals(operation.account(source)) ? null : path.destination();
        }
        if (operation.body() instanceof OperationBody.AccountMerge merge) {
            return merge.destination();
        }
        return operation.body() instanceof OperationBody.Payment payment ? payment.destination() : null;
    }

    /** The address that a node knows an ordinary or muxed one by. */
    public static String account(String address) {
        return Address.parse(address).base().toString();
    }

    /** A claimable balance's id as Horizon writes it, from any of the ways in which people do. */
    public static String balanceId(String typed) {
        return HexFormat.of().formatHex(BalanceIds.parse(typed));
    }

    public static String passphrase(Network network) {
        return StellarNetwork.of(network).passphrase();
    }
}
