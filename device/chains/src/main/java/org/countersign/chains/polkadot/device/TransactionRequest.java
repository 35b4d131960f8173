package org.countersign.chains.polkadot.device;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.SignatureReply;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.polkadot.codec.Refusals;
import org.countersign.chains.polkadot.codec.SignatureFormat;
import org.countersign.chains.polkadot.metadata.Extrinsic;
import org.countersign.chains.polkadot.metadata.PayloadWithProof;
import org.countersign.chains.polkadot.metadata.RuntimeInfo;
import org.countersign.chains.polkadot.metadata.SizeLimits;
import org.countersign.chains.polkadot.metadata.TransactionExtensions;
import org.countersign.chains.polkadot.review.TransactionReview;
import org.countersign.chains.polkadot.screens.DeviceScreens;
import org.countersign.chains.polkadot.screens.ScreenLimits;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.ledger.Session;
import org.jspecify.annotations.Nullable;

/** A transaction that both the app and the network would take, with the proof that goes to the Ledger. */
public final class TransactionRequest implements Request {
    private final NetworkProfile network;
    private final PayloadWithProof withProof;
    private final byte @Nullable [] sender;
    private final List<Warning> notices;
    private final boolean drawable;
    private final SignatureReply.@Nullable Form replyForm;

    /** Makes the checks that the Ledger leaves out, and those that it would fail with a bare error text. */
    public TransactionRequest(
            NetworkProfile network, PayloadWithProof withProof, byte @Nullable [] sender, List<Warning> notices) {
        this(network, withProof, sender, notices, null);
    }

    private TransactionRequest(
            NetworkProfile network,
            PayloadWithProof withProof,
            byte @Nullable [] sender,
            List<Warning> notices,
            SignatureReply.@Nullable Form replyForm) {
        this.replyForm = replyForm;
        this.network = network;
        this.withProof = withProof;
        this.sender = sender;
        this.notices = notices;
        TransactionExtensions extensions = withProof.payload().extensions();
        RuntimeInfo info = withProof.proof().info();
        if (info.specVersion() != extensions.specVersion()
                || !info.specName().equals(network.specName())
                || !info.coin().equals(network.coin())) {
            throw new InputException(
                    "wrong-proof",
                    "This is for runtime " + extensions.specVersion() + " of " + network.label()
                            + ", but its proof is of another runtime or coin.",
                    "Have it made again with the right metadata.");
        }
        if (extensions.era().isImmortal() && !Arrays.equals(extensions.blockHash(), extensions.genesis())) {
            throw InputException.malformed(
                    "An immortal transaction must have the genesis hash as its block hash, or the network refuses it.");
        }
        SizeLimits.checkSize(withProof.bytes().length);
        DeviceScreens screens = new DeviceScreens(withProof.payload(), info, null);
        if (screens.normal().size() > ScreenLimits.ITEMS) {
            throw Refusals.tooLarge("This takes " + screens.normal().size()
                    + " items on the Ledger's screen, which counts to " + ScreenLimits.ITEMS + ".");
        }
        drawable = screens.isDrawnEverywhere();
    }

    /** The same request, from a program that waits for the signature alone. */
    public TransactionRequest answeredAs(SignatureReply.Form form) {
        return new TransactionRequest(network, withProof, sender, notices, form);
    }

    public NetworkProfile profile() {
        return network;
    }

    public PayloadWithProof withProof() {
        return withProof;
    }

    /** Another payload of the same sender, whose types the same proof covers. */
    public TransactionRequest withPayload(byte[] payload) {
        return new TransactionRequest(
                network, PayloadWithProof.read(payload, withProof.proof().bytes()), sender, notices);
    }

    /** Whether every model can draw every item, in expert mode too. */
    public boolean isDrawable() {
        return drawable;
    }

    @Override
    public Network network() {
        return network.network();
    }

    @Override
    public byte[] payload() {
        return withProof.bytes();
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        byte[] from = sender == null && viewpoint.signer() != null ? accountOf(viewpoint.signer()) : sender;
        return new TransactionReview(
                        network, withProof.payload(), withProof.proof().info())
                .build(from, viewpoint.device())
                .with(notices);
    }

    @Override
    public String unsigned() {
        return ProofJson.write(withProof, sender == null ? null : Addresses.format(network, sender));
    }

    @Override
    public void checkSigner(Account signer) {
        if (sender != null && !Arrays.equals(sender, accountOf(signer))) {
            throw InputException.wrongSigner(Addresses.format(network, sender), signer);
        }
    }

    @Override
    public byte[] send(Session session, Account signer) {
        return new PolkadotCommands(session)
                .signTransaction(
                        signer.key().path(),
                        network.scheme(),
                        withProof.payload().bytes(),
                        withProof.proof().bytes());
    }

    @Override
    public boolean verifies(Account signer, byte[] signature) {
        return network.scheme().verifies(accountOf(signer), withProof.payload().bytes(), signature);
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return Extrinsic.of(network, accountOf(signer), signature, withProof.payload())
                .signed(unsigned());
    }

    /** With the byte that names its scheme. polkadot-js puts "0x" in front of what it scans, and signer-cli wants it typed. */
    @Override
    public Optional<SignatureReply> reply(Signed signed) {
        int tag = network.signatureFormat().signatureTag();
        String digits =
                (tag == SignatureFormat.BARE ? "" : HexFormat.of().toHexDigits((byte) tag)) + signed.signature();
        return Optional.ofNullable(replyForm)
                .map(form -> new SignatureReply(form == SignatureReply.Form.QR_CODE ? digits : "0x" + digits, form));
    }

    private byte[] accountOf(Account signer) {
        return Addresses.parse(network, signer.address());
    }
}
