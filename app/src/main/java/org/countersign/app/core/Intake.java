package org.countersign.app.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.RequestFile;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** The one way in: works out the chain and kind of whatever was opened, dropped or pasted. */
public final class Intake {
    /** What the input turned out to be. */
    public sealed interface Opened {
        Chain chain();
    }

    /** {@code prepared} is the request file that it came in, if any. */
    public record Unsigned(
            Chain chain, Request request, @Nullable RequestFile prepared) implements Opened {
        public Unsigned with(Request other) {
            return new Unsigned(chain, other, prepared);
        }
    }

    public record Checked(Chain chain, Verification verification) implements Opened {}

    private final Chains chains;
    private final Input input;
    private final @Nullable String chainId;
    private final @Nullable String networkId;
    private final @Nullable RequestFile prepared;

    /** The ids are the user's choices, if they made any; a file of ours that names others is refused. */
    public Intake(Chains chains, byte[] content, @Nullable String chosenChain, @Nullable String chosenNetwork) {
        this.chains = chains;
        Input outer = Input.of(QrCodes.isImage(content) ? QrCodes.read(content).getBytes(UTF_8) : content);
        JsonNode json = outer.isJson() ? outer.json() : MissingNode.getInstance();
        prepared = RequestFile.isOne(json) ? RequestFile.read(json) : null;
        boolean wrapsSigned = json.path("signed").isTextual();
        boolean ours = prepared != null || wrapsSigned || SignedMessage.isOne(json);
        chainId = agree("chain", chosenChain, ours ? json.path("chain") : MissingNode.getInstance());
        networkId = agree("network", chosenNetwork, ours ? json.path("network") : MissingNode.getInstance());
        if (prepared != null) {
            input = Input.of(prepared.transaction());
        } else {
            input = wrapsSigned ? Input.of(json.path("signed").asText()) : outer;
        }
    }

    private static @Nullable String agree(String what, @Nullable String chosen, JsonNode named) {
        if (!named.isTextual()) {
            return chosen;
        }
        if (chosen != null && !chosen.equalsIgnoreCase(named.asText())) {
            throw new InputException(
                    "wrong-" + what,
                    "This is for the " + what + " " + Visible.quote(named.asText()) + ", but " + Visible.quote(chosen)
                            + " is selected.",
                    "Select the right " + what + ".");
        }
        return named.asText();
    }

    public Chain chain() {
        return chainId != null ? chains.byId(chainId) : chains.detect(input);
    }

    /** Something to sign. */
    public Unsigned unsigned(Values values) {
        if (isMessage()) {
            throw new InputException(
                    "already-signed", "This is a signed message, not a transaction.", "Verify it instead.");
        }
        Chain chain = chain();
        return new Unsigned(chain, chain.read(input, options(chain, values)), prepared);
    }

    /** Something signed, checked. */
    public Checked checked(Values values) {
        Chain chain = chain();
        Options options = options(chain, values);
        return new Checked(
                chain,
                isMessage()
                        ? chain.verifyMessage(SignedMessage.read(input.json()), options)
                        : chain.verify(input, options));
    }

    /** Something to sign if it can be signed, or else something signed. */
    public Opened open(Values values) {
        try {
            return unsigned(values);
        } catch (InputException notSignable) {
            if (!notSignable.explanation().code().equals("already-signed")) {
                throw notSignable;
            }
            return checked(values);
        }
    }

    private boolean isMessage() {
        return input.isJson() && SignedMessage.isOne(input.json());
    }

    private Options options(Chain chain, Values values) {
        return new Options(networkId == null ? null : chain.network(networkId), values);
    }
}
