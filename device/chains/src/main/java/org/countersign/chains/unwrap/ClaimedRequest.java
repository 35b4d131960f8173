package org.countersign.chains.unwrap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.SignatureReply;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.ledger.Session;

/** A request whose review also shows what its wrapper claimed. What is signed is untouched. */
record ClaimedRequest(Request request, Chain chain, Claims claims, List<Warning> more) implements Request {
    @Override
    public Review review(Viewpoint viewpoint) {
        List<String> signers =
                Stream.ofNullable(viewpoint.signer()).map(Account::address).toList();
        return claims.annotate(new ClaimCheck(chain, request.review(viewpoint), signers, null))
                .with(more);
    }

    @Override
    public Optional<Request> byHash() {
        return request.byHash().map(hash -> new ClaimedRequest(hash, chain, claims, more));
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
    public String unsigned() {
        return request.unsigned();
    }

    @Override
    public void checkSigner(Account signer) {
        request.checkSigner(signer);
    }

    @Override
    public byte[] send(Session session, Account signer) {
        return request.send(session, signer);
    }

    @Override
    public boolean verifies(Account signer, byte[] signature) {
        return request.verifies(signer, signature);
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return request.attach(signer, signature);
    }

    @Override
    public Optional<SignatureReply> reply(Signed signed) {
        return request.reply(signed);
    }
}
