package org.countersign.chains.solar.device;

import java.util.Arrays;
import java.util.List;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.review.Review;
import org.countersign.chains.solar.codec.AppLimits;
import org.countersign.chains.solar.codec.NodeRules;
import org.countersign.chains.solar.codec.Transaction;
import org.countersign.chains.solar.codec.TransactionBytes;
import org.countersign.chains.solar.codec.TransactionJson;
import org.countersign.chains.solar.review.DeviceScreens;
import org.countersign.chains.solar.review.TransactionReview;
import org.countersign.chains.text.Json;
import org.countersign.ledger.Session;

/** A transaction that both the app and a node would take. */
public final class TransactionRequest implements Request {
    private final byte[] payload;
    private final Transaction transaction;
    private final List<String> ignoredFields;

    public TransactionRequest(byte[] unsigned, List<String> ignoredFields) {
        this.payload = unsigned.clone();
        this.transaction = TransactionBytes.read(payload);
        this.ignoredFields = ignoredFields;
        AppLimits.CURRENT.check(transaction);
        NodeRules.check(transaction);
    }

    @Override
    public Network network() {
        return transaction.network().network();
    }

    @Override
    public byte[] payload() {
        return payload.clone();
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        return new TransactionReview(transaction).build(new DeviceScreens(viewpoint.device()), ignoredFields);
    }

    @Override
    public String unsigned() {
        return Json.compact(TransactionJson.write(transaction));
    }

    @Override
    public void checkSigner(Account signer) {
        if (!Arrays.equals(signer.publicKeyBytes(), transaction.senderKey())) {
            throw InputException.wrongSigner(transaction.sender(), signer);
        }
    }

    @Override
    public byte[] send(Session session, Account signer) {
        SolarCommands app = new SolarCommands(session);
        app.limits().check(transaction);
        return app.sign(SolarCommands.SIGN_TRANSACTION, signer.key().path(), payload);
    }

    @Override
    public boolean verifies(Account signer, byte[] signature) {
        return Secp256k1.verifySchnorr(transaction.senderKey(), Hashes.sha256(payload), signature);
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return TransactionJson.signed(payload, signature, new byte[0]);
    }
}
