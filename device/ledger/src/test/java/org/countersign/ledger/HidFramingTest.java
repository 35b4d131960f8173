package org.countersign.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class HidFramingTest {
    @TestFactory
    Stream<DynamicTest> framesAsLedgersOwnLibraryDoes() {
        return Vectors.each("hid-frames.json", vector -> {
            byte[] message = Vectors.bytes(vector, "apdu");
            List<String> packets = Vectors.texts(vector, "packets");
            assertThat(HidFraming.split(vector.get("channel").asInt(), message))
                    .map(HexFormat.of()::formatHex)
                    .isEqualTo(packets);
            assertThat(join(packets.stream().map(HexFormat.of()::parseHex).toList()))
                    .isEqualTo(message);
        });
    }

    @Property(seed = "1")
    void anyMessageSurvivesFraming(@ForAll @Size(max = 600) byte[] message) {
        List<byte[]> packets = HidFraming.split(0xbeef, message);
        assertThat(packets).hasSize((message.length + 2 + 58) / 59);
        assertThat(join(packets)).isEqualTo(message);
    }

    @Property(seed = "2")
    void anyPacketsGiveAMessageOrOurOwnError(@ForAll @Size(6 * HidFraming.PACKET) byte[] noise) {
        HidFraming.Joiner joiner = new HidFraming.Joiner();
        try {
            for (int start = 0; start < noise.length; start += HidFraming.PACKET) {
                byte[] packet = Arrays.copyOfRange(noise, start, start + HidFraming.PACKET);
                // Plausible headers, so that the noise gets past the first check.
                packet[2] = 5;
                packet[3] = 0;
                packet[4] &= 1;
                packet[5] &= 0x11;
                Optional<byte[]> message = joiner.add(packet);
                if (message.isPresent()) {
                    assertThat(message.get().length).isLessThan(noise.length);
                    return;
                }
            }
        } catch (DeviceException e) {
            assertThat(e.explanation().code()).isEqualTo("garbled-reply");
        }
    }

    private static byte[] join(List<byte[]> packets) {
        HidFraming.Joiner joiner = new HidFraming.Joiner();
        packets.subList(0, packets.size() - 1)
                .forEach(packet -> assertThat(joiner.add(packet)).isEmpty());
        return joiner.add(packets.get(packets.size() - 1)).orElseThrow();
    }
}
