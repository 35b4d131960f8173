package org.countersign.chains.polkadot.input;

import java.util.Arrays;
import java.util.HexFormat;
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
import org.countersign.chains.polkadot.codec.SignatureFormat;
import org.countersign.chains.polkadot.device.TransactionRequest;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.BinaryCodes;
import org.countersign.ledger.Session;
import org.jspecify.annotations.Nullable;

/**
 * A request from a program that waits for the signature alone.
 *
 * @param tag the byte that goes in front of the signature, if any
 * @param signer the account that must sign, where the request itself names none
 */
record AwaitedRequest(
        Request request,
        NetworkProfile profile,
        SignatureReply.Form form,
        int tag,
        byte @Nullable [] signer,
        String unsigned)
        implements Request {
    static Request ofTransaction(TransactionRequest request, SignatureReply.Form form) {
        NetworkProfile network = request.profile();
        return new AwaitedRequest(
                request, network, form, network.signatureFormat().signatureTag(), null, request.unsigned());
    }

    /** Vault gives a message's signature with no byte in front. */
    static Request ofVaultMessage(Request message, NetworkProfile network, byte[] signer, byte[] scanned) {
        return new AwaitedRequest(
                message, network, SignatureReply.Form.QR_CODE, SignatureFormat.BARE, signer, BinaryCodes.line(scanned));
    }

    /** polkadot-js puts "0x" in front of whatever it scans, and signer-cli wants it typed. */
    @Override
    public Optional<SignatureReply> reply(Signed signed) {
        String digits =
                (tag == SignatureFormat.BARE ? "" : HexFormat.of().toHexDigits((byte) tag)) + signed.signature();
        return Optional.of(new SignatureReply(form == SignatureReply.Form.QR_CODE ? digits : "0x" + digits, form));
    }

    @Override
    public void checkSigner(Account account) {
        if (signer != null && !Arrays.equals(signer, Addresses.parse(profile, account.address()))) {
            throw InputException.wrongSigner(Addresses.format(profile, signer), account);
        }
        request.checkSigner(account);
    }

    @Override
    public Network network() {
        return request.network();
    }

    @Override
    public byte[] payload() {
        return request.payload();
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        return request.review(viewpoint);
    }

    @Override
    public byte[] send(Session session, Account account) {
        return request.send(session, account);
    }

    @Override
    public boolean verifies(Account account, byte[] signature) {
        return request.verifies(account, signature);
    }

    @Override
    public Signed attach(Account account, byte[] signature) {
        return request.attach(account, signature);
    }
}
