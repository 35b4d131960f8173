package org.countersign.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.ledger.testing.Vectors.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.countersign.chains.Account;
import org.countersign.chains.Bip32Path;
import org.countersign.chains.Chain;
import org.countersign.chains.KeySpec;
import org.countersign.chains.Network;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.Shelf;
import org.countersign.chains.Signed;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.Wallet;
import org.countersign.chains.display.TouchScreen;
import org.countersign.chains.display.Unseen;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.Row;
import org.countersign.chains.testing.RecordedScreens;
import org.countersign.chains.testing.Reviews;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Json;
import org.countersign.ledger.DeviceService;
import org.countersign.ledger.DeviceState;
import org.countersign.ledger.Model;
import org.countersign.ledger.Operation;
import org.countersign.ledger.Outcome;
import org.countersign.ledger.Port;
import org.countersign.ledger.Transport;
import org.countersign.ledger.testing.Devices;
import org.countersign.ledger.testing.ScriptedLedger;
import org.countersign.ledger.testing.Vectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The recordings of the real apps on other models, against our client, our predictions and the demo device. */
class ModelRecordingsTest {
    private static final Chains CHAINS = Chains.standard(Shelf.inMemory(), Clock.systemUTC());
    private static final HexFormat HEX = HexFormat.of();
    private static final List<String> FILES = List.of(
            "solar-nanox",
            "solar-flex",
            "solar-stax",
            "stellar-nanox",
            "stellar-flex",
            "stellar-stax",
            "polkadot-nanox",
            "polkadot-flex",
            "polkadot-stax",
            "constellation-nanox");

    /** One recording, with the vector that was sent. */
    private record Case(Chain chain, JsonNode recording, String kind, JsonNode vector) {
        static Case of(String chainId, JsonNode recording) {
            String[] place = text(recording, "vector").split("/", 2);
            JsonNode vector = Vectors.cases(chainId + "/" + place[0] + ".json").stream()
                    .filter(each -> text(each, "name").equals(place[1]))
                    .findFirst()
                    .orElseThrow();
            return new Case(CHAINS.byId(chainId), recording, place[0], vector);
        }

        DeviceState.Ready ledger() {
            return RecordedScreens.ledger(recording);
        }

        KeySpec key() {
            Network network = vector.has("network")
                    ? chain.network(text(vector, "network"))
                    : chain.networks().get(0);
            return chain.keys()
                    .key(
                            network,
                            Bip32Path.parse(text(vector, "path")),
                            vector.path("scheme").textValue());
        }

        Request request() {
            Options options = new Options(
                    key().network(),
                    Values.NONE.with(
                            "valid-until", vector.path("validUntilLedger").asText("")));
            if (kind.equals("messages")) {
                return chain.message(Vectors.bytes(vector, "message"), options);
            }
            String input = vector.has("proof")
                    ? Json.compact(Json.object()
                            .put("format", "countersign-polkadot")
                            .put("version", 1)
                            .put("payload", "0x" + text(vector, "blob"))
                            .put("proof", "0x" + text(vector, "proof")))
                    : text(vector, "input");
            return chain.read(Input.of(input), options);
        }

        boolean isAddress() {
            return kind.equals("addresses");
        }

        boolean isApproved() {
            return text(recording, "user").equals("approve");
        }
    }

    private static Stream<DynamicTest> each(Predicate<Case> wanted, Consumer<Case> check) {
        return FILES.stream()
                .flatMap(file -> Vectors.cases("firmware/models/" + file + ".json").stream()
                        .map(recording -> Case.of(file.split("-")[0], recording))
                        .filter(wanted)
                        .map(each -> DynamicTest.dynamicTest(
                                file + ": " + text(each.recording(), "name"), () -> check.accept(each))));
    }

    @TestFactory
    Stream<DynamicTest> sendsTheRecordedCommandsAndReadsTheirReplies() {
        return each(any -> true, each -> {
            Map<String, String> replies = new HashMap<>();
            each.recording()
                    .get("exchanges")
                    .forEach(exchange -> replies.put(text(exchange, "command"), text(exchange, "reply")));
            ScriptedLedger ledger = new ScriptedLedger(command -> replies.getOrDefault(command, "6d00"));
            ledger.attach(new Port("recorded", each.ledger().model()));
            try (DeviceService device = new DeviceService(ledger, Devices.BRISK)) {
                Outcome<?> outcome = run(each, device).outcome().join();

                assertThat(outcome).isInstanceOf(each.isApproved() ? Outcome.Done.class : Outcome.Rejected.class);
                assertThat(device.state()).isEqualTo(each.ledger());
                JsonNode exchanges = each.recording().get("exchanges");
                assertThat(ledger.lastCommand()).isEqualTo(text(exchanges.get(exchanges.size() - 1), "command"));
            }
        });
    }

