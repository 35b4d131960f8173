package org.countersign.chains.solar.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.countersign.chains.Account;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.codec.Secp256k1;
import org.countersign.chains.review.Review;
import org.countersign.chains.solar.codec.AppLimits;
import org.countersign.chains.solar.codec.SolarNetwork;
import org.countersign.chains.solar.review.MessageReview;
import org.countersign.ledger.Session;

/** A message that the app would take. */
public final class MessageRequest implements Request {
    private final byte[] message;
    private final Network network;

    public MessageRequest(byte[] message, Network network) {
        AppLimits.CURRENT.checkMessage(message);
        this.message = message.clone();
        this.network = network;
    }

    /** The app signs the length too, which software wallets do not. */
    public static byte[] withLength(byte[] message) {
        return ByteBuffer.allocate(2 + message.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) message.length)
                .put(message)
                .array();
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public byte[] payload() {
        return withLength(message);
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        return MessageReview.toSign(message, network, viewpoint);
    }

    @Override
    public String unsigned() {
        return new String(message, US_ASCII);
    }

    @Override
    public void checkSigner(Account signer) {
        // Any account may sign a message.
    }

    @Override
    public byte[] send(Session session, Account signer) {
        SolarCommands app = new SolarCommands(session);
        app.limits().checkMessage(message);
        return app.sign(SolarCommands.SIGN_MESSAGE, signer.key().path(), payload());
    }

    @Override
    public boolean verifies(Account signer, byte[] signature) {
        return Secp256k1.verifySchnorr(signer.publicKeyBytes(), Hashes.sha256(payload()), signature);
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return SignedMessage.signed(SolarNetwork.CHAIN_ID, signer, message, signature, Map.of());
    }
}
