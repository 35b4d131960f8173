package org.countersign.app.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.countersign.app.files.QrCodes;
import org.countersign.app.files.RequestFile;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Reading;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.SignedMessage;
import org.countersign.chains.SigningRule;
import org.countersign.chains.Verification;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.codec.Hashes;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Warning;
import org.countersign.chains.text.Input;
import org.countersign.chains.unwrap.Claims;
import org.countersign.ledger.Explanation;
import org.jspecify.annotations.Nullable;

/** The one way in: works out the chain and kind of whatever was opened, dropped or pasted. */
public final class Intake {
    /** One transaction or message that the input turned out to hold. */
    public sealed interface Opened {
        Chain chain();
    }

    /** {@code prepared} is the request file that it came in, if any, and {@code rules} are its file's word on who may sign. */
    public record Unsigned(
            Chain chain, Request request, @Nullable RequestFile prepared, List<SigningRule> rules) implements Opened {
        public Unsigned(Chain chain, Request request, @Nullable RequestFile prepared) {
            this(chain, request, prepared, prepared == null ? List.of() : prepared.rules());
        }

        /** Whether its file lists this key among those that may sign. */
        public boolean listsSigner(Account signer) {
            return rules.stream().anyMatch(rule -> rule.weights().getOrDefault(signer.address(), 0L) > 0);
        }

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
                    && !listsSigner(signer)
                    && !chain.keys()
                            .canonical(signer.network(), prepared.signer())
                            .equals(chain.keys().canonical(signer.network(), signer.address()));
        }

