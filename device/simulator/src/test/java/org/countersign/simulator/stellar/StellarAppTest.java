package org.countersign.simulator.stellar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Request;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.review.Row;
import org.countersign.chains.stellar.AppReview;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Timing;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.Vectors;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.testing.Replay;
import org.countersign.simulator.testing.Sample;
import org.countersign.simulator.testing.stellar.StellarSample;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class StellarAppTest {
    private static final Map<String, AppReview.Setting> SETTINGS = Map.of(
            "sequenceNumber", AppReview.Setting.SEQUENCE_AND_NONCE,
            "precondition", AppReview.Setting.PRECONDITIONS,
            "txSource", AppReview.Setting.TRANSACTION_SOURCE);
    private static final Pattern CLOSING = Pattern.compile(
            "(?s)Sign .*\\?|Confirm|Cancel|Go to settings|Reject .*|(Transaction|Message) (signed|rejected)|Address verif.*|This tr.*");
    private static final Pattern PAGED = Pattern.compile("(.*) \\((\\d+)/\\d+\\)");

    @TestFactory
    Stream<DynamicTest> answersAndShowsWhatTheNewestFirmwareDid() {
        Stream<JsonNode> newest = Vectors.cases("firmware/stellar.json").stream()
                .filter(recording -> text(recording, "version").equals("6.0.0"));
        return DynamicTest.stream(newest, recording -> text(recording, "name"), recording -> {
            Set<AppReview.Setting> settings = SETTINGS.keySet().stream()
                    .filter(recording.path("settings")::has)
                    .map(SETTINGS::get)
                    .collect(Collectors.toSet());
            Replay replay = new Replay(recording, StellarApp.installed(settings), "6985");
            replay.steps()
                    .forEach(step ->
                            assertThat(step.answered()).as(step.command()).isEqualTo(step.recorded()));
            List<String> recorded = Vectors.texts(recording, "screens").stream()
                    .filter(CLOSING.asMatchPredicate().negate())
                    .toList();
            String shown = replay.screens().stream()
                    .map(row -> row.label() + row.value())
                    .collect(Collectors.joining())
                    .replace(" ", "");
            // A user who rejects at the warning sees nothing after it.
            boolean cutShort = recorded.size() == 1 && text(recording, "user").equals("reject");
            assertThat(shown).matches(pattern(recorded) + (cutShort ? ".*" : ""));
        });
    }

    /**
     * Joins a value's pages. Spaces at a line break are unreliable, and dots in a title stand for its middle. The
     * firmware starts the second page of a long negative number with the last line of the first, and one page of one
     * long message was recorded blank.
     */
    private static String pattern(List<String> screens) {
        StringBuilder pattern = new StringBuilder();
        List<String> previous = List.of();
        for (String screen : screens) {
            String title = screen.lines().findFirst().orElseThrow();
            List<String> lines = screen.lines().skip(1).toList();
            Matcher page = PAGED.matcher(title);
            if (!page.matches() || page.group(2).equals("1")) {
                pattern.append(Pattern.quote((page.matches() ? page.group(1) : title).replace(" ", ""))
                        .replace("...", "\\E[A-Za-z]+\\Q"));
            } else if (lines.isEmpty()) {
                pattern.append(".{1,66}");
            } else if (String.join("", previous).matches("-[0-9,]+")
                    && lines.get(0).equals(previous.get(previous.size() - 1))) {
                lines = lines.subList(1, lines.size());
            }
            pattern.append(Pattern.quote(String.join("", lines).replace(" ", "")));
            previous = lines;
        }
        return pattern.toString();
    }

    @Test
    void signsBackToBackThroughTheClosingScreen() {
        Sample sample = StellarSample.create();
        DemoDevice demo = new DemoDevice(List.of(StellarApp.installed()));
        demo.openApp("Stellar");
        try (DeviceService device = new DeviceService(demo, Timing.REAL)) {
            Wallet wallet = new Wallet(device, sample.chain());
            Request request = sample.transaction().get();
            Account account = Devices.done(
                            wallet.read(List.of(sample.chain().keys().key(request.network(), null, null)), step -> {}))
                    .get(0);
            for (int round = 0; round < 2; round++) {
                Operation<Signed> signing = wallet.sign(request, account, step -> {});
                Devices.await("the prompt", () -> demo.screen().asking());
                assertThat(demo.screen().pages())
                        .endsWith(request.review(new Viewpoint(account, null))
                                .deviceScreens()
                                .toArray(Row[]::new));
                demo.answer(true);
                assertThat(demo.screen().pages()).containsExactly(new Row("Transaction signed", ""));
                assertThat(Devices.done(signing).id()).hasSize(64);
            }
        }
    }

    @Test
    void derivesThePublishedKeys() throws Exception {
        JsonNode wallets = Json.parse(Files.readString(Vectors.file("stellar/public/sep-test-values.json")))
                .get("sep5");
        assertThat(wallets).isNotEmpty();
        for (JsonNode wallet : wallets) {
            byte[] seed = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                    .generateSecret(new PBEKeySpec(
                            text(wallet, "mnemonic").toCharArray(),
                            ("mnemonic" + text(wallet, "passphrase")).getBytes(UTF_8),
                            2048,
                            512))
                    .getEncoded();
            for (JsonNode account : wallet.get("accounts")) {
                byte[] key = new Slip10Key(seed, Bip32Path.parse(text(account, "path"))).publicKey();
                assertThat(AppReview.address(key).rows()).containsExactly(new Row("Address", text(account, "address")));
            }
        }
    }
}
