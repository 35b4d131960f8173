package org.countersign.app.online.stellar;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.countersign.app.online.Answer;
import org.countersign.app.online.Balance;
import org.countersign.app.online.Choice;
import org.countersign.app.online.Site;
import org.countersign.chains.form.Field;
import org.countersign.chains.form.Form;
import org.countersign.chains.form.PaidAsset;
import org.countersign.chains.stellar.StellarFields;

/** The assets that a payment can be made in. Anyone can issue any code, so each is named with its issuer. */
final class HeldAssets {
    private static final int ISSUER_END = 6;

    private HeldAssets() {}

    static Set<String> listed(Form form) {
        return form.id().equals(StellarFields.PAYMENT_FORM) ? Set.of(Field.ASSET) : Set.of();
    }

    static List<Choice> choices(Site site, String address) {
        String lumens = site.network().coin().ticker();
        Stream<Choice> issued = HorizonAccount.find(site, address).stream()
                .flatMap(account -> account.record().path("balances").valueStream())
                .filter(line -> line.has("asset_issuer"))
                .map(line -> choice(new HorizonAccount.Line(line)));
        return Stream.concat(Stream.of(new Choice(lumens, lumens, "The network's own coin", false)), issued)
                .toList();
    }

    private static Choice choice(HorizonAccount.Line line) {
        Balance balance = line.balance();
        String code = balance.coin().ticker();
        String issuer = Answer.text(line.json(), "asset_issuer");
        return new Choice(
                code + ":" + issuer,
                code + " of " + issuer.substring(0, ISSUER_END) + "…" + issuer.substring(issuer.length() - ISSUER_END),
                balance.coin().format(balance.spendable()) + " can be spent. " + balance.note(),
                !line.isAuthorized());
    }

    static Balance issued(Site site, String address, PaidAsset asset) {
        if (asset.issuer().equals(address)) {
            return new Balance(
                    asset.coin(), BigInteger.ZERO, BigInteger.valueOf(Long.MAX_VALUE), "This account issues it.");
        }
        return HorizonAccount.find(site, address)
                .flatMap(account -> account.trustline(asset.coin().ticker(), asset.issuer()))
                .map(HorizonAccount.Line::balance)
                .orElseGet(() -> new Balance(
                        asset.coin(), BigInteger.ZERO, BigInteger.ZERO, "This account has no trustline to it."));
    }
}
