package org.countersign.chains.polkadot.input;

import java.util.Arrays;
import java.util.Optional;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.SignatureReply;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.BinaryCodes;
import org.countersign.ledger.Session;

/**
 * A message that came in a QR code for Polkadot Vault, which also names its signer.
 *
 * @param scanned the whole request
 */
record VaultMessage(Request message, NetworkProfile profile, byte[] signer, byte[] scanned) implements Request {
    /** Vault gives a message's signature with no byte in front. */
    @Override
    public Optional<SignatureReply> reply(Signed signed) {
        return Optional.of(new SignatureReply(signed.signature(), SignatureReply.Form.QR_CODE));
    }

    @Override
    public void checkSigner(Account account) {
        if (!Arrays.equals(signer, Addresses.parse(profile, account.address()))) {
            throw InputException.wrongSigner(Addresses.format(profile, signer), account);
        }
    }

    @Override
    public String unsigned() {
        return BinaryCodes.line(scanned);
    }

    @Override
    public Network network() {
        return message.network();
    }

    @Override
    public byte[] payload() {
        return message.payload();
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        return message.review(viewpoint);
    }

    @Override
    public byte[] send(Session session, Account account) {
        return message.send(session, account);
    }

    @Override
    public boolean verifies(Account account, byte[] signature) {
        return message.verifies(account, signature);
    }

    @Override
    public Signed attach(Account account, byte[] signature) {
        return message.attach(account, signature);
    }
}
