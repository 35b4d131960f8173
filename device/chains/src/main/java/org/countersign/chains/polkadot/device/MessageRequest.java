package org.countersign.chains.polkadot.device;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.display.Unseen;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.Hex;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Scheme;
import org.countersign.chains.polkadot.metadata.SizeLimits;
import org.countersign.chains.polkadot.review.MessageEffect;
import org.countersign.chains.polkadot.screens.DrawnItems;
import org.countersign.chains.polkadot.screens.ScreenLimits;
import org.countersign.chains.review.Party;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.review.Row;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Text;
import org.countersign.ledger.Model;
import org.countersign.ledger.Session;

/** A message. It is signed between {@code <Bytes>} and {@code </Bytes>}, so that it can never be a transaction. */
public final class MessageRequest implements Request {
    private static final String OPEN = "<Bytes>";
    private static final String CLOSE = "</Bytes>";

    private final NetworkProfile network;
    private final byte[] message;
    private final byte[] wrapped;

    public MessageRequest(NetworkProfile network, byte[] message) {
        this.network = network;
        this.message = message.clone();
        wrapped = wrap(message);
        if (wrapped.length > SizeLimits.BYTES) {
            throw new InputException(
                    "too-large",
                    "With its wrapper the message is " + wrapped.length + " bytes, but the Ledger holds "
                            + SizeLimits.BYTES + ".",
                    "Shorten it, or sign its hash as text.");
        }
    }

    /** Wraps it once: a message that already has the wrapper keeps it. */
    public static byte[] wrap(byte[] message) {
        String bytes = new String(message, ISO_8859_1);
        return (bytes.startsWith(OPEN) && bytes.endsWith(CLOSE) ? bytes : OPEN + bytes + CLOSE).getBytes(ISO_8859_1);
    }

    @Override
    public Network network() {
        return network.network();
    }

    @Override
    public byte[] payload() {
        return wrapped.clone();
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        String text = new String(wrapped, ISO_8859_1);
        boolean printable = text.chars().allMatch(character -> character >= ' ' && character <= '~');
        Row payload = printable
                ? new Row("Payload", text)
                : new Row("Payload (hex)", HexFormat.of().formatHex(wrapped));
        ReviewBuilder review = new ReviewBuilder(BuiltInNetworks.CHAIN, network())
                .written("Message", message)
                .text("Length", Text.count(message.length, "byte"))
                .deviceNote("The Ledger shows the message between <Bytes> and </Bytes>, which are signed too.")
                .deviceNote("The Ledger does not show which account signs.");
        List<Row> items = List.of(new Row("Sign and Verify", "Arbitrary text"), payload);
        Model model = DrawnItems.modelOf(viewpoint.device());
        DrawnItems.of(items, model).showOn(model, review);
        // The longest message is 186 pieces, so their count never wraps.
        Unseen.danger(
                        viewpoint.device(),
                        ScreenLimits.MODELS,
                        each -> Unseen.endsOf(DrawnItems.of(items, each).rows(), each, "Sign it on a Nano."))
                .ifPresent(review::warn);
        if (!printable) {
            review.deviceNote("The Ledger shows it as hex, because it holds a line break or more than plain ASCII.");
        }
        if (wrapped.length > Scheme.SIGNED_WHOLE) {
            review.warn(
                    Warning.Severity.CAUTION,
                    "long-message",
                    "Above 241 bytes the Ledger signs a hash of the message. Countersign verifies that; polkadot-js,"
                            + " and sites that use it for signing in, do not.");
        }
        if (viewpoint.signer() != null) {
            review.address("Signer", viewpoint.signer().address())
                    .signer(Party.account(viewpoint.signer().address()));
        }
        return review.effect(MessageEffect.of(message)).build();
    }

    @Override
    public String unsigned() {
        return Text.utf8(message).orElseGet(() -> Hex.of(message));
    }

    @Override
    public void checkSigner(Account signer) {
        // A message names no signer.
    }

    @Override
    public byte[] send(Session session, Account signer) {
        return new PolkadotCommands(session).signMessage(signer.key().path(), network.scheme(), wrapped);
    }

    @Override
    public boolean verifies(Account signer, byte[] signature) {
        return network.scheme().verifies(Addresses.parse(network, signer.address()), wrapped, signature);
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return SignedMessage.signed(BuiltInNetworks.CHAIN, signer, message, signature, Map.of());
    }
}
