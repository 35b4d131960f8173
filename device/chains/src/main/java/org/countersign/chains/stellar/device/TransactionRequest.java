package org.countersign.chains.stellar.device;

import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Reading;
import org.countersign.chains.Signed;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.Envelope;
import org.countersign.chains.stellar.codec.Signatures;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.stellar.review.LinkDetails;
import org.countersign.chains.stellar.review.ReviewWriter;
import org.countersign.chains.stellar.review.TransactionReview;
import org.countersign.chains.stellar.screens.AppLimits;
import org.countersign.chains.stellar.screens.DisplaySetting;
import org.countersign.chains.stellar.screens.Prediction;
import org.countersign.chains.stellar.screens.Version5;
import org.jspecify.annotations.Nullable;

/** An envelope on a chosen network. */
public final class TransactionRequest extends StellarRequest {
    static final String EXTENSION = "xdr";

    private final Envelope envelope;
    private final List<Address> coSigners;
    private final LinkDetails link;
    private final Clock clock;

    /** @param link the one that it came in or was composed from */
    public TransactionRequest(
            Envelope envelope, StellarNetwork network, List<Address> coSigners, LinkDetails link, Clock clock) {
        super(SigningCommand.TRANSACTION, network, "", envelope.signatureBase(network));
        this.envelope = envelope;
        this.coSigners = coSigners;
        this.link = link;
        this.clock = clock;
    }

    /** Refuses what no signature could help, and tells whether there is room for one. */
    public Reading open() {
        if (operations() == 0) {
            throw new InputException(
                    "no-operations",
                    "This transaction has no operations, so the network would refuse it.",
                    "Ask its maker for a complete one.");
        }
        Signatures.of(envelope, coSigners).refuseOtherNetworks(stellarNetwork());
        if (envelope.signatures().size() == Envelope.MOST_SIGNATURES) {
            return new Reading.AlreadySigned(
                    "This transaction has 20 signatures, and can hold no more.",
                    "Verify or broadcast it, or sign a copy that has fewer.");
        }
        return new Reading.Signable(this);
    }

    public Envelope envelope() {
        return envelope;
    }

    /** On every model, whichever display settings are on, and whoever signs. */
    public boolean fits(AppLimits limits) {
        Prediction fullest = onDevice(null, EnumSet.allOf(DisplaySetting.class));
        return size() <= limits.mostBytes() && fullest.verdict() == Prediction.Verdict.SHOWN && !fullest.isTooTight();
    }

    @Override
    int operations() {
        return envelope.transaction().operations().size();
    }

    @Override
    boolean needsBlindSigning() {
        return envelope.transaction().callsHostFunction();
    }

    @Override
    Prediction onDevice(@Nullable Account signer, Set<DisplaySetting> settings) {
        return Prediction.transaction(payload(), signingKey(signer), settings);
    }

    @Override
    Prediction onVersion5(@Nullable Account signer) {
        return Version5.transaction(payload(), signingKey(signer));
    }

    /** A signer who is not yet known is taken to be the one that a link asks for, or else the source. */
    private byte[] signingKey(@Nullable Account signer) {
        Address key = signer != null
                ? keyOf(signer)
                : wantedSigner().orElse(envelope.transaction().source().base());
        return key.body().array();
    }

    private Optional<Address> wantedSigner() {
        return Optional.ofNullable(link.signer());
    }

    private Signatures signatures(@Nullable Account signer) {
        return Signatures.of(
                envelope,
                Stream.concat(coSigners.stream(), Stream.ofNullable(signer).map(StellarRequest::keyOf))
                        .toList());
    }

    @Override
    UnaryOperator<String> explain(ReviewWriter out, @Nullable Account signer) {
        UnaryOperator<String> frame = new TransactionReview(out, envelope, signatures(signer), clock.instant())
                .explain(signer == null ? null : keyOf(signer));
        link.explain(out);
        return frame;
    }

    @Override
    public String unsigned() {
        return envelope.text(envelope.signatures());
    }

    /** Any key may be one of an account's signers, so only a link can rule one out. */
    @Override
    public void checkSigner(Account signer) {
        Address key = keyOf(signer);
        Address wanted = wantedSigner().orElse(key);
        if (!wanted.equals(key)) {
            throw InputException.wrongSigner(wanted.toString(), signer);
        }
        signatures(signer).checkNewSigner(key, stellarNetwork());
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        List<Envelope.Signature> all = new ArrayList<>(envelope.signatures());
        all.add(new Envelope.Signature(keyOf(signer).hint(), new Bytes(signature)));
        List<Address> signers = new ArrayList<>(signatures(signer).signers(stellarNetwork()));
        signers.add(keyOf(signer));
        return signed(envelope.text(all), HexFormat.of().formatHex(signature), signers);
    }

    /** The keys of co-signers go along as context, since an envelope alone does not let them be checked. */
    public Signed signed(String text, String signature, List<Address> signers) {
        String unnamed = signers.stream()
                .filter(key -> !envelope.accounts().contains(key))
                .map(Address::toString)
                .collect(Collectors.joining(","));
        return new Signed(
                text, signature, HexFormat.of().formatHex(digest()), EXTENSION, unnamed.isEmpty() ? null : unnamed);
    }
}
