package org.countersign.chains.stellar;

import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.countersign.chains.Chain;
import org.countersign.chains.Cosigning;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.codec.Ed25519;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.FilledForm;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Tool;
import org.countersign.chains.form.Values;
import org.countersign.chains.stellar.codec.AuthorizationEntry;
import org.countersign.chains.stellar.codec.AuthorizationPreimage;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Memo;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.compose.CombineTool;
import org.countersign.chains.stellar.compose.FeeBumpForm;
import org.countersign.chains.stellar.compose.PaymentLink;
import org.countersign.chains.stellar.compose.PaymentSplitter;
import org.countersign.chains.stellar.compose.StellarForm;
import org.countersign.chains.stellar.device.AuthorizationRequest;
import org.countersign.chains.stellar.device.MessageRequest;
import org.countersign.chains.stellar.device.PreimageRequest;
import org.countersign.chains.stellar.device.StellarKeys;
import org.countersign.chains.stellar.device.TransactionRequest;
import org.countersign.chains.stellar.input.ReadOptions;
import org.countersign.chains.stellar.input.Sep7Link;
import org.countersign.chains.stellar.input.StellarFormats;
import org.countersign.chains.stellar.input.StellarVerifier;
import org.countersign.chains.stellar.input.XdrInput;
import org.countersign.chains.stellar.review.LinkDetails;
import org.countersign.chains.stellar.screens.AppLimits;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceState;

/** Stellar (XLM). */
public final class StellarChain implements Chain {

    private final Clock clock;

    /** The clock sets the expiry of what is composed, and tells what has expired. */
    public StellarChain(Clock clock) {
        this.clock = clock;
    }

    @Override
    public String id() {
        return StellarNetwork.CHAIN;
    }

    @Override
    public String name() {
        return "Stellar";
    }

    @Override
    public List<Network> networks() {
        return Arrays.stream(StellarNetwork.values())
                .map(StellarNetwork::network)
                .toList();
    }

    @Override
    public Network network(String id) {
        return StellarNetwork.called(id.strip()).map(StellarNetwork::network).orElseGet(() -> Chain.super.network(id));
    }

    @Override
    public List<DeviceState.Ready> ledgers() {
        return AppLimits.ledgers(keys().apps().get(0));
    }

    @Override
    public Optional<List<Request>> split(Request request, int later) {
        return request instanceof TransactionRequest transaction
                ? new PaymentSplitter(StellarNetwork.of(request.network()), AppLimits.forComposing(null), clock)
                        .split(transaction.envelope(), later)
                : Optional.empty();
    }

    @Override
    public Keys keys() {
        return new StellarKeys();
    }

    @Override
    public Formats formats() {
        return new StellarFormats();
    }

    @Override
    public Match recognise(Input input) {
        return XdrInput.recognise(input);
    }

    @Override
    public Request read(Input input, Options options) {
        return open(input, options).request();
    }

    @Override
    public Reading open(Input input, Options options) {
        if (Sep7Link.isOne(input)) {
            Sep7Link link = Sep7Link.parse(input);
            link.refuseIfSignedElsewhere(options);
            Options agreed = link.on(options);
            Values values = options.values();
            return transaction(
                    link.pays() ? PaymentLink.of(link, values).compose(values, clock.instant()) : link.envelope(),
                    agreed,
                    link.details());
        }
        byte[] bytes = XdrInput.bytes(input);
        if (AuthorizationPreimage.isOne(bytes)) {
            return new Reading.Signable(
                    new PreimageRequest(ReadOptions.agreed(AuthorizationPreimage.read(bytes), options)));
        }
        return XdrInput.read(
                bytes,
                envelope -> transaction(envelope, options, LinkDetails.NONE),
                entry -> authorization(entry, options));
    }

    private Reading transaction(Envelope envelope, Options options, LinkDetails link) {
        return new TransactionRequest(
                        envelope, ReadOptions.network(options), ReadOptions.coSigners(options), link, clock)
                .open();
    }

    private static Reading authorization(AuthorizationEntry entry, Options options) {
        StellarNetwork network = ReadOptions.network(options);
        AuthorizationEntry expiring = ReadOptions.withExpiry(entry, options.values());
        expiring.signatures().refuseOtherNetworks(network);
        return new Reading.Signable(new AuthorizationRequest(expiring, network));
    }

    @Override
    public Request message(byte[] message, Options options) {
        return new MessageRequest(message, messageNetwork(options));
    }

    @Override
    public Verification verify(Input input, Options options) {
        if (Sep7Link.isOne(input)) {
            Sep7Link link = Sep7Link.parse(input);
            if (options.network() != null) {
                link.refuseIfSignedElsewhere(options);
            }
            return StellarVerifier.transaction(link.envelope(), link.on(options), clock);
        }
        byte[] bytes = XdrInput.bytes(input);
        if (AuthorizationPreimage.isOne(bytes)) {
            throw new InputException(
                    "not-signed",
                    "This is the preimage of an authorization, which holds no signature.",
                    "Sign it first.");
        }
        if (bytes.length == Ed25519.SIGNATURE && options.values().has(Signed.CONTEXT)) {
            return StellarVerifier.preimage(bytes, options);
        }
        return XdrInput.read(
                bytes,
                envelope -> StellarVerifier.transaction(envelope, options, clock),
                entry -> StellarVerifier.authorization(entry, options));
    }

    @Override
    public Verification verifyMessage(SignedMessage message, Options options) {
        return StellarVerifier.message(message, messageNetwork(options));
    }

    private static StellarNetwork messageNetwork(Options options) {
        return StellarNetwork.of(options.networkOr(StellarNetwork.PUBLIC.network()));
    }

    @Override
    public List<Form> forms(Network network) {
        return Stream.<Form>concat(
                        Arrays.stream(StellarForm.Kind.values()).map(kind -> new StellarForm(kind, clock)),
                        Stream.of(new FeeBumpForm(clock)))
                .toList();
    }

    @Override
    public Optional<Cosigning> cosigning() {
        return Optional.of(new StellarCosigning());
    }

    @Override
    public Optional<FilledForm> feeBump(Network network, Signed signed) {
        return StellarCosigning.envelope(signed.text())
                .map(envelope -> new FilledForm(
                        StellarFields.FEE_BUMP_FORM,
                        Map.of(StellarFields.TRANSACTION, signed.text()),
                        envelope.feePayer().base().toString()));
    }

    @Override
    public List<Field> readOptions() {
        return List.of(
                Field.optional(StellarFields.VALID_UNTIL, Field.Type.NUMBER),
                Field.optional(StellarFields.CO_SIGNERS, Field.Type.TEXT),
                Field.optional(StellarFields.LINK_FROM, Field.Type.ADDRESS),
                Field.optional(StellarFields.LINK_SEQUENCE, Field.Type.NUMBER),
                Field.optional(StellarFields.LINK_AMOUNT, Field.Type.AMOUNT),
                Field.choice(StellarFields.LINK_MEMO_TYPE, false, Memo.CHOICES));
    }

    @Override
    public List<Tool> tools() {
        return List.of(new CombineTool());
    }
}
