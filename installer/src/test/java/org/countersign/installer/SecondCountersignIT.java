package org.countersign.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.countersign.ledger.testing.Devices;
import org.countersign.simulator.DemoApps;
import org.countersign.simulator.DemoDevice;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Several Countersign processes, with the real USB code, on one Ledger. */
@EnabledOnOs(OS.LINUX)
class SecondCountersignIT {
    private final DemoDevice demo = new DemoDevice(DemoApps.newest());
    private final List<Process> started = new ArrayList<>();
    private final String transfer = Product.example("solar-transfer.json");
    private SharedLedger ledger;
    private Path folder;

    @BeforeEach
    void plugIn(@TempDir Path temporary) throws IOException {
        folder = temporary;
        demo.openApp("Solar");
        ledger = new SharedLedger(demo);
        new Product(folder).compile("hidapi-bridge.c", "libhidapi.so");
    }

    @AfterEach
    void stop() throws IOException, InterruptedException {
        for (Process process : started) {
            List<ProcessHandle> children = process.descendants().toList();
            children.forEach(ProcessHandle::destroy);
            if (children.isEmpty()) {
                process.destroy();
            }
            process.waitFor();
        }
        ledger.close();
    }

    /** Each has a home, and so a data folder, of its own. */
    private Product product(String name) throws IOException {
        Product product = new Product(Files.createDirectory(folder.resolve(name)));
        product.environment.putAll(Map.of(
                "LD_LIBRARY_PATH",
                folder.toString(),
                "LEDGER_BRIDGE_PORT",
                String.valueOf(ledger.port()),
                "COUNTERSIGN_REPORT_READY",
                "1",
                // Keeps the device's lock apart from that of a Countersign which is really in use.
                "JAVA_TOOL_OPTIONS",
                "-Djava.io.tmpdir=" + folder));
        return product;
    }

    private Process start(Product product, String... command) {
        started.add(product.start(List.of(command)));
        return started.get(started.size() - 1);
    }

    @Test
    void signsWhileASecondCountersignStarts() throws IOException, InterruptedException {
        Product.need("xvfb-run");
        Product signer = product("signer");
        Process signing = start(signer, Product.command(), "sign", transfer, "--json");
        Devices.await("the prompt", () -> demo.screen().asking());
        int sent = ledger.commands();

        Product window = product("window");
        Process opened = start(window, "xvfb-run", "-a", Product.command(), transfer);
        Devices.await("the window", () -> window.out().contains("ready") || !opened.isAlive());
        assertThat(product("lister")
                        .run("devices", "--json")
                        .ok()
                        .at("/devices/0/state")
                        .asText())
                .isEqualTo("in-use");
        assertThat(ledger.commands()).isEqualTo(sent);
        demo.answer(true);

        assertThat(signing.waitFor()).as(signer.err()).isZero();
        assertThat(signer.err()).contains("signature verified");
        Devices.await("the window's own turn", () -> ledger.commands() > sent);
    }

    @Test
    void aSecondStartHandsItsFileToTheWindowWithNoSocket() throws IOException {
        Product.need("xvfb-run");
        String data = folder.resolve("data").toString();
        Product window = product("window");
        String guard = "LD_PRELOAD=" + window.compile("no-sockets.c", "no-sockets.so");
        Process opened = start(window, "xvfb-run", "-a", "env", guard, Product.command(), "--demo", "--data-dir", data);
        Devices.await("the window", () -> window.out().contains("ready") || !opened.isAlive());

        Product.Run second = product("second")
                .execute(List.of(
                        "xvfb-run", "-a", "env", guard, Product.command(), "--demo", "--data-dir", data, transfer));

        assertThat(second.exitCode()).isZero();
        assertThat(second.out() + second.err())
                .contains("handed to its window")
                .doesNotContain("NETWORK USE", "ready\n");
        assertThat(window.out() + window.err()).doesNotContain("NETWORK USE", "Exception");
        assertThat(opened.isAlive()).isTrue();
    }
}
