package org.countersign.app.online.polkadot;

import java.math.BigInteger;
import java.util.List;
import org.countersign.chains.InputException;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotFields;
import org.countersign.chains.polkadot.node.Proxies;
import org.countersign.chains.polkadot.node.Storage;
import org.countersign.chains.polkadot.node.Votes;
import org.countersign.chains.polkadot.node.Wrapping;
import org.countersign.chains.text.Text;

/** What the chain's state says against a form for proxies or votes, in plainer words than a dry run's error. */
record StateChecks(Storage storage, Form form, String address) {
    /** With the track that a vote is on. */
    Values filled(Values typed) {
        if (!form.id().equals(PolkadotFields.REMOVE_VOTE_FORM) || typed.has(PolkadotFields.TRACK)) {
            return typed;
        }
        long referendum = referendum(typed);
        return new Votes(storage)
                .of(address).stream()
                        .filter(track -> track.votes().stream().anyMatch(vote -> vote.referendum() == referendum))
                        .findFirst()
                        .map(track -> typed.with(PolkadotFields.TRACK, Long.toString(track.id())))
                        .orElseThrow(() -> typed.refuse(
                                PolkadotFields.REFERENDUM,
                                "no-vote",
                                "This account has no vote on referendum " + referendum + ".",
                                "Its overview lists its votes."));
    }

    void check(Values values, Wrapping transaction) {
        if (address.equals(transaction.real())) {
            checkProxy(values, transaction.actor());
        }
        if (form.id().equals(PolkadotFields.VOTE_FORM)
                && new Votes(storage).ongoing(List.of(referendum(values))).isEmpty()) {
            throw values.refuse(
                    PolkadotFields.REFERENDUM,
                    "not-ongoing",
                    "Referendum " + referendum(values) + " is not open for votes.",
                    "Check its number.");
        }
    }

    /** What the account itself must put up. */
    BigInteger deposit() {
        return form.id().equals(PolkadotFields.ADD_PROXY_FORM)
                ? new Proxies(storage).depositForAnother(address)
                : BigInteger.ZERO;
    }

    /** With no type named, the pallet takes the first that the proxy has, whether or not that allows the call. */
    private void checkProxy(Values values, String proxy) {
        List<Proxies.Proxy> powers = new Proxies(storage)
                .of(address).stream()
                        .filter(each -> each.address().equals(proxy))
                        .filter(each -> values.optional(PolkadotFields.ACTING_TYPE)
                                .map(each.type()::equalsIgnoreCase)
                                .orElse(true))
                        .toList();
        if (powers.isEmpty()) {
            throw new InputException(
                    "not-a-proxy",
                    proxy + " is not a proxy" + (values.has(PolkadotFields.ACTING_TYPE) ? " of that type" : "")
                            + " for " + address + " on this network.",
                    "That account must add it first. Its overview lists its proxies.");
        }
        List<String> types = powers.stream().map(Proxies.Proxy::type).distinct().toList();
        if (types.size() > 1 && !types.get(0).equals("Any")) {
            throw values.refuse(
                    PolkadotFields.ACTING_TYPE,
                    "missing-value",
                    "The proxy has several types.",
                    "Choose " + String.join(" or ", types) + ".");
        }
        if (powers.get(0).delay() > 0) {
            throw new InputException(
                    "delayed-proxy",
                    "This proxy must announce each call "
                            + Text.count(powers.get(0).delay(), "block") + " ahead, which the forms cannot do.",
                    "Make the announcement and the call in another wallet, and open their call data here.");
        }
    }

    private static long referendum(Values values) {
        return values.number(PolkadotFields.REFERENDUM, 0, Integer.MAX_VALUE);
    }
}
