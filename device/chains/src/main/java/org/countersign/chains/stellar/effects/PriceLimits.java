package org.countersign.chains.stellar.effects;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import org.countersign.chains.review.Effect;
import org.countersign.chains.review.Warning.Severity;
import org.countersign.chains.stellar.codec.Asset;
import org.countersign.chains.stellar.codec.KnownTokens;
import org.countersign.chains.stellar.codec.StellarNetwork;

/**
 * Tells a price limit that protects nothing. No price is known offline, so each asset has only a range of worth, wide
 * enough that no fair trade falls outside it.
 */
final class PriceLimits {
    static final String CODE = "no-price-limit";

    private static final Set<String> DOLLARS_AND_EUROS = Set.of("USDC", "yUSDC", "PYUSD", "USDGLO", "ZUSD", "EURC");
    private static final Set<String> LUMENS = Set.of(Asset.XLM, "yXLM");
    private static final Set<String> DEAR = Set.of("BTC", "yBTC", "ETH", "yETH", "LTC", "GOLD", "PLAT", "PALL");

    private static final BigInteger DUST = BigInteger.valueOf(1000);
    private static final BigInteger UNLIMITED = BigInteger.valueOf(Long.MAX_VALUE / 2);
    private static final BigInteger ONE_UNIT = BigInteger.TEN.pow(Asset.DECIMALS);

    /** An exchange of an asset for itself may lose a fifth before it is called out. */
    private static final Worth SAME_ASSET = new Worth("0.8", "1");

    /** In dollars for one unit. */
    private record Worth(BigDecimal least, BigDecimal most) {
        Worth(String least, String most) {
            this(new BigDecimal(least), new BigDecimal(most));
        }
    }

    private PriceLimits() {}

    /** Warns where the most that is given is out of all proportion to the least that comes back. */
    static Effect judge(
            Effect effect, EffectList effects, Asset given, BigInteger most, Asset received, BigInteger least) {
        boolean dust = least.compareTo(DUST) < 0
                && most.compareTo(least.compareTo(BigInteger.ONE) <= 0 ? DUST : least.multiply(ONE_UNIT)) > 0;
        boolean unlimited = most.compareTo(UNLIMITED) > 0 && least.compareTo(most.divide(DUST)) < 0;
        Worth ofGiven = given.equals(received) ? SAME_ASSET : worth(given, effects.network());
        Worth ofReceived = given.equals(received) ? SAME_ASSET : worth(received, effects.network());
        boolean poor = ofGiven.least()
                        .multiply(new BigDecimal(most))
                        .compareTo(ofReceived.most().multiply(new BigDecimal(least)))
                > 0;
        if (most.signum() <= 0 || !(dust || unlimited || poor)) {
            return effect;
        }
        return effect.warn(
                dust || unlimited ? Severity.DANGER : Severity.CAUTION,
                CODE,
                "The price limit gives no real protection: as much as "
                        + effects.denomination(given).format(most) + " can go for as little as "
                        + effects.denomination(received).format(least) + ".");
    }

    private static Worth worth(Asset asset, StellarNetwork network) {
        if (!KnownTokens.isKnown(asset, network)) {
            return new Worth("1e-12", "1e6");
        }
        if (LUMENS.contains(asset.code())) {
            return new Worth("0.01", "10");
        }
        if (DOLLARS_AND_EUROS.contains(asset.code())) {
            return new Worth("0.5", "2");
        }
        return DEAR.contains(asset.code()) ? new Worth("5", "1e6") : new Worth("1e-7", "1e4");
    }
}
