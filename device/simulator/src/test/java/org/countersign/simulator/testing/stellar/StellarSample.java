package org.countersign.simulator.testing.stellar;

import java.time.Clock;
import java.util.HexFormat;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.stellar.StellarChain;
import org.countersign.chains.text.Input;
import org.countersign.simulator.testing.Sample;

/** Stellar, for the behaviour suite. */
public final class StellarSample {
    private static final String KEY = "9a222500cf47b03d05edec04ed3294cece1de727ccadb401f47d6b4b230e81a0";
    private static final String PAYMENT =
            "00000000 00000001 00000000 " + "5a".repeat(32) + " 00000000 0000000000989680";

    private StellarSample() {}

    public static Sample create() {
        Chain stellar = new StellarChain(Clock.systemUTC());
        Options options = Options.on(stellar.network("public"));
        return new Sample(
                stellar,
                "GCNCEJIAZ5D3APIF5XWAJ3JSSTHM4HPHE7GK3NAB6R6WWSZDB2A2BQ5B",
                () -> stellar.read(Input.of(payments(12)), options),
                () -> stellar.read(Input.of(payments(27)), options));
    }

    /** In hex: payments of 1 XLM from the first account, valid until the year 2100. */
    public static String payments(int count) {
        HexFormat hex = HexFormat.of();
        return String.join(
                " ",
                "00000002 00000000",
                KEY,
                hex.toHexDigits(100 * count),
                hex.toHexDigits(7L),
                "00000001",
                hex.toHexDigits(0L),
                hex.toHexDigits(4_102_444_800L),
                "00000000",
                hex.toHexDigits(count),
                PAYMENT.repeat(count),
                "00000000 00000000");
    }
}
