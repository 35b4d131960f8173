package org.countersign.chains.registry;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.Shelf;
import org.countersign.chains.constellation.ConstellationChain;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.solar.SolarChain;
import org.countersign.chains.stellar.StellarChain;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Visible;
import org.countersign.chains.unwrap.InputRefusals;

/** The chains that Countersign knows. */
public record Chains(List<Chain> all) {
    public static Chains standard(Shelf shelf, Clock clock) {
        List<Chain> chains = new ArrayList<>();
        chains.add(new SolarChain());
        chains.add(new StellarChain(clock));
        chains.add(new PolkadotChain(shelf, clock));
        chains.add(new ConstellationChain());
        return new Chains(List.copyOf(chains));
    }

    public Chain byId(String id) {
        return all.stream()
                .filter(chain -> chain.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unknown-chain", "There is no chain called " + Visible.quote(id) + ".", choices()));
    }

    /** The one chain that claims this input most surely. */
    public Chain detect(Input input) {
        boolean claimed = false;
        for (Chain.Match match : List.of(Chain.Match.YES, Chain.Match.MAYBE)) {
            List<Chain> claiming = all.stream()
                    .filter(chain -> chain.recognise(input) == match)
                    .toList();
            if (claiming.size() == 1) {
                return claiming.get(0);
            }
            claimed |= !claiming.isEmpty();
        }
        throw claimed ? unknown() : InputRefusals.unrecognised(all, input).orElseGet(this::unknown);
    }

    /** The chain of a signed message, which its address tells more surely than its shape. */
    public Chain detectSigner(Input message) {
        String address = message.json().path("address").asText();
        List<Chain> fitting = all.stream()
                .filter(chain -> !address.isEmpty()
                        && chain.networks().stream().anyMatch(network -> isAddress(chain, network, address)))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (all.stream().allMatch(chain -> chain.recognise(message) == Chain.Match.NO)) {
            throw unknown();
        }
        return detect(message);
    }

    private static boolean isAddress(Chain chain, Network network, String address) {
        try {
            chain.keys().canonical(network, address);
            return true;
        } catch (InputException otherChain) {
            return false;
        }
    }

    public InputException unknown() {
        return new InputException("unknown-chain", "The input does not tell which chain it is for.", choices())
                .at("chain");
    }

    private String choices() {
        return "Choose the chain: " + all.stream().map(Chain::id).collect(Collectors.joining(", ")) + ".";
    }
}
