package org.countersign.simulator.polkadot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.countersign.ledger.testing.Vectors.bytes;
import static org.countersign.ledger.testing.Vectors.text;

import java.time.Clock;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.InputException;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Shelf;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.review.Row;
import org.countersign.chains.testing.Mutations;
import org.countersign.chains.testing.polkadot.SmallRuntime;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.Vectors;
import org.countersign.simulator.DemoDevice;
import org.countersign.simulator.InstalledApp;
import org.countersign.simulator.testing.Replay;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class PolkadotAppTest {
    private static final Pattern PAGE = Pattern.compile("(.*?)(?: ?\\[(\\d+)/\\d+])?(?: \\((\\d+)/\\d+\\))?");
    private static final Set<String> FRAME = Set.of("Please\nreview", "Review\nMessage", "APPROVE", "REJECT");
    private static final Chain POLKADOT = new PolkadotChain(Shelf.inMemory(), Clock.systemUTC());
    private static final Options SMALL = new Options(POLKADOT.networks().get(0), SmallRuntime.ASSET_HUB.values());

    /** A note marks what the emulator, not the app, decided. Of those only its own name for itself is not reproduced. */
    @TestFactory
    Stream<DynamicTest> answersAsTheFirmwareDid() {
        return DynamicTest.stream(
                Vectors.cases("firmware/polkadot.json").stream()
                        .filter(recording -> !text(recording, "name").equals("os: device info")),
                recording -> text(recording, "name"),
                recording -> {
                    InstalledApp app = PolkadotApp.installed(
                            text(recording, "app").endsWith("Migration"),
                            recording.path("settings").has("expertMode"));
                    Replay replay = new Replay(recording, app, "6986");
                    assertThat(replay.steps())
                            .allSatisfy(step -> assertThat(step.answered()).isEqualTo(step.recorded()));
                    if (!recording.has("note")) {
                        assertShows(replay.screens(), Vectors.texts(recording, "screens"));
                    }
                });
    }

    /** The real screen breaks a value into pages, and shortens a long title with three dots. */
    private static void assertShows(List<Row> rows, List<String> screens) {
        Iterator<String> pages =
                screens.stream().filter(screen -> !FRAME.contains(screen)).iterator();
        for (Row row : rows) {
            String wanted = row.value().replaceAll("\\s", "");
            StringBuilder shown = new StringBuilder();
            while (shown.length() < wanted.length()) {
                String[] page = pages.next().split("\n", 2);
                Matcher title = PAGE.matcher(page[0]);
                assertThat(title.matches()).isTrue();
                int dots = title.group(1).indexOf("...");
                assertThat(
                                dots < 0
                                        ? row.label()
                                        : row.label()
                                                .substring(
                                                        0,
                                                        Math.min(
                                                                dots,
                                                                row.label().length())))
                        .isEqualTo(dots < 0 ? title.group(1) : title.group(1).substring(0, dots));
                shown.append(page[1].replaceAll("\\s", ""));
            }
            assertThat(shown).hasToString(wanted);
        }
        assertThat(pages).isExhausted();
    }

    @TestFactory
    Stream<DynamicTest> checksProofsAsTheFirmwaresOwnTestsExpect() {
        return Vectors.each("polkadot/public/emulator-transactions.json", vector -> {
            byte[] blob = bytes(vector, "blob");
            byte[] upload = org.bouncycastle.util.Arrays.concatenate(blob, bytes(vector, "proof"));
            if (vector.get("accepted").asBoolean()) {
                assertThat(TransactionParser.screens(upload, blob.length, false))
                        .hasSizeGreaterThan(2);
            } else {
                assertThatThrownBy(() -> TransactionParser.screens(upload, blob.length, false))
                        .hasMessage("wrong metadata digest");
            }
        });
    }

    @Test
    void derivesTheEd25519KeysOfTheFirmwaresOwnTests() {
        assertThat(Vectors.cases("polkadot/public/emulator-addresses.json"))
                .filteredOn(vector -> text(vector, "scheme").equals("ed25519"))
                .isNotEmpty()
                .allSatisfy(vector -> {
                    PKCS5S2ParametersGenerator pbkdf2 = new PKCS5S2ParametersGenerator(new SHA512Digest());
                    pbkdf2.init(text(vector, "mnemonic").getBytes(UTF_8), "mnemonic".getBytes(UTF_8), 2048);
                    byte[] seed = ((KeyParameter) pbkdf2.generateDerivedParameters(512)).getKey();
                    byte[] key = new byte[32];
                    Ed25519.generatePublicKey(
                            Ed25519Derivation.secret(seed, Bip32Path.parse(text(vector, "path"))), 0, key, 0);
                    assertThat(key).isEqualTo(bytes(vector, "publicKey"));
                });
    }

    @Test
    void findsAnOldKusamaAccountInTheMigrationAppOnly() {
        DemoDevice demo = DemoDevice.automatic(PolkadotApp.installed());
        try (DeviceService device = new DeviceService(demo, Devices.BRISK)) {
            Wallet wallet = new Wallet(device, POLKADOT);
            Network kusama = POLKADOT.network("kusama-asset-hub");
            KeySpec old = POLKADOT.keys().key(kusama, Bip32Path.parse("m/44'/434'/0'/0'/1'"), null);
            demo.openApp("Polkadot Migration");
            Account account =
                    Devices.done(wallet.read(List.of(old), step -> {})).get(0);
            assertThat(Devices.done(wallet.find(kusama, account.address(), 2, step -> {})))
                    .hasValue(account);
            demo.openApp("Polkadot");
            assertThat(Devices.done(wallet.find(kusama, account.address(), 2, step -> {})))
                    .isEmpty();
        }
    }

    /** The host and the app share no decoding, so this holds each to the other. */
    @Property(seed = "51", tries = 1000)
    void showsWhatTheHostPredictsForAnyCallThatTheHostAccepts(@ForAll("calls") Mutations.Mutant mutant) {
        Request request;
        try {
            request = POLKADOT.read(Input.of("0x" + mutant), SMALL);
        } catch (InputException refused) {
            return;
        }
        int length = Json.hex(Json.parse(request.unsigned()), "payload").length;
        assertThat(TransactionParser.screens(request.payload(), length, false))
                .isEqualTo(request.review(Viewpoint.UNKNOWN).deviceScreens());
    }

    @Provide
    Arbitrary<Mutations.Mutant> calls() {
        String payment = "00" + "ab".repeat(32) + "04";
        return Mutations.of(Stream.of(
                        SmallRuntime.transfers(2),
                        "28000c" + "3209011f" + payment + "350902010903" + payment + "6306feffffff")
                .map(HexFormat.of()::parseHex)
                .toList());
    }
}
