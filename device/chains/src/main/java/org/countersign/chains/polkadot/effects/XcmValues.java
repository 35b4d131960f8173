package org.countersign.chains.polkadot.effects;

import java.util.List;
import org.countersign.chains.polkadot.codec.Locations;
import org.countersign.chains.polkadot.codec.Value;
import org.countersign.chains.polkadot.codec.XcmLocation;
import org.countersign.chains.review.Amount;
import org.countersign.chains.review.Denomination;
import org.countersign.chains.review.Party;
import org.jspecify.annotations.Nullable;

/** Reads XCM's locations and assets as one chain means them, in any version. */
record XcmValues(Units units, XcmLocation chain) {
    /**
     * Who gets a deposit.
     *
     * @param addresses those in a location that is not one plain account
     * @param account null for such a location
     */
    record Beneficiary(Party party, byte @Nullable [] account, List<String> addresses) {}

    /** Past the tag of its version. */
    static Argument current(Argument versioned) {
        Argument.expect(versioned.variant().matches("V\\d"));
        return versioned.at(0);
    }

    boolean isHome() {
        return chain.equals(units.map().home());
    }

    String name() {
        return units.map().name(chain);
    }

    /** Another chain, or this one. */
    XcmValues chainAt(Argument location) {
        Argument.expect(accountsIn(location.peek()).isEmpty());
        return new XcmValues(units, resolve(location.taken()));
    }

    /** ORML's destination, which is a chain and then an account on it. */
    XcmValues chainBefore(Value location) {
        List<Value> junctions = Locations.isOne(location) ? Locations.junctions(location) : List.of();
        Argument.expect(!junctions.isEmpty()
                && accountsIn(location).size() == 1
                && Locations.account(junctions.get(junctions.size() - 1)).isPresent());
        return new XcmValues(units, resolve(location).parent());
    }

    Beneficiary beneficiary(Argument location) {
        XcmLocation resolved = resolve(location.taken());
        List<byte[]> accounts = accountsIn(location.peek());
        boolean isPlain = accounts.size() == 1
                && Locations.junctions(location.peek()).size() == 1
                && resolved.parent().equals(chain);
        if (isPlain) {
            return account(accounts.get(0));
        }
        List<String> addresses = accounts.stream()
                .map(account -> units.map().address(chain, account))
                .toList();
        String words = "the account on " + name() + " that stands for (" + Locations.describe(location.peek()) + ")"
                + (addresses.isEmpty() ? "" : ", naming " + Phrases.list(addresses));
        return new Beneficiary(Party.other(words), null, addresses);
    }

    Beneficiary account(byte[] account) {
        return new Beneficiary(
                Party.account(units.map().address(chain, account), isHome() ? "" : name()), account, List.of());
    }

    List<Amount> assets(Argument assets) {
        return assets.list().stream().map(this::asset).toList();
    }

    Amount asset(Argument asset) {
        Denomination token = token(asset.field("id"));
        Argument fungibility = asset.field("fun");
        if (fungibility.variant().equals("Fungible")) {
            return Amount.exactly(fungibility.at(0).amount(), token);
        }
        Argument.expect(fungibility.variant().equals("NonFungible"));
        Argument instance = fungibility.at(0);
        instance.skip();
        return Amount.exactly(1, Denomination.item("NFT " + Locations.inline(instance.peek()) + " of " + token.name()));
    }

    Denomination token(Argument id) {
        Argument location = id;
        if (!Locations.isOne(id.peek())) {
            Argument.expect(id.peek().variant().isEmpty() || id.variant().equals("Concrete"));
            location = id.at(0);
        }
        return units.at(resolve(location.taken()));
    }

    /** What an instruction takes out of the holding register. */
    Holding.Filter filter(Argument filter) {
        if (filter.variant().equals("Definite")) {
            return Holding.Filter.of(assets(filter.at(0)));
        }
        Argument.expect(filter.variant().equals("Wild"));
        Argument wild = filter.at(0);
        return switch (wild.variant()) {
            case "All" -> Holding.Filter.ALL;
            case "AllCounted" -> Holding.Filter.all(wild.at(0).number());
            case "AllOf" -> allOf(wild);
            case "AllOfCounted" -> {
                Argument.expect(wild.field("count").number().signum() > 0);
                yield allOf(wild);
            }
            default -> throw new Argument.Unexpected();
        };
    }

    private Holding.Filter allOf(Argument wild) {
        Argument.expect(wild.field("fun").variant().equals("Fungible"));
        return Holding.Filter.of(List.of(Amount.all(token(wild.field("id")))));
    }

    static List<byte[]> accountsIn(Value location) {
        return location.all()
                .flatMap(junction -> Locations.account(junction).stream())
                .toList();
    }

    private XcmLocation resolve(Value location) {
        return chain.resolve(location).orElseThrow(Argument.Unexpected::new);
    }
}
