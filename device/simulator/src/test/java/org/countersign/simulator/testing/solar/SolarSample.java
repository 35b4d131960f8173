package org.countersign.simulator.testing.solar;

import java.util.Collections;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.solar.SolarChain;
import org.countersign.chains.text.Input;
import org.countersign.simulator.testing.Sample;

/** Solar, for the behaviour suite. */
public final class SolarSample {
    private static final String PAYMENT =
            "{\"amount\":\"100000000\",\"recipientId\":\"SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF\"}";

    private SolarSample() {}

    public static Sample create() {
        Chain solar = new SolarChain();
        return new Sample(
                solar,
                "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ",
                () -> solar.read(Input.of(transfer(20)), Options.NONE),
                () -> solar.read(Input.of(transfer(128)), Options.NONE));
    }

    public static String transfer(int recipients) {
        return """
                {"type":6,"nonce":"7","fee":"50000000",
                 "senderPublicKey":"02937e1b9294d07c91b46d511851d698ad606a64950dd3a332fcfac9c0a3fb0bad",
                 "asset":{"transfers":[%s]}}""".formatted(String.join(",", Collections.nCopies(recipients, PAYMENT)));
    }
}
