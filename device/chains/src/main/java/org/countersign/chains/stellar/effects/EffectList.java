package org.countersign.chains.stellar.effects;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Effect.Kind;
import org.countersign.chains.review.Effects;
import org.countersign.chains.review.Party;
import org.countersign.chains.stellar.codec.Address;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.Bytes;
import org.countersign.chains.stellar.codec.StellarNetwork;
import org.countersign.chains.text.Visible;

/** The effects of one request, as they are collected. */
final class EffectList {
    /** Stands for whoever will sign, where nothing says who that is. */
    static final Address UNKNOWN_SIGNER = new Address(Address.Kind.ACCOUNT, new Bytes(new byte[0]));

    private final AssetNames names;
    private final Address signer;
    private final List<Effect> effects = new ArrayList<>();
    private final Set<Asset> assets = new LinkedHashSet<>();

    /** @param signer the unmuxed account from whose side it is seen */
    EffectList(StellarNetwork network, Address signer) {
        this.names = new AssetNames(network);
        this.signer = signer;
    }

    /** The account that holds an address's funds. */
    static Party holder(Address address) {
        return address.equals(UNKNOWN_SIGNER)
                ? Party.SIGNER
                : Party.account(address.base().toString());
    }

    static List<String> texts(Stream<Address> addresses) {
        return addresses.map(Address::toString).toList();
    }

    /** Text from the signed bytes, in quotes and on one line. */
    static String quoted(Bytes text) {
        return Visible.line(text.quoted());
    }

    /** As in "a, b and c". */
    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Adds words to the end of an effect's sentence. */
    static Effect ending(Effect effect, String words) {
        return effect.inFull(effect.text().substring(0, effect.text().length() - 1) + words + ".");
    }

    StellarNetwork network() {
        return names.network();
    }

    boolean isSigner(Address address) {
        return address.base().equals(signer);
    }

    /** A muxed address stays itself, since at an exchange each id is another customer, unless it is the payer's or ours. */
    Party recipient(Address address, Address payer) {
        return isSigner(address) || address.base().equals(payer.base())
                ? holder(address)
                : Party.account(address.toString());
    }

    /** Every asset that is mentioned, named or counted has its issuer told in the end. */
    void mention(Asset asset) {
        assets.add(asset);
    }

    Denomination denomination(Asset asset) {
        mention(asset);
        return names.denomination(asset);
    }

    String name(Asset asset) {
        return denomination(asset).name();
    }

    Amount amount(long stroops, Asset asset, Amount.Bound bound) {
        return new Amount(denomination(asset), BigInteger.valueOf(stroops), bound);
    }

    Effect buying(Asset asset, Effect effect) {
        return names.buying(asset, effect);
    }

    /** A negative amount moves nothing, and must not shrink a total. */
    void add(Effect effect) {
        Amount amount = effect.amount();
        boolean negative =
                amount != null && amount.units() != null && amount.units().signum() < 0;
        effects.add(
                negative
                        ? new Effect(
                                Kind.OTHER,
                                effect.clause(),
                                effect.text(),
                                effect.from(),
                                effect.to(),
                                null,
                                effect.accounts(),
                                effect.warnings())
                        : effect);
    }

    /** An issuer has an effect of its own, since a payment that named it would count it among the recipients. */
    Effects finish() {
        List<Effect> issuers =
                assets.stream().flatMap(asset -> names.issuer(asset).stream()).toList();
        Set<String> untold = issuers.stream()
                .flatMap(issuer -> issuer.accounts().stream())
                .collect(Collectors.toCollection(HashSet::new));
        for (Effect effect : effects) {
            effect.accounts().stream()
                    .filter(account -> untold.contains(account) && effect.text().contains(account))
                    .forEach(untold::remove);
        }
        Stream<Effect> needed = issuers.stream()
                .filter(issuer -> !issuer.warnings().isEmpty() || untold.containsAll(issuer.accounts()));
        return new Effects(
                holder(signer), Stream.concat(effects.stream(), needed).toList());
    }
}
