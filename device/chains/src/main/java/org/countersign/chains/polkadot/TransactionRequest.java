package org.countersign.chains.polkadot;

import java.util.Arrays;
import java.util.List;
import org.countersign.chains.Account;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Warning;
import org.countersign.ledger.Session;
import org.jspecify.annotations.Nullable;

/** A transaction that both the app and the network would take, with the proof that goes to the Ledger. */
final class TransactionRequest implements Request {
    private final Profile network;
    private final Proven proven;
    private final byte @Nullable [] sender;
    private final List<Warning> notices;
    private final int expertItems;

    /** Makes the checks that the Ledger leaves out, and those that it would fail with a bare error text. */
    TransactionRequest(Profile network, Proven proven, byte @Nullable [] sender, List<Warning> notices) {
        this.network = network;
        this.proven = proven;
        this.sender = sender;
        this.notices = notices;
        Terms terms = proven.payload().terms();
        RuntimeInfo info = proven.proof().info();
        if (info.specVersion() != terms.specVersion()
                || !info.specName().equals(network.specName())
                || !info.coin().equals(network.coin())) {
            throw new InputException(
                    "wrong-proof",
                    "This is for runtime " + terms.specVersion() + " of " + network.label()
                            + ", but its proof is of another runtime or coin.",
                    "Have it made again with the right metadata.");
        }
        if (terms.era().isImmortal() && !Arrays.equals(terms.blockHash(), terms.genesis())) {
            throw InputException.malformed(
                    "An immortal transaction must have the genesis hash as its block hash, or the network refuses it.");
        }
        Limits.checkSize(proven.bytes().length);
        DeviceScreens screens = new DeviceScreens(proven.payload(), info, null);
        if (screens.normal().size() > Limits.ITEMS) {
            throw Limits.tooLarge("This takes " + screens.normal().size()
                    + " items on the Ledger's screen, which counts to " + Limits.ITEMS + ".");
        }
        expertItems = screens.expert().size();
    }

    Profile profile() {
        return network;
    }

    Proven proven() {
        return proven;
    }

    /** Whether the Ledger can draw every item, in expert mode too. */
    boolean isDrawable() {
        return expertItems <= Limits.DRAWABLE_ITEMS;
    }

    @Override
    public Network network() {
        return network.network();
    }

    @Override
    public byte[] payload() {
        return proven.bytes();
    }

    @Override
    public Review review(Viewpoint viewpoint) {
        byte[] from = sender == null && viewpoint.signer() != null ? accountOf(viewpoint.signer()) : sender;
        return new TransactionReview(network, proven.payload(), proven.proof().info())
                .build(from, viewpoint.device())
                .with(notices);
    }

    @Override
    public String unsigned() {
        return ProvenJson.write(proven, sender == null ? null : Addresses.format(network, sender));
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
                        proven.payload().bytes(),
                        proven.proof().bytes());
    }

    @Override
    public boolean verifies(Account signer, byte[] signature) {
        return network.scheme().verifies(accountOf(signer), proven.payload().bytes(), signature);
    }

    @Override
    public Signed attach(Account signer, byte[] signature) {
        return Extrinsic.of(network, accountOf(signer), signature, proven.payload())
                .signed(unsigned());
    }

    private byte[] accountOf(Account signer) {
        return Addresses.parse(network, signer.address());
    }
}
