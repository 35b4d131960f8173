package org.countersign.simulator.constellation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.KeyParameter;
import org.countersign.ledger.Transport;
import org.countersign.ledger.Version;
import org.countersign.ledger.testing.Vectors;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.InstalledApp;
import org.countersign.simulator.Seed;
import org.countersign.simulator.testing.Replay;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The demo app against the real one's answers. */
class ConstellationAppTest {
    @TestFactory
    Stream<DynamicTest> answersAsTheFirmwareDid() {
        return Vectors.each("firmware/constellation.json", recording -> {
            Replay replay = new Replay(recording, ConstellationApp.installed(ConstellationApp.NEWEST), "6985");
            for (Replay.Step step : replay.steps()) {
                assertThat(step.answered()).as(step.command()).isEqualTo(step.recorded());
            }
            // A replay keeps the screens of prompts that were answered: not notices, nor a review that hung the app.
            if (replay.steps().stream().allMatch(step -> step.recorded() != null)) {
                assertThat(replay.screens().stream().map(row -> (row.label() + " " + row.value()).strip()))
                        .containsExactlyElementsOf(Vectors.texts(recording, "screens").stream()
                                .filter(screen -> !screen.matches("(?s)(Accept|Reject|Sign\n).*"))
                                .map(screen -> screen.replace('\n', ' '))
                                .toList());
            }
        });
    }

    /** These were made with another mnemonic, on an emulator that let the app use any path. */
    @TestFactory
    Stream<DynamicTest> answersAsInTheFirmwaresOwnTests() {
        return Vectors.each("constellation/public/firmware-exchanges.json", vector -> {
            Version version = Version.parse(text(vector, "appVersion"));
            DemoDevice device = DemoDevice.automatic(List.of(new InstalledApp("Constellation", version, hardware -> {
                restore(hardware.seed(), text(vector, "mnemonic"));
                return new ConstellationApp(hardware, version, path -> true);
            })));
            device.openApp("Constellation");
            Transport cable = device.open(device.list().get(0));
            for (JsonNode exchange : vector.get("exchanges")) {
                cable.send(Vectors.bytes(exchange, "command"));
                // The two bytes after the Kryo prefix are leftovers of memory, which differ by model.
                assertThat(HexFormat.of().formatHex(cable.receive(Duration.ZERO).orElseThrow()))
                        .isEqualTo(text(exchange, "response").replaceFirst("(ffff03(?:01)?)3263", "$13030"));
            }
        });
    }

    /** By reflection, because the product has, on purpose, no way to take a mnemonic. */
    private static void restore(Seed seed, String mnemonic) {
        PKCS5S2ParametersGenerator pbkdf2 = new PKCS5S2ParametersGenerator(new SHA512Digest());
        pbkdf2.init(mnemonic.getBytes(UTF_8), "mnemonic".getBytes(UTF_8), 2048);
        try {
            java.lang.reflect.Field bytes = Seed.class.getDeclaredField("bytes");
            bytes.setAccessible(true);
            bytes.set(seed, ((KeyParameter) pbkdf2.generateDerivedParameters(512)).getKey());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
