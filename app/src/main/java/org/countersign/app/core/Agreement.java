package org.countersign.app.core;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.countersign.chains.Chain;
import org.countersign.chains.Formats;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Visible;
import org.countersign.chains.unwrap.InputRefusals;
import org.countersign.ledger.Explanation;
import org.jspecify.annotations.Nullable;

/**
 * The one chain and network of some contents. The user's choice, our own files, a wrapper's claims and the bytes must all
 * agree: none of them overrules another.
 */
final class Agreement {
    private static final String WRONG_NETWORK = "wrong-network";

    private final Chains chains;
    private final Contents contents;
    private final @Nullable String chainId;
    private final @Nullable String networkId;
    private @Nullable Chain chain;
    private @Nullable List<Network> claimed;

    Agreement(Chains chains, Contents contents, @Nullable String chosenChain, @Nullable String chosenNetwork) {
        this.chains = chains;
        this.contents = contents;

        String named = contents.named("chain").orElse(chosenChain);
        if (named != null && chosenChain != null && !named.equalsIgnoreCase(chosenChain)) {
            throw notChosen("chain", named, chosenChain);
        }
        chainId = named;
        networkId = contents.named("network").orElse(chosenNetwork);
        if (networkId != null
                && chosenNetwork != null
                && !chosenNetwork.equalsIgnoreCase(networkId)
                && !isSameNetwork(networkId, chosenNetwork)) {
            throw notChosen("network", networkId, chosenNetwork);
        }
    }

    /** A network may have several names. */
    private boolean isSameNetwork(String one, String other) {
        try {
            return chain().network(one).equals(chain().network(other));
        } catch (InputException unknown) {
            return false;
        }
    }

    private static InputException notChosen(String what, String named, String chosen) {
        return new InputException(
                "wrong-" + what,
                "This is for the " + what + " " + Visible.quote(named) + ", but " + Visible.quote(chosen)
                        + " is selected.",
                "Select the right " + what + ".");
    }

    Chain chain() {
        if (chain == null) {
            Chain first = chainOf(contents.items().get(0));
            for (Contents.Item item :
                    contents.items().subList(1, contents.items().size())) {
                Chain other = chainOf(item);
                if (!other.equals(first)) {
                    throw InputRefusals.mixed("chain", first.name(), other.name());
                }
            }
            if (chainId != null && !first.equals(chains.byId(chainId))) {
                throw notChosen("chain", first.id(), chainId);
            }
            chain = first;
        }
        return chain;
    }

    private Chain chainOf(Contents.Item item) {
        Chain found = item.found().chain();
        // What merely starts as another chain's does may still be the chosen one's.
        if (found != null && (chainId == null || item.found().verdict() == Formats.Verdict.WHOLE)) {
            return found;
        }
        if (chainId != null) {
            return chains.byId(chainId);
        }
        return item.isMessage() ? chains.detectSigner(item.input()) : chains.detect(item.input());
    }

    /** The network that the user or our own file named. */
    Optional<Network> stated() {
        return Optional.ofNullable(networkId).map(chain()::network);
    }

    /** That one, or else the one that a wrapper claims. */
    Optional<Network> network() {
        if (claimed == null) {
            Set<Network> named = new LinkedHashSet<>();
            for (Contents.Item item : contents.items()) {
                named.addAll(item.found().claims().networks(chain()));
            }
            claimed = List.copyOf(named);
        }
        if (claimed.size() > 1) {
            throw InputRefusals.mixed(
                    "network", claimed.get(0).label(), claimed.get(1).label());
        }
        Optional<Network> stated = stated();
        if (stated.isPresent() && !claimed.isEmpty() && !claimed.contains(stated.get())) {
            throw new InputException(
                    WRONG_NETWORK,
                    "The text that came with this says that it is for "
                            + claimed.get(0).label() + ", but " + stated.get().label() + " is selected.",
                    "Select " + claimed.get(0).id() + " if that is what you meant.");
        }
        return stated.isPresent() ? stated : claimed.stream().findFirst();
    }

    /** Refuses transactions that turned out to be for different networks. */
    void checkSame(List<Network> networks) {
        List<Network> all = networks.stream().distinct().toList();
        if (all.size() > 1) {
            throw InputRefusals.mixed("network", all.get(0).label(), all.get(1).label());
        }
    }

    /** A chain's refusal, or a truer one where the chain could not know where its input and options came from. */
    InputException explain(InputException refusal, Input input) {
        String code = refusal.explanation().code();
        if (code.equals(WRONG_NETWORK) && claimed != null && !claimed.isEmpty()) {
            return new InputException(
                    WRONG_NETWORK,
                    "The text that came with this says that it is for "
                            + claimed.get(0).label()
                            + ", but the transaction itself, or a signature on it, is for another network.",
                    "Do not sign it until its maker has told you why they differ.");
        }
        // A value is asked for only once the bytes have been decoded as a call.
        Optional<InputException> hash = code.equals("missing-value") ? Optional.empty() : InputRefusals.bareHash(input);
        if (hash.isPresent()) {
            return refusal.field()
                    .map(field -> orCall(hash.get(), refusal).at(field))
                    .orElse(hash.get());
        }
        return chain().recognise(input) != Chain.Match.NO
                ? refusal
                : chains.all().stream()
                        .filter(other -> other.recognise(input) == Chain.Match.YES)
                        .findFirst()
                        .map(other -> notChosen("chain", other.id(), chain().id()))
                        .orElse(refusal);
    }

    /** The chain lacked something that it needs to rule out a call of just that length. */
    private static InputException orCall(InputException hash, InputException lacking) {
        Explanation words = hash.explanation();
        return new InputException(
                lacking.explanation().code(),
                words.cause(),
                words.nextStep() + " If it is call data after all: "
                        + lacking.explanation().nextStep());
    }
}
