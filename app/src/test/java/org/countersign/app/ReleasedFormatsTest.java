package org.countersign.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.countersign.app.core.Workspace;
import org.countersign.app.files.AccountsFile;
import org.countersign.app.files.ContactsCsv;
import org.countersign.app.files.HistoryCsv;
import org.countersign.app.files.RequestFile;
import org.countersign.app.files.ReviewJson;
import org.countersign.app.online.NodeSettings;
import org.countersign.app.online.polkadot.FakeWestend;
import org.countersign.app.store.Contact;
import org.countersign.app.store.History;
import org.countersign.app.store.Origin;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Standing;
import org.countersign.app.store.Store;
import org.countersign.app.store.TransactionState;
import org.countersign.app.testing.Cli;
import org.countersign.chains.AccountControl;
import org.countersign.chains.Network;
import org.countersign.chains.Shelf;
import org.countersign.chains.Signed;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.text.Input;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 1 of each format wrote must open, whole, for ever. The fixtures are never edited or made again. */
class ReleasedFormatsTest {
    private static final String SENDER = "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ";
    private static final Contact LANDLORD =
            new Contact("solar", "Landlord", "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF", "=flat 4", "");
    private static final String SOLAR_ID = "c93f4d29be9fb1fd00e59bff28a05b05917ec9d9194499ac8424109f40ebd2ae";

