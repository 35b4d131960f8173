package org.countersign.chains.polkadot.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.chains.InputException;
import org.countersign.chains.Request;
import org.countersign.chains.SignatureReply;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.polkadot.metadata.Metadata;
import org.countersign.chains.polkadot.metadata.PayloadWithProof;
import org.countersign.chains.polkadot.metadata.SigningPayload;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.review.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A call and its extensions, before they have been checked against a runtime and proven.
 *
 * @param sender null when the input does not name one
 * @param checksMetadata whether it was made in mode 1, even if it lacks the digest
 */
public record UnprovenTransaction(
        NetworkProfile network,
        Metadata metadata,
        byte[] call,
        TransactionExtensions extensions,
        byte @Nullable [] sender,
        boolean checksMetadata) {
    private static final Warning MODE_SWITCHED = new Warning(
            Warning.Severity.CAUTION,
            "mode-switched",
            "The Ledger signs only with the metadata check on, so it was switched on (mode 1). The signature alone is"
                    + " of no use to whoever asked for it: hand back the whole signed transaction.");

    private static final Warning DIGEST_ADDED = new Warning(
            Warning.Severity.NOTE,
            "digest-added",
            "This has the metadata check on (mode 1) but lacks the metadata's digest, so that was worked out from the metadata here.");

    public UnprovenTransaction(
            NetworkProfile network,
            Metadata metadata,
            byte[] call,
            TransactionExtensions extensions,
            byte @Nullable [] sender) {
        this(network, metadata, call, extensions, sender, extensions.digest() != null);
    }

    /** The request of a program that waits for the signature, which it can use only if the mode stays as it was. */
    Request awaited(List<Warning> notices, SignatureReply.Form form) {
        TransactionRequest request = request(notices);
        return checksMetadata ? request.answeredAs(form) : request;
    }

    /** The metadata must be of the extensions' spec version. */
    public TransactionRequest request(List<Warning> notices) {
        checkTransactionVersion(extensions, metadata);
        byte[] digest = metadata.digest(network.coin());
        byte[] claimed = extensions.digest();
        if (claimed != null) {
            checkDigest(claimed, metadata, network);
        }
        SigningPayload.checkIsOneCall(call, metadata);
        TransactionExtensions checked = extensions.withDigest(digest);
        SigningPayload payload = SigningPayload.decode(checked.payload(call, metadata.layout()), metadata);
        if (!Arrays.equals(payload.extensions().feeAsset(), extensions.feeAsset())) {
            throw InputException.malformed("The asset that pays the fee is not one whole asset id.");
        }
        return new TransactionRequest(
                network,
                PayloadWithProof.of(payload, metadata, network.coin()),
                sender,
                claimed == null
                        ? Stream.concat(notices.stream(), Stream.of(checksMetadata ? DIGEST_ADDED : MODE_SWITCHED))
                                .toList()
                        : notices);
    }

    static void checkTransactionVersion(TransactionExtensions extensions, Metadata metadata) {
        if (extensions.transactionVersion() != metadata.transactionVersion()) {
            throw new InputException(
                    "wrong-transaction-version",
                    "This has transaction version " + extensions.transactionVersion() + ", but runtime "
                            + metadata.specVersion() + " takes " + metadata.transactionVersion() + ".",
                    "Have it made again.");
        }
    }

    static void checkDigest(byte[] claimed, Metadata metadata, NetworkProfile network) {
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
