package org.countersign.chains.polkadot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.review.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A call and its terms, before they have been checked against a runtime and proven.
 *
 * @param sender null when the input does not name one
 */
record Draft(Profile network, Metadata metadata, byte[] call, Terms terms, byte @Nullable [] sender) {
    private static final Warning MODE_SWITCHED = new Warning(
            Warning.Severity.CAUTION,
            "mode-switched",
            "The Ledger signs only with the metadata check on, so it was switched on (mode 1). The signature alone is"
                    + " of no use to whoever asked for it: hand back the whole signed transaction.");

    /** The metadata must be of the terms' spec version. */
    TransactionRequest request(List<Warning> notices) {
        checkTransactionVersion(terms, metadata);
        byte[] digest = metadata.digest(network.coin());
        byte[] claimed = terms.digest();
        if (claimed != null) {
            checkDigest(claimed, metadata, network);
        }
        Payload.checkIsOneCall(call, metadata);
        Terms checked = terms.withDigest(digest);
        Payload payload = Payload.decode(checked.payload(call, metadata.layout()), metadata);
        if (!Arrays.equals(payload.terms().feeAsset(), terms.feeAsset())) {
            throw InputException.malformed("The asset that pays the fee is not one whole asset id.");
        }
        return new TransactionRequest(
                network,
                Proven.of(payload, metadata, network.coin()),
                sender,
                claimed == null
                        ? Stream.concat(notices.stream(), Stream.of(MODE_SWITCHED))
                                .toList()
                        : notices);
    }

    static void checkTransactionVersion(Terms terms, Metadata metadata) {
        if (terms.transactionVersion() != metadata.transactionVersion()) {
            throw new InputException(
                    "wrong-transaction-version",
                    "This has transaction version " + terms.transactionVersion() + ", but runtime "
                            + metadata.specVersion() + " takes " + metadata.transactionVersion() + ".",
                    "Have it made again.");
        }
    }

    static void checkDigest(byte[] claimed, Metadata metadata, Profile network) {
        byte[] digest = metadata.digest(network.coin());
        if (!Arrays.equals(claimed, digest)) {
            throw new InputException(
                    "wrong-digest",
                    "This carries the metadata digest " + Hex.of(claimed) + ", but runtime " + metadata.specVersion()
                            + " of " + network.label() + " gives " + Hex.of(digest) + ".",
                    metadata.isV15()
                            ? "Have it made again, by a wallet that uses V15 metadata and the right symbol and decimals."
                            : "Try the same runtime's V15 metadata, or have the transaction made again.");
        }
    }
}
