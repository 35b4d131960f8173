package org.countersign.simulator.testing.polkadot;

import java.time.Clock;
import java.util.List;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.Shelf;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Input;
import org.countersign.simulator.testing.Sample;

/** Polkadot, for the behaviour suite. */
public final class PolkadotSample {
    private PolkadotSample() {}

    public static Sample create() {
        Chain polkadot = new PolkadotChain(Shelf.inMemory(), Clock.systemUTC());
        Values file = Values.NONE.withFiles("files", List.of(SmallRuntime.ASSET_HUB.metadata()));
        polkadot.tools().get(0).run(new Options(null, file));
        // Immortal and on imported metadata, so that the signed text can be verified with nothing beside it.
        Options options =
                new Options(polkadot.networks().get(0), SmallRuntime.terms().with("era", "immortal"));
        return new Sample(
                polkadot,
                "14TwSqXEoCPK7Q7Jnk2RFzbPZXppsxz24bHaQ7fakwio7DFn",
                () -> polkadot.read(Input.of(SmallRuntime.transfers(8)), options),
                () -> polkadot.read(Input.of(SmallRuntime.transfers(64)), options));
    }
}
