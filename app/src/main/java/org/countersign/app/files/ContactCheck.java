package org.countersign.app.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.countersign.app.store.Contact;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.Network;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Secrets;
import org.countersign.chains.text.Text;
import org.countersign.chains.text.Visible;

/** Makes a contact of what was typed or imported. Each refusal is tied to its field. */
public final class ContactCheck {
    public static final String NAME = "name";
    public static final String ADDRESS = "address";
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_MEMO = 255;
    private static final Pattern ROUNDED_BY_A_SPREADSHEET = Pattern.compile("[0-9][.,][0-9]+E\\+[0-9]+");

    private final Chains chains;
    private final Map<Chain, List<Network>> networks = new HashMap<>();

    public ContactCheck(Chains chains) {
        this.chains = chains;
    }

    /** A name for a contact, account or wallet. */
    public static String name(String typed) {
        String name =
                Text.strip(InputException.at(NAME, () -> Secrets.refuse(typed))).replace('\u00a0', ' ');
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.contains("\n")) {
            throw new InputException(
                            "bad-name", "A name needs 1 to " + LONGEST_NAME + " characters, on one line.", "Change it.")
                    .at(NAME);
        }
        return name;
    }

    /** The ways in which the chain can encode a memo; empty where there is no choice. */
    public static List<String> memoTypes(Chain chain) {
        return chain.forms(chain.networks().get(0)).get(0).fields().stream()
                .filter(field -> field.id().equals(Field.MEMO_TYPE))
                // An optional choice starts on "none".
                .flatMap(field -> field.choices().stream().skip(field.required() ? 0 : 1))
                .toList();
    }

    /** The chain is worked out from the address when its id is empty. */
    public Contact of(String chainId, String name, String typedAddress, String memo, String memoType) {
        String checkedName = name(name);
        String address = Text.withoutSpace(InputException.at(ADDRESS, () -> Secrets.refuse(typedAddress)));
        Chain chain = chainOf(address, chainId.isEmpty() ? chains.all() : List.of(chains.byId(chainId)))
                .orElseThrow(() -> new InputException(
                                "bad-address",
                                Visible.quote(address) + " is not an address on "
                                        + (chainId.isEmpty() ? "any of the chains" : chainId) + ", or has a typo.",
                                "Copy it again from its source.")
                        .at(ADDRESS));
        Values values = Values.of(Map.of(Field.MEMO, memo, Field.MEMO_TYPE, memoType));
        if (memo.length() > LONGEST_MEMO
                || ROUNDED_BY_A_SPREADSHEET.matcher(memo).matches()) {
            throw values.refuse(
                    Field.MEMO,
                    "bad-memo",
                    "The memo is too long, or is a number that a spreadsheet has rounded.",
                    "Enter it again, as text.");
        }
        List<String> types = memoTypes(chain);
        boolean typed = !memo.isEmpty() && !types.isEmpty() && values.has(Field.MEMO_TYPE);
        return new Contact(chain.id(), checkedName, address, memo, typed ? values.choice(Field.MEMO_TYPE, types) : "");
    }

    public Optional<Chain> chainOf(String address, List<Chain> candidates) {
        return candidates.stream()
                .filter(chain -> networkOf(chain, address).isPresent())
                .findFirst();
    }

    /** The first of a chain's networks on which the address is valid. */
    public Optional<Network> networkOf(Chain chain, String address) {
        return networks.computeIfAbsent(chain, Chain::networks).stream()
                .filter(network -> isValid(chain, network, address))
                .findFirst();
    }

    public static boolean isValid(Chain chain, Network network, String address) {
        try {
            chain.keys().canonical(network, address);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
