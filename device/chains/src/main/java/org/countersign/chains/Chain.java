package org.countersign.chains;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.FilledForm;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Tool;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Visible;
import org.countersign.ledger.DeviceState;

/**
 * One blockchain and its Ledger app. The window and the command line are built from this contract alone. Input that
 * cannot be used is refused with an {@link InputException}.
 */
public interface Chain {
    /** How sure a chain is that some input is its own. */
    enum Match {
        NO,
        MAYBE,
        YES
    }

    /** The name in {@code --chain}, in files and in the store. */
    String id();

    String name();

    /** The first is the default. */
    List<Network> networks();

    Keys keys();

    /**
     * The models and app versions whose screens this chain tells apart, each model's newest first. The first is the one
     * that a {@link Viewpoint} with no device stands for.
     */
    default List<DeviceState.Ready> ledgers() {
        return List.of();
    }

    /** Judges by shape, cheaply, and never throws: damaged input of ours should still get our error. */
    Match recognise(Input input);

    /** How its transactions are found inside JSON, links and labelled text. */
    default Formats formats() {
        return Formats.NONE;
    }

    /**
     * Decodes in full, and refuses whatever the app or a node would refuse. A transaction that takes no more
     * signatures is refused with the code {@code already-signed}. When a choice or option is lacking, the refusal is
     * {@linkplain InputException#at tied} to it, and the window asks for it.
     */
    Request read(Input input, Options options);

    /**
     * The same as {@link #read}, for a caller that verifies what is already signed: that is then a result, not a
     * refusal. The default serves a chain that only has {@link #read}.
     */
    default Reading open(Input input, Options options) {
        try {
            return new Reading.Signable(read(input, options));
        } catch (InputException refusal) {
            if (refusal.explanation().code().equals(Reading.AlreadySigned.CODE)) {
                return new Reading.AlreadySigned(
                        refusal.explanation().cause(), refusal.explanation().nextStep());
            }
            throw refusal;
        }
    }

    /** A request to sign exactly these bytes as a message. */
    Request message(byte[] message, Options options);

    /** Checks a signed transaction. A wrong signature is a result; unreadable input is refused. */
    Verification verify(Input input, Options options);

    /** Checks the signature, and that the address, if given, belongs to the key. */
    Verification verifyMessage(SignedMessage message, Options options);

    /** What can be composed. The first form pays recipients and has {@link Field#payments}. */
    List<Form> forms(Network network);

    /**
     * The same payments in as many transactions as every Ledger needs to show them all, which may be one. Empty for
     * anything but a list of payments as this chain's forms compose it.
     *
     * @param later how far to move the first nonce or sequence number on
     */
    default Optional<List<Request>> split(Request request, int later) {
        return Optional.empty();
    }

    /** What {@link #read} and {@link #verify} may need besides the input. Each is also a command-line option. */
    default List<Field> readOptions() {
        return List.of();
    }

    /** Empty where a transaction holds one signature. */
    default Optional<Cosigning> cosigning() {
        return Optional.empty();
    }

    /** Empty where no account can act for another. */
    default Optional<Sharing> sharing() {
        return Optional.empty();
    }

    /** The form that raises a signed transaction's fee, where the chain has one. */
    default Optional<FilledForm> feeBump(Network network, Signed signed) {
        return Optional.empty();
    }

    /** The same for {@link #message}. */
    default List<Field> messageOptions() {
        return List.of();
    }

    default List<Tool> tools() {
        return List.of();
    }

    default Network network(String id) {
        List<Network> networks = networks();
        return networks.stream()
                .filter(network -> network.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unknown-network",
                        name() + " has no network called " + Visible.quote(id) + ".",
                        "Choose one of: " + networks.stream().map(Network::id).collect(Collectors.joining(", "))
                                + "."));
    }
}
