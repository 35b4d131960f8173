package org.countersign.chains.constellation.device;

import java.util.List;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.constellation.codec.Addresses;
import org.countersign.chains.constellation.codec.AppLimits;
import org.countersign.chains.constellation.codec.Signatures;
import org.countersign.chains.constellation.codec.TokenClaim;
import org.countersign.chains.constellation.codec.Transfer;
import org.countersign.chains.constellation.codec.TransferBytes;
import org.countersign.chains.constellation.codec.TransferJson;
import org.countersign.chains.constellation.review.TransferReview;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Json;
import org.countersign.ledger.Session;

/** A transfer that both the app and a node would take. */
public final class TransferRequest implements Request {
    private final byte[] payload;
    private final Transfer transfer;
    private final Network network;
    private final TokenClaim token;
    private final List<String> ignoredFields;

    public TransferRequest(byte[] payload, Network network, TokenClaim token, List<String> ignoredFields) {
        this.payload = payload.clone();
        this.transfer = TransferBytes.read(this.payload);
        this.network = network;
        this.token = token;
        this.ignoredFields = ignoredFields;
        AppLimits.check(transfer, token.coin());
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
