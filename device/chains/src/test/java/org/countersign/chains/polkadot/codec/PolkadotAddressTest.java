package org.countersign.chains.polkadot.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.bytes;
import static org.countersign.ledger.testing.Vectors.text;

import java.util.stream.Stream;
import org.countersign.chains.polkadot.Fixtures;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PolkadotAddressTest {
    private final PolkadotChain chain = Fixtures.chain();

    @TestFactory
    Stream<DynamicTest> writesAndReadsEveryAddress() {
        return Vectors.each("polkadot/addresses.json", vector -> {
            if (vector.has("ss58Prefix")) {
                assertThat(new Ss58(vector.get("ss58Prefix").asInt(), bytes(vector, "publicKey")).text())
                        .isEqualTo(text(vector, "address"));
                assertThat(Ss58.parse(text(vector, "address")).orElseThrow().account())
                        .isEqualTo(bytes(vector, "publicKey"));
            } else {
                assertThat(chain.keys().address(chain.network(text(vector, "network")), bytes(vector, "publicKey")))
                        .isEqualTo(text(vector, "address"));
            }
        });
    }
}
