package org.countersign.chains.polkadot.input;

import java.util.Arrays;
import java.util.List;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.SignatureReply;
import org.countersign.chains.polkadot.codec.Digests;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Networks;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.device.MessageRequest;
import org.countersign.chains.polkadot.metadata.MetadataLibrary;

/**
 * Reads a request for Polkadot Vault: 0x53, a scheme, a command, the signer, what is to be signed, and the genesis hash.
 * polkadot-js writes sr25519 as the scheme of every account, so that byte tells nothing of the key.
 */
public record VaultReader(Networks networks, MetadataLibrary library, Options options) {
    private static final int PRELUDE = 3;
    private static final int OLD_TRANSACTION = 0;
    private static final int HASH = 1;
    private static final int TRANSACTION = 2;
    private static final int MESSAGE = 3;
    /** From this scheme on, the signer is a compressed ECDSA key. */
    private static final int ECDSA = 2;

    public Request read(byte[] bytes) {
        if (bytes.length < PRELUDE || bytes[0] != VaultFrames.SUBSTRATE) {
            throw new InputException(
                    "unsupported",
                    "This QR code is not a request for a Polkadot signature.",
                    "Ask for the transaction as text.");
        }
        checkCommand(bytes[2]);
        int genesisAt = bytes.length - Digests.SIZE;
        if (genesisAt <= PRELUDE + Scheme.ECDSA.keyBytes) {
            throw InputException.malformed("The request in the QR code is cut short.");
        }
        NetworkProfile network = networks.named(Arrays.copyOfRange(bytes, genesisAt, bytes.length), options);
        boolean compressedKey = (bytes[1] & 0xff) >= ECDSA;
        int contentAt = PRELUDE + (compressedKey ? Scheme.ECDSA.keyBytes : network.scheme().accountBytes);
        byte[] named = Arrays.copyOfRange(bytes, PRELUDE, contentAt);
        byte[] signer = compressedKey
                ? network.scheme()
                        .account(named)
                        .orElseThrow(() -> new InputException(
                                "unsupported",
                                "This asks for a kind of ECDSA signature that a Ledger does not make on "
                                        + network.label() + ".",
                                "Sign it with the wallet that holds that account."))
                : named;
        byte[] content = Arrays.copyOfRange(bytes, contentAt, genesisAt);
        if (bytes[2] == MESSAGE) {
            return new VaultMessage(message(network, content), network, signer, bytes);
        }
        UnprovenTransaction transaction = new HexReader(
                        networks, library, new Options(network.network(), options.values()))
                .payload(content, network, signer);
        return transaction.awaited(List.of(), SignatureReply.Form.QR_CODE);
    }

    private static void checkCommand(int command) {
        if (command == HASH) {
            throw new InputException(
                    "bare-hash",
                    "This QR code holds only the hash of a long transaction. A hash does not show what it stands for, and the Ledger does not sign one.",
                    "Copy the call data from polkadot-js and open that, or split the transaction into smaller ones.");
        }
        if (command != OLD_TRANSACTION && command != TRANSACTION && command != MESSAGE) {
            throw new InputException(
                    "unsupported",
                    "This QR code is for Polkadot Vault, but is not a single transaction or message. It may be an update of networks or metadata.",
                    "Make the request in polkadot-js, or ask for its call data.");
        }
    }

    private static Request message(NetworkProfile network, byte[] content) {
        if (!Arrays.equals(MessageRequest.wrap(content), content)) {
            throw new InputException(
                    "unsupported",
                    "This asks for a message to be signed without <Bytes> and </Bytes> around it, which the Ledger does not do.",
                    "Ask for it again from a current polkadot-js extension, which adds them.");
        }
        return new MessageRequest(network, content);
    }
}
