package org.countersign.app.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.SignedFile;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.Verification;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Visible;
import org.jspecify.annotations.Nullable;

/** The one way in: works out the chain and kind of whatever was opened, dropped or pasted. */
public final class Intake {
    /** One transaction or message that the input turned out to hold. */
    public sealed interface Opened {
        Chain chain();
    }

    /** {@code prepared} is the request file that it came in, if any. */
    public record Unsigned(
            Chain chain, Request request, @Nullable RequestFile prepared) implements Opened {
        /** Whether the request allows this signer. */
        public boolean admits(Account signer) {
            try {
                request.checkSigner(signer);
                return true;
            } catch (InputException e) {
                return false;
            }
        }

        /** Some transactions admit any signer; the file that they came in then says whom they were made for. */
        public boolean isPreparedForAnother(Account signer) {
            return prepared != null
                    && !prepared.signer().isEmpty()
                    && !chain.keys()
                            .canonical(signer.network(), prepared.signer())
                            .equals(chain.keys().canonical(signer.network(), signer.address()));
        }

        public Unsigned with(Request other) {
            return new Unsigned(chain, other, prepared);
        }
    }

    /** {@code demo} is set when its file says that the demo device signed it. */
    public record Checked(Chain chain, Verification verification, boolean demo) implements Opened {}

    private record Item(Input input, @Nullable String context) {}

    private final Chains chains;
    private final List<Item> items;
    private final @Nullable String chainId;
    private final @Nullable String networkId;
    private final @Nullable RequestFile prepared;
    private final boolean demo;
    private @Nullable Chain chain;

    /** The ids are the user's choices, if they made any; a file of ours that names others is refused. */
    public Intake(Chains chains, byte[] content, @Nullable String chosenChain, @Nullable String chosenNetwork) {
        this.chains = chains;
        Input outer = inputOf(content);
        JsonNode json = outer.isJson() ? outer.json() : MissingNode.getInstance();
        prepared = RequestFile.isOne(json) ? RequestFile.read(json) : null;
        SignedFile signed = SignedFile.isOne(json) ? SignedFile.read(json) : null;
        demo = signed != null && signed.demo();
        JsonNode ours =
                prepared != null || signed != null || SignedMessage.isOne(json) ? json : MissingNode.getInstance();
        chainId = agree("chain", chosenChain, ours.path("chain"));
        networkId = agree("network", chosenNetwork, ours.path("network"));
        if (prepared != null) {
            items = prepared.transactions().stream()
                    .map(text -> new Item(Input.of(text), null))
                    .toList();
        } else if (signed != null) {
            items = signed.transactions().stream()
                    .map(item -> new Item(Input.of(item.signed()), item.context()))
                    .toList();
        } else {
            items = List.of(new Item(outer, null));
        }
    }

    /** An image stands for the text of its QR code. */
    public static Input inputOf(byte[] content) {
        return Input.of(QrCodes.isImage(content) ? QrCodes.read(content).getBytes(UTF_8) : content);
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
        if (chain == null) {
            chain = chainId != null
                    ? chains.byId(chainId)
                    : chains.detect(items.get(0).input());
        }
        return chain;
    }

    /** The network that the user or our own file named. */
    public Optional<Network> network() {
        return Optional.ofNullable(networkId).map(chain()::network);
    }

    /** What is to be signed, in order. Only a request file holds more than one. */
    public List<Unsigned> unsigned(Values values) {
        return read(values).stream().map(this::toSign).toList();
    }

    /** The same, or nothing if it takes no more signatures. */
    public Optional<List<Unsigned>> signable(Values values) {
        List<Reading> readings = read(values);
        return readings.stream().allMatch(Reading.Signable.class::isInstance)
                ? Optional.of(readings.stream().map(this::toSign).toList())
                : Optional.empty();
    }

    private List<Reading> read(Values values) {
        if (isMessage(items.get(0).input())) {
            return List.of(
                    new Reading.AlreadySigned("This is a signed message, not a transaction.", "Verify it instead."));
        }
        return items.stream()
                .map(item -> chain().open(item.input(), options(item, values)))
                .toList();
    }

    private Unsigned toSign(Reading reading) {
        return new Unsigned(chain(), reading.request(), prepared);
    }

    /** What was signed, checked. */
    public List<Checked> checked(Values values) {
        return checked((input, given) -> given, values);
    }

    /** The same, where a node can supply what a signed text lacks for checking it. */
    public List<Checked> checked(BiFunction<Input, Values, Values> completion, Values values) {
        Chain owner = chain();
        return items.stream()
                .map(item -> {
                    Input input = item.input();
                    if (isMessage(input)) {
                        return owner.verifyMessage(SignedMessage.read(input.json()), options(item, values));
                    }
                    return owner.verify(
                            input, options(item, item.context() == null ? completion.apply(input, values) : values));
                })
                .map(verification -> new Checked(owner, verification, demo))
                .toList();
    }

    /** Some signatures hold on every network of their chain. Which one is meant must then be the user's choice. */
    public void refuseIfNetworkIsOpen(Values values) {
        Input input = items.get(0).input();
        if (networkId == null
                && !isMessage(input)
                && chain().networks().stream()
                                .filter(network -> isValidOn(network, input, values))
                                .count()
                        > 1) {
            throw new InputException(
                            "no-network",
                            "Nothing in this transaction says which network it is for.",
                            "Choose the network.")
                    .at(InputException.NETWORK);
        }
    }

    private boolean isValidOn(Network network, Input input, Values values) {
        try {
            return chain().verify(input, new Options(network, values)).valid();
        } catch (InputException e) {
            return false;
        }
    }

    /** Things to sign if they can be signed, or else things signed. */
    public List<? extends Opened> open(Values values) {
        Optional<List<Unsigned>> toSign = signable(values);
        return toSign.isPresent() ? toSign.get() : checked(values);
    }

    private static boolean isMessage(Input input) {
        return input.isJson() && SignedMessage.isOne(input.json());
    }

    private Options options(Item item, Values values) {
        return new Options(
                network().orElse(null), item.context() == null ? values : values.with(Signed.CONTEXT, item.context()));
    }
}
