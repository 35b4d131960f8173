package org.countersign.chains.stellar;

import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import org.countersign.chains.Chain;
import org.countersign.chains.Keys;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Tool;
import org.countersign.chains.form.Values;
import org.countersign.chains.text.Input;
import org.jspecify.annotations.Nullable;

/** Stellar (XLM). */
public final class StellarChain implements Chain {
    static final String ID = "stellar";

    private final Clock clock;

    /** The clock sets the expiry of what is composed, and tells what has expired. */
    public StellarChain(Clock clock) {
        this.clock = clock;
    }

    @Override
    public String id() {
        return ID;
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
    public Keys keys() {
        return new StellarKeys();
    }

    @Override
    public Match recognise(Input input) {
        return XdrInput.recognise(input);
    }

    @Override
    public Request read(Input input, Options options) {
        if (Link.isOne(input)) {
            Link link = Link.parse(input);
            Options agreed = link.on(options);
            Values values = options.values();
            return transaction(
                    link.pays() ? PaymentLink.of(link, values).compose(values, clock.instant()) : link.envelope(),
                    agreed,
                    link);
        }
        return XdrInput.read(
                XdrInput.bytes(input),
                envelope -> transaction(envelope, options, null),
                entry -> authorization(entry, options));
    }

    private Request transaction(Envelope envelope, Options options, @Nullable Link link) {
        return new TransactionRequest(
                        envelope, StellarNetwork.chosen(options), Signatures.coSigners(options), link, clock)
                .checked();
    }

    private static Request authorization(AuthorizationEntry entry, Options options) {
        StellarNetwork network = StellarNetwork.chosen(options);
        AuthorizationEntry expiring = entry.withExpiry(options.values());
        expiring.signatures().refuseOtherNetworks(network);
        return new AuthorizationRequest(expiring, network);
    }

    @Override
    public Request message(byte[] message, Options options) {
        return new MessageRequest(message, messageNetwork(options));
    }

    @Override
    public Verification verify(Input input, Options options) {
        if (Link.isOne(input)) {
            Link link = Link.parse(input);
            return StellarVerifier.transaction(link.envelope(), link.on(options), clock);
        }
        return XdrInput.read(
                XdrInput.bytes(input),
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
        return Arrays.stream(StellarForm.Kind.values())
                .<Form>map(kind -> new StellarForm(kind, clock))
                .toList();
    }

    @Override
    public List<Field> readOptions() {
        return List.of(
                Field.optional(AuthorizationEntry.VALID_UNTIL, Field.Type.NUMBER),
                Field.optional(Signatures.CO_SIGNERS, Field.Type.TEXT),
                Field.optional(PaymentLink.FROM, Field.Type.ADDRESS),
                Field.optional(PaymentLink.SEQUENCE, Field.Type.NUMBER),
                Field.optional(PaymentLink.AMOUNT, Field.Type.AMOUNT),
                Field.choice(PaymentLink.MEMO_TYPE, false, Memo.CHOICES));
    }

    @Override
    public List<Tool> tools() {
        return List.of(new CombineTool());
    }
}
