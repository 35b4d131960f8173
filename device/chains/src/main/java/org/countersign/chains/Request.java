package org.countersign.chains;

import java.util.Optional;
import org.countersign.chains.review.Review;
import org.countersign.ledger.Session;

/** Exact bytes to be signed. It is immutable, and all it shows is decoded from those bytes. Sign it with {@link Wallet}. */
public interface Request {
    Network network();

    /** The bytes for the device, without the path. */
    byte[] payload();

    Review review(Viewpoint viewpoint);

    /** Text that {@link Chain#read} turns back into this request on another computer, given only the network. */
    String unsigned();

    /** Refuses an account that this request is not for. */
    void checkSigner(Account signer);

    /** Checks the app's limits, uploads, and returns the signature as yet unverified. */
    byte[] send(Session session, Account signer);

    /** False, not an exception, for bytes that are no signature at all. */
    boolean verifies(Account signer, byte[] signature);

    Signed attach(Account signer, byte[] signature);

    /**
     * The same request signed as a bare hash, where the app can do that. It is offered, never taken silently, after
     * {@link #send} fails with the code {@link #NEEDS_HASH_SIGNING}.
     */
    default Optional<Request> byHash() {
        return Optional.empty();
    }

    /** What to hand back, where the request came from a program that waits for the signature alone and can use it. */
    default Optional<SignatureReply> reply(Signed signed) {
        return Optional.empty();
    }

    String NEEDS_HASH_SIGNING = "needs-hash-signing";
}