        public Unsigned with(Request other) {
            return new Unsigned(chain, other, prepared, rules);
        }
    }

    /** {@code demo} is set when its file says that the demo device signed it. */
    public record Checked(Chain chain, Verification verification, boolean demo, List<SigningRule> rules)
            implements Opened {
        public Checked(Chain chain, Verification verification, boolean demo) {
            this(chain, verification, demo, List.of());
        }
    }

    private final Contents contents;
    private final List<Contents.Item> items;
    private final Agreement agreement;

    /** The ids are the user's choices, if they made any; input that names others is refused. */
    public Intake(Chains chains, byte[] content, @Nullable String chosenChain, @Nullable String chosenNetwork) {
        contents = Contents.of(chains, inputOf(content));
        items = contents.items();
        agreement = new Agreement(chains, contents, chosenChain, chosenNetwork);
    }

    /** An image stands for the text of its QR codes. */
    public static Input inputOf(byte[] content) {
        return Input.of(QrCodes.isImage(content) ? QrCodes.read(content).getBytes(UTF_8) : content);
    }

    /** Whether the input is meant as a transaction or holds one, so that it is no table. */
    public static boolean holdsTransaction(Chains chains, Input input) {
        return chains.all().stream().anyMatch(chain -> chain.recognise(input) != Chain.Match.NO)
                || Contents.unwrapper(chains).seesTransaction(input);
    }

    public Chain chain() {
        return agreement.chain();
    }

    /** The network that the user, our own file or a wrapper named. */
    public Optional<Network> network() {
        return agreement.network();
    }

    /** What is to be signed, in order. */
    public List<Unsigned> unsigned(Values values) {
        return toSign(read(values));
    }

    /** The same, or nothing if it takes no more signatures. */
    public Optional<List<Unsigned>> signable(Values values) {
        List<Reading> readings = read(values);
        return readings.stream().anyMatch(Reading.Signable.class::isInstance)
                ? Optional.of(toSign(readings))
                : Optional.empty();
    }

    private List<Reading> read(Values values) {
        return each(index -> items.get(index).isMessage()
                ? new Reading.AlreadySigned("This is a signed message, not a transaction.", "Verify it instead.")
                : chain().open(items.get(index).input(), options(items.get(index), values)));
    }

    private List<Unsigned> toSign(List<Reading> readings) {
        int signed = IntStream.range(0, readings.size())
                .filter(index -> readings.get(index) instanceof Reading.AlreadySigned)
                .findFirst()
                .orElse(-1);
        if (signed >= 0 && readings.stream().anyMatch(Reading.Signable.class::isInstance)) {
            throw new InputException(
                    Reading.AlreadySigned.CODE,
                    position(signed) + " is already signed, but others in this file are not.",
                    "Put those that are still to be signed in a file of their own.");
        }
        Map<String, Integer> slots = new HashMap<>();
        List<Unsigned> queue = each(index -> unsigned(index, readings.get(index).request(), slots));
        agreement.checkSame(queue.stream().map(item -> item.request().network()).toList());
        return queue;
    }

    private Unsigned unsigned(int index, Request request, Map<String, Integer> slots) {
        Claims claims = items.get(index).found().claims();
        return new Unsigned(
                chain(),
                claims.shownIn(request, chain(), rivalry(index, request, slots)),
                contents.prepared(),
                contents.rules());
    }

    /** A request file is made in order, but a list that someone put together may use one nonce twice. */
    private List<Warning> rivalry(int index, Request request, Map<String, Integer> slots) {
        if (items.size() == 1 || contents.prepared() != null) {
            return List.of();
        }
        Integer twin = slots.putIfAbsent(request.unsigned(), index);
        if (twin != null) {
            throw new InputException(
                    "repeated-transaction",
                    "It is the same as transaction " + (twin + 1) + ", as if it was pasted twice.",
                    "Remove one of the two.");
        }
        String slot = requireNonNullElse(
                request.review(Viewpoint.UNKNOWN).slot(), HexFormat.of().formatHex(Hashes.sha256(request.payload())));
        Integer earlier = slots.putIfAbsent(slot, index);
        return earlier == null
                ? List.of()
                : List.of(
                        new Warning(
                                Warning.Severity.CAUTION,
                                "same-slot",
                                "Transaction " + (earlier + 1)
                                        + " of this file has the same place in its sender's order, so only one of the two can go through."));
    }

    /** What was signed, checked. */
    public List<Checked> checked(Values values) {
        return checked((input, given) -> given, values);
    }

    /** The same, where a node can supply what a signed text lacks for checking it. */
    public List<Checked> checked(BiFunction<Input, Values, Values> completion, Values values) {
        List<Checked> all = each(index -> check(items.get(index), completion, values));
        agreement.checkSame(all.stream()
                .map(Checked::verification)
                .filter(Verification::valid)
                .map(verification -> verification.review().network())
                .toList());
        return all;
    }

    private Checked check(Contents.Item item, BiFunction<Input, Values, Values> completion, Values values) {
        Input input = item.input();
        Verification found = item.isMessage()
                ? chain().verifyMessage(SignedMessage.read(input.json()), options(item, values))
                : chain().verify(
                                input,
                                options(item, item.context() == null ? completion.apply(input, values) : values));
        return new Checked(chain(), item.found().claims().shownIn(found, chain()), contents.demo(), contents.rules());
    }

    /** Some signatures hold on every network of their chain. Which one is meant must then be the user's choice. */
    public void refuseIfNetworkIsOpen(Values values) {
        Input input = items.get(0).input();
        if (agreement.stated().isEmpty()
                && !items.get(0).isMessage()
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

    /** Each as something to sign if it can be signed, or else as something signed. */
    public List<? extends Opened> open(Values values) {
        List<Reading> readings = read(values);
        Map<String, Integer> slots = new HashMap<>();
        List<Opened> all = each(index -> readings.get(index) instanceof Reading.Signable signable
                ? unsigned(index, signable.request(), slots)
                : check(items.get(index), (input, given) -> given, values));
        agreement.checkSame(all.stream()
                .map(opened -> opened instanceof Unsigned item
                        ? item.request().network()
                        : ((Checked) opened).verification().review().network())
                .toList());
        return all;
    }

    /** Takes a step for every item. A refusal says which of several it is about. */
    private <T> List<T> each(IntFunction<T> step) {
        // A dispute over the chain or the network is about the whole input.
        network();
        List<T> results = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            try {
                results.add(step.apply(index));
            } catch (InputException refusal) {
                throw placed(agreement.explain(refusal, items.get(index).input()), index);
            }
        }
        return List.copyOf(results);
    }

    private InputException placed(InputException refusal, int index) {
        if (items.size() == 1) {
            return refusal;
        }
        Explanation words = refusal.explanation();
        InputException placed =
                new InputException(words.code(), position(index) + ": " + words.cause(), words.nextStep());
        return refusal.field().map(placed::at).orElse(placed);
    }

    private String position(int index) {
        return "Transaction " + (index + 1) + " of " + items.size();
    }

    private Options options(Contents.Item item, Values values) {
        return new Options(
                network().orElse(null), item.context() == null ? values : values.with(Signed.CONTEXT, item.context()));
    }
}