    /** A wallet ends well only when the signature verifies, or the confirmed key is the one that was read. */
    private static Operation<?> run(Case each, DeviceService device) {
        Wallet wallet = new Wallet(device, each.chain());
        Account account =
                Devices.done(wallet.read(List.of(each.key()), step -> {})).get(0);
        if (each.isAddress()) {
            assertThat(account.address()).isEqualTo(text(each.vector(), "address"));
            assertThat(RecordedScreens.squashed(String.join("", Vectors.texts(each.recording(), "screens"))
                            .replaceAll("Address \\(\\d/\\d\\)", "")))
                    .contains(account.address());
            return wallet.confirm(account, step -> {});
        }
        Request request = each.request();
        Operation<Signed> signing = wallet.sign(request, account, step -> {});
        boolean needsHash = signing.outcome().join() instanceof Outcome.Failed
                && Devices.failureCode(signing).equals(Request.NEEDS_HASH_SIGNING);
        return needsHash ? wallet.sign(request.byHash().orElseThrow(), account, step -> {}) : signing;
    }

    @TestFactory
    Stream<DynamicTest> predictsTheRecordedScreens() {
        return each(each -> !each.isAddress(), ModelRecordingsTest::assertPredicted);
    }

    /** The Nano S Plus recordings of that version have many more kinds of operation than the other models'. */
    @TestFactory
    Stream<DynamicTest> predictsStellar5OnANanoSPlus() {
        return DynamicTest.stream(
                Vectors.cases("firmware/stellar.json").stream()
                        .filter(recording ->
                                text(recording, "name").matches("5\\.6\\.0: (transaction|authorization): .*")
                                        && recording.has("vector")
                                        && !recording.has("settings"))
                        .filter(recording ->
                                Vectors.cases("stellar/"
                                                + text(recording, "vector").split("/")[0] + ".json")
                                        .stream()
                                        .anyMatch(vector ->
                                                text(recording, "vector").endsWith("/" + text(vector, "name")))),
                recording -> text(recording, "name"),
                recording -> {
                    Case each = Case.of("stellar", recording);
                    if (recording.get("screens").isEmpty()) {
                        assertThat(Reviews.warningCodes(review(each))).contains(Request.NEEDS_HASH_SIGNING);
                    } else {
                        assertPredicted(each);
                    }
                });
    }

    private static void assertPredicted(Case each) {
        Review review = review(each);
        new RecordedScreens(each.recording()).assertEqualTo(review.deviceScreens());
        if (review.deviceScreens().stream()
                .anyMatch(row -> row.label().equals("Message") && row.value().endsWith("..."))) {
            assertThat(Reviews.warningCodes(review)).contains(Unseen.CODE);
        }
    }

    private static Review review(Case each) {
        DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
        demo.openApp(each.ledger().app());
        try (DeviceService device = new DeviceService(demo, Devices.BRISK)) {
            Account signer = Devices.done(new Wallet(device, each.chain()).read(List.of(each.key()), step -> {}))
                    .get(0);
            return each.request().review(new Viewpoint(signer, each.ledger()));
        }
    }

    @TestFactory
    Stream<DynamicTest> theDemoFlexAnswersAndShowsWhatARealOneDoes() {
        return each(
                each -> each.chain().ledgers().contains(each.ledger())
                        && each.ledger().model() == Model.FLEX
                        && each.ledger()
                                .version()
                                .equals(each.chain().ledgers().get(0).version()),
                each -> {
                    DemoDevice demo = DemoDevice.automatic(DemoApps.newest());
                    demo.setModel(Model.FLEX);
                    demo.setUser(each.isApproved() ? DemoDevice.User.APPROVES : DemoDevice.User.REJECTS);
                    demo.openApp(each.ledger().app());
                    AtomicReference<List<Row>> prompt = new AtomicReference<>();
                    demo.watch(screen -> prompt.set(screen.asking() ? screen.pages() : prompt.get()));
                    Transport cable = demo.open(demo.list().get(0));
                    for (JsonNode exchange : each.recording().get("exchanges")) {
                        cable.send(Vectors.bytes(exchange, "command"));
                        String reply =
                                HEX.formatHex(cable.receive(Duration.ZERO).orElseThrow());
                        // Solar's signatures are random, and the version command of the Polkadot app names the model.
                        if (text(exchange, "command").matches("e0c[12]..00.*|f900.*")) {
                            assertThat(reply).hasSameSizeAs(text(exchange, "reply"));
                        } else {
                            assertThat(reply).isEqualTo(text(exchange, "reply"));
                        }
                    }
                    if (!each.isAddress()) {
                        new RecordedScreens(each.recording()).assertEqualTo(onFlex(prompt.get()));
                    }
                });
    }

    private static List<Row> onFlex(List<Row> prompt) {
        TouchScreen screen = TouchScreen.of(Model.FLEX);
        List<Row> rows = prompt.get(0).page() > 0
                ? prompt
                : screen.paginate(
                        prompt.stream().dropWhile(row -> row.value().isEmpty()).toList(), TouchScreen.FIRST_PAGE);
        // No recording taps a memo.
        return rows.stream()
                .takeWhile(row -> row.depth() == 0 || !row.label().equals("Memo"))
                .map(screen::asShown)
                .toList();
    }
}
