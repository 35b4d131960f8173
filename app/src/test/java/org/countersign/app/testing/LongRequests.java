package org.countersign.app.testing;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.countersign.app.files.RequestFile;
import org.countersign.chains.Chain;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Shelf;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.testing.Vectors;

/** Requests that some Ledger cannot show in full. */
public final class LongRequests {
    private LongRequests() {}

    /** The Solar message whose end a Flex was recorded leaving out. */
    public static byte[] solarMessage() {
        return Vectors.cases("solar/messages.json").stream()
                .filter(vector -> Vectors.text(vector, "name").startsWith("508 bytes"))
                .map(vector -> Vectors.bytes(vector, "message"))
                .findFirst()
                .orElseThrow();
    }

    /** A request file of the demo wallet's, with a batch of 40 Polkadot transfers at nonce 7 and one more at nonce 8. */
    public static String polkadotFile() {
        return polkadotFile(40, 1);
    }

    /** The same with these numbers of transfers. */
    public static String polkadotFile(int first, int second) {
        Chain chain = Chains.standard(Shelf.inMemory(), Clock.systemUTC()).byId("polkadot");
        Network hub = chain.networks().get(0);
        Values values = SmallRuntime.ASSET_HUB.values();
        Request one = chain.read(Input.of(SmallRuntime.transfers(first)), new Options(hub, values));
        Request two = chain.read(Input.of(SmallRuntime.transfers(second)), new Options(hub, values.with("nonce", "8")));
        return Json.pretty(new RequestFile(
                        chain.id(),
                        hub.id(),
                        List.of(one.unsigned(), two.unsigned()),
                        "14TwSqXEoCPK7Q7Jnk2RFzbPZXppsxz24bHaQ7fakwio7DFn",
                        null,
                        null,
                        Instant.parse("2026-01-15T12:00:00Z"),
                        null,
                        List.of())
                .json());
    }
}
