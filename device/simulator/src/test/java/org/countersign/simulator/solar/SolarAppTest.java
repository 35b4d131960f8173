package org.countersign.simulator.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Wallet;
import org.countersign.chains.solar.SolarChain;
import org.countersign.chains.text.Input;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Version;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.Vectors;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.testing.Replay;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SolarAppTest {
    private static final int SIGNATURE_REPLY = 2 * (64 + 2);

    @TestFactory
    Stream<DynamicTest> answersAsBothFirmwareVersionsDid() {
        return Vectors.each("firmware/solar.json", recording -> {
            Replay replay =
                    new Replay(recording, SolarApp.installed(Version.parse(text(recording, "version"))), "6985");
            for (Replay.Step step : replay.steps()) {
                if (step.recorded() != null && step.recorded().length() == SIGNATURE_REPLY) {
                    // Real signatures are random. The vectors below pin ours exactly.
                    assertThat(step.answered()).hasSize(SIGNATURE_REPLY).endsWith("9000");
                } else {
                    assertThat(step.answered()).as(step.command()).isEqualTo(step.recorded());
                }
            }
            assertThat(replay.screens().stream()
                            .map(row -> row.label() + row.value())
                            .collect(Collectors.joining()))
                    .isEqualToIgnoringWhitespace(joinPages(Vectors.texts(recording, "screens")));
        });
    }

    /** A value that runs over several pages repeats its title, numbered, on each. */
    private static String joinPages(List<String> screens) {
        return screens.stream()
                .filter(screen -> !screen.equals("Approve") && !screen.equals("Reject"))
                .map(screen -> screen.startsWith("Vote")
                        ? screen
                        : screen.replaceFirst("^(.*) \\(1/\\d+\\)\n", "$1").replaceFirst("^.* \\(\\d+/\\d+\\)\n", ""))
                .collect(Collectors.joining());
    }

    @TestFactory
    Stream<DynamicTest> derivesTheReferenceKeys() {
        return Vectors.each(
                "solar/addresses.json",
                vector -> withWallet(vector, (wallet, account) -> {
                    assertThat(account.publicKey()).isEqualTo(text(vector, "publicKey"));
                    assertThat(Devices.done(wallet.confirm(account, step -> {})).address())
                            .isEqualTo(text(vector, "address"));
                    assertThat(Devices.done(wallet.extended(account, true, step -> {})))
                            .containsEntry("chainCode", text(vector, "chainCode"));
                }));
    }

    @TestFactory
    Stream<DynamicTest> makesTheReferenceSignatures() {
        Chain solar = new SolarChain();
        return Stream.of("transactions", "messages")
                .flatMap(file -> Vectors.each(
                        "solar/" + file + ".json",
                        vector -> withWallet(vector, (wallet, account) -> {
                            Options options = Options.on(account.network());
                            Request request = vector.has("input")
                                    ? solar.read(Input.of(text(vector, "input")), options)
                                    : solar.message(Vectors.bytes(vector, "message"), options);
                            assertThat(Devices.done(wallet.sign(request, account, step -> {}))
                                            .signature())
                                    .isEqualTo(text(vector, "signature"));
                        })));
    }

    private static void withWallet(JsonNode vector, BiConsumer<Wallet, Account> check) {
        Chain solar = new SolarChain();
        DemoDevice demo = DemoDevice.automatic(List.of(
                SolarApp.installed(Version.parse(vector.path("minAppVersion").asText("1.2.0")))));
        demo.openApp("Solar");
        try (DeviceService device = new DeviceService(demo, Devices.BRISK)) {
            Wallet wallet = new Wallet(device, solar);
            KeySpec key = solar.keys()
                    .key(solar.network(text(vector, "network")), Bip32Path.parse(text(vector, "path")), null);
            check.accept(
                    wallet, Devices.done(wallet.read(List.of(key), step -> {})).get(0));
        }
    }
}
