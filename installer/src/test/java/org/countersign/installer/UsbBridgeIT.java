package org.countersign.installer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.testing.EmulatorServer;
import org.countersign.simulator.testing.FaultyCable;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real hid4java, JNA and HID framing, with only the native hidapi replaced by a bridge to the demo device. */
@EnabledOnOs(OS.LINUX)
class UsbBridgeIT {
    private final DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
    private final FaultyCable cable = new FaultyCable(demo);
    private EmulatorServer server;
    private Product product;
    private Path plug;
    private String transfer;

    @BeforeEach
    void plugIn(@TempDir Path folder) throws IOException {
        demo.openApp("Solar");
        server = new EmulatorServer(cable);
        product = new Product(folder);
        product.compile("hidapi-bridge.c", "libhidapi.so");
        plug = Files.createFile(folder.resolve("plug"));
        transfer = Files.writeString(folder.resolve("transfer.json"), SolarSample.transfer(30))
                .toString();
        product.environment.putAll(Map.of(
                "LD_LIBRARY_PATH",
                folder.toString(),
                "LEDGER_BRIDGE_PORT",
                String.valueOf(server.port()),
                "LEDGER_BRIDGE_PLUG",
                plug.toString()));
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void listsTheLedgerOnceAndSignsInSeveralChunks() {
        JsonNode devices = product.run("devices", "--json").ok().path("devices");
        assertThat(devices).singleElement().asString().contains("Nano S Plus", "\"ready\"", "Solar", "1.2.0");

        assertThat(product.run("sign", transfer, "--device", "usb:1", "--out", "signed.json")
                        .err())
                .contains("part 4 of 5", "signature verified");
        assertThat(product.run("verify", "signed.json", "--json")
                        .ok()
                        .path("valid")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void saysSoWhenTheCableIsPulledInMidUpload() {
        cable.once(command -> command[1] == (byte) 0xc2 && command[2] == 2, (command, device) -> {
            assertThat(plug.toFile().delete()).isTrue();
            return null;
        });
        Product.Run pulled = product.run("sign", transfer);

        assertThat(pulled.exitCode()).isEqualTo(3);
        assertThat(pulled.err()).contains("was disconnected");
        assertThat(product.run("devices", "--json").ok().path("devices")).isEmpty();
    }
}
