package org.countersign.chains.constellation;

import java.util.List;
import java.util.stream.LongStream;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Json;
import org.countersign.ledger.Session;

/** A transfer that both the app and a node would take. */
final class TransferRequest implements Request {
    /** The app has room for 17 digits of an amount, fee or ordinal. */
    static final long LARGEST_NUMBER = 99_999_999_999_999_999L;

    private final byte[] payload;
    private final Transfer transfer;
    private final Network network;
    private final Token token;
    private final List<String> ignoredFields;

    TransferRequest(byte[] payload, Network network, Token token, List<String> ignoredFields) {
        this.payload = payload.clone();
        this.transfer = TransferBytes.read(this.payload);
        this.network = network;
        this.token = token;
        this.ignoredFields = ignoredFields;
        String most = token.coin().format(LARGEST_NUMBER);
        checkFits(transfer.amount(), "an amount above " + most, "Split it into smaller transfers.");
        checkFits(transfer.fee(), "a fee above " + most, "Lower the fee.");
        checkFits(
                transfer.parent().ordinal(), "a parent's ordinal of more than 17 digits", "Look the parent up again.");
    }

    static boolean fitsTheApp(Transfer transfer) {
        return LongStream.of(
                        transfer.amount(), transfer.fee(), transfer.parent().ordinal())
                .allMatch(number -> number <= LARGEST_NUMBER);
    }

    private static void checkFits(long number, String excess, String nextStep) {
        if (number > LARGEST_NUMBER) {
            throw new InputException("too-large", "The Constellation app cannot sign " + excess + ".", nextStep);
        }
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public byte[] payload() {
        return payload.clone();
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        return new TransferReview(transfer, network, token).build(viewpoint, ignoredFields);
    }

    @Override
    public String unsigned() {
        return Json.compact(token.addTo(TransferJson.unsigned(transfer)));
    }

    /** The app would sign for any source, with any key. */
    @Override
    public void checkSigner(Account signer) {
        if (!signer.address().equals(transfer.source())) {
            throw InputException.wrongSigner(transfer.source(), signer);
        }
    }

    @Override
    public byte[] send(Session session, Account signer) {
        return new ConstellationCommands(session).signTransfer(signer.key().path(), payload, transfer.id());
    }

    @Override
    public boolean verifies(Account signer, byte[] signature) {
        byte[] key = signer.publicKeyBytes();
        return Signatures.verify(key, Signatures.transferDigest(transfer.id()), signature)
                && Addresses.of(key).equals(transfer.source());
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return TransferJson.signed(transfer, token, signer.publicKeyBytes(), signature);
    }
}