    private final Chains chains = Chains.standard(Shelf.inMemory(), Clock.systemUTC());
    private Path folder;
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        cli = new Cli(folder);
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = ReleasedFormatsTest.class.getResourceAsStream("/fixtures/v1/" + name)) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"solar", "stellar", "polkadot", "constellation"})
    void aRequestSignsToTheSignedFileAndBothItAndAMessageVerify(String chain) throws IOException {
        JsonNode signedNow = cli.run(fixture(chain + "-request.countersign"), "sign", "-", "--device", "demo", "--json")
                .ok();
        JsonNode signedThen = cli.run(fixture(chain + "-signed.countersign"), "verify", "-", "--json")
                .ok();

        assertThat(signedNow.path("id")).isEqualTo(signedThen.path("id"));
        assertThat(signedNow.path("review").toString()).contains("Claimed: Spendable balance");
        assertThat(cli.run(fixture(chain + "-message.json"), "verify", "-", "--json")
                        .ok()
                        .path("review")
                        .toString())
                .contains("I own this.");
    }

    @Test
    void aSignedFileOfSeveralVerifies() throws IOException {
        assertThat(cli.run(fixture("several-signed.countersign"), "verify", "-", "--json")
                        .ok()
                        .path("transactions"))
                .hasSize(2);
    }

    @Test
    void accountsAndContactsAreRead() throws IOException {
        assertThat(AccountsFile.read(Input.of(fixture("accounts.json")).json(), chains))
                .map(account -> account.name() + " " + account.path())
                .containsExactly("Savings m/44'/3333'/0'/0/0", "Watched null");
        assertThat(ContactsCsv.read(fixture("contacts.csv"), chains)).containsExactly(LANDLORD);
    }

    @Test
    void sharedAccountsAndWhoMaySignARequestAreRead() throws IOException {
        assertThat(AccountsFile.read(Input.of(fixture("shared-accounts.json")).json(), chains))
                .map(SavedAccount::control)
                .containsExactly(
                        new AccountControl.Multisig(2, List.of(FakeWestend.SENDER, FakeWestend.RECIPIENT)),
                        new AccountControl.Proxy(FakeWestend.SENDER));
        assertThat(RequestFile.read(Input.of(fixture("stellar-shared-request.countersign"))
                                .json())
                        .rules())
                .singleElement()
                .satisfies(rule -> assertThat(rule.thresholds()).containsEntry("medium", 2L));
    }

    @Test
    void theStoreOpensWithEverythingInIt() throws IOException {
        Files.write(folder.resolve(Store.FILE_NAME), fixture("countersign.db"));
        try (Workspace workspace = new Workspace(folder, false, Clock.systemUTC(), notice -> {
            throw new AssertionError(notice.message());
        })) {
            Store store = workspace.store();
            SavedAccount savings = store.accounts().all().get(0);
            assertThat(List.of(
                            savings.address(),
                            savings.verifiedAt(),
                            store.accounts().wallets("solar").get(savings.wallet())))
                    .containsExactly(SENDER, Instant.parse("2026-12-20T12:00:00Z"), "Blue Nano");
            assertThat(store.contacts().all()).containsExactly(LANDLORD);
            assertThat(new NodeSettings(store).savedProxy()).isEqualTo("socks5://127.0.0.1:9050");

            History.Entry entry = store.history().search("december", List.of()).get(0);
            History.Saved saved = store.history().open(entry);
            assertThat(saved.signed().text()).contains(SOLAR_ID);
            assertThat(ReviewJson.read(saved.review(), chains.byId("solar").network("mainnet"))
                            .recipients())
                    .containsExactly(LANDLORD.address());
            assertThat(HistoryCsv.write(List.of(entry))).isEqualTo(fixture("history.csv"));
            assertThat(workspace.chains().byId("polkadot").networks())
                    .extracting(Network::label)
                    .contains("My Chain");
        }
        assertThat(cli.json(
                                "0x00000c616263",
                                "inspect",
                                "-",
                                "--network",
                                "my-chain",
                                "--nonce",
                                "1",
                                "--era",
                                "immortal")
                        .ok()
                        .toString())
                .contains("abc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solar-request.countersign", "solar-signed.countersign", "solar-message.json"})
    void aNewerVersionIsRefusedInWords(String name) throws IOException {
        String newer = new String(fixture(name), UTF_8).replaceFirst("\"version\": 1", "\"version\": 2");
        assertThat(cli.json(newer, "inspect", "-").failure(2)).isEqualTo("newer-format");
    }

    @Test
    void whatTheStoreHeldGainsAnOriginAndOnlyALedgersNamesCountAsTheUsers() throws IOException {
        Files.write(folder.resolve(Store.FILE_NAME), fixture("countersign.db"));
        try (Store store = new Store(folder, notice -> {})) {
            assertThat(store.accounts().all())
                    .extracting(SavedAccount::name, SavedAccount::origin, SavedAccount::nameImported)
                    .containsExactly(tuple("Savings", Origin.LEDGER, false), tuple("Watched", Origin.IMPORTED, true));
            assertThat(store.contacts().all())
                    .extracting(Contact::origin, Contact::nameImported)
                    .containsExactly(tuple(Origin.TYPED, false));
        }
        assertThat(cli.json("", "history").ok().at("/history/0/id").asText()).isEqualTo(SOLAR_ID);
        assertThat(cli.json(cli.json("", "history", "get", SOLAR_ID).out(), "verify", "-")
                        .ok()
                        .path("valid")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void anEntryOfVersionOneGetsAStateThatCanThenChange() throws IOException {
        Files.write(folder.resolve(Store.FILE_NAME), fixture("countersign.db"));
        Signed signed;
        try (Store store = new Store(folder, notice -> {})) {
            History.Entry entry = store.history().search("december", List.of()).get(0);
            assertThat(entry.standing())
                    .extracting(Standing::state, Standing::since)
                    .containsExactly(TransactionState.SIGNED, entry.signedAt());
            assertThat(entry.standing().detail()).contains("kept no record of sending");
            signed = store.history().open(entry).signed();
            store.transactions()
                    .update(
                            "solar",
                            "mainnet",
                            signed,
                            before -> before.then(TransactionState.CONFIRMED, "In a block.", Instant.EPOCH));
        }
        try (Store store = new Store(folder, notice -> {})) {
            assertThat(store.transactions().standing("solar", "mainnet", signed))
                    .contains(new Standing(TransactionState.CONFIRMED, "In a block.", Instant.EPOCH));
        }
    }

    @Test
    void anEntryOfVersionOneIsExportedWithItsEffects() throws IOException {
        Files.write(folder.resolve(Store.FILE_NAME), fixture("countersign.db"));
        Path exported = folder.resolve("effects.csv");
        assertThat(cli.run(
                                new byte[0],
                                "history",
                                "export",
                                "--effects",
                                "--search",
                                "december",
                                "--out",
                                exported.toString())
                        .exitCode())
                .isZero();
        assertThat(Files.readString(exported).replace("\"", ""))
                .contains(SOLAR_ID + ",signed,pay," + SENDER + "," + LANDLORD.address() + ",SXP,12.5,exact,");
        assertThat(Files.readAllLines(exported).get(0))
                .isEqualTo(new String(fixture("effects.csv"), UTF_8)
                        .lines()
                        .findFirst()
                        .orElseThrow());
    }
}
