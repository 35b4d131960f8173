package org.countersign.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    private static final Contact ANA =
            new Contact("solar", "Ana'); DROP TABLE contacts; --", "SYNKuMKZH5JfgpTRpZWrMBpm3RJrmHH1aF", "100%", "");

    private final List<String> notices = new CopyOnWriteArrayList<>();
    private Path folder;
    private Path file;

    @BeforeEach
    void place(@TempDir Path temporary) {
        // What a JDBC address would misread. Windows allows no question mark in a name.
        folder = temporary.resolve(OS.WINDOWS.isCurrentOs() ? "odd name%20x=1#" : "odd name?x=1#");
        file = folder.resolve(Store.FILE_NAME);
    }

    private Store open() {
        return new Store(folder, notice -> notices.add(notice.code()));
    }

    static Contact numbered(int number) {
        return new Contact("solar", "Contact " + number, ANA.address(), "memo " + number, "");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsTextAsTextInAFileForItsOwnerAlone() throws IOException {
        try (Store store = open()) {
            store.contacts().add(List.of(ANA));
            assertThat(store.contacts().all()).containsExactly(ANA);
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                .isEqualTo("rwx------");
    }

    @Test
    void livesInEachSystemsUsualFolder() {
        Path home = folder.resolve("home");
        assertThat(DataFolder.usual("Linux", Map.of("XDG_DATA_HOME", "relative"), home))
                .isEqualTo(home.resolve(".local/share/countersign"));
        assertThat(DataFolder.usual("Linux", Map.of("XDG_DATA_HOME", folder.toString()), home))
                .isEqualTo(folder.resolve("countersign"));
        assertThat(DataFolder.usual("Mac OS X", Map.of(), home))
                .isEqualTo(home.resolve("Library/Application Support/Countersign"));
        assertThat(DataFolder.usual("Windows 11", Map.of("APPDATA", folder.toString()), home))
                .isEqualTo(folder.resolve("Countersign"));
    }

    @Test
    void takesWritesFromSeveralConnectionsAtOnce() {
        List<CompletableFuture<Void>> writers = IntStream.range(0, 4)
                .mapToObj(writer -> CompletableFuture.runAsync(
                        () -> {
                            try (Store store = open()) {
                                IntStream.range(0, 10)
                                        .forEach(number ->
                                                store.contacts().add(List.of(numbered(10 * writer + number))));
                            }
                        },
                        job -> new Thread(job).start()))
                .toList();
        writers.forEach(CompletableFuture::join);
        try (Store store = open()) {
            assertThat(store.contacts().all()).hasSize(40);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4096})
    void setsADamagedStoreAsideAndStartsAfresh(int offset) throws IOException {
        try (Store store = open()) {
            store.contacts().add(List.of(ANA));
        }
        byte[] damaged = Files.readAllBytes(file);
        Arrays.fill(damaged, offset, offset + 8192, (byte) 0x55);
        Files.write(file, damaged);

        try (Store store = open()) {
            assertThat(store.contacts().all()).isEmpty();
            Stream<Path> files = Arrays.stream(folder.toFile().listFiles()).map(File::toPath);
            assertThat(files.filter(each -> each.toString().contains(".damaged-")))
                    .singleElement()
                    .satisfies(aside -> assertThat(aside).hasBinaryContent(damaged));
            assertThat(store.contacts().add(List.of(ANA))).isEqualTo(1);
        }
        assertThat(notices).containsExactly("store-damaged");
    }

    @Test
    void leavesANewerStoreUntouchedAndStillSigns() throws IOException {
        try (Database newer = new Database(folder.resolve("demo").resolve(Store.FILE_NAME), notice -> {})) {
            newer.update("PRAGMA user_version = " + (Schema.VERSION + 1));
        }
        byte[] before = Files.readAllBytes(folder.resolve("demo").resolve(Store.FILE_NAME));
        Cli.Run run = new Cli(folder).json(SolarSample.transfer(1), "sign", "-", "--device", "demo");

        assertThat(run.ok().path("signature").asText()).hasSize(128);
        assertThat(run.err()).containsOnlyOnce("saved by a newer Countersign");
        assertThat(folder.resolve("demo").resolve(Store.FILE_NAME)).hasBinaryContent(before);
    }

    @Test
    void stillGivesTheSignatureWhenTheFolderCannotBeWritten() throws IOException {
        Path notAFolder = Files.writeString(folder.resolveSibling("file"), "");
        Cli.Run run = new Cli(notAFolder).json(SolarSample.transfer(1), "sign", "-", "--device", "demo");

        assertThat(run.ok().path("signature").asText()).hasSize(128);
        assertThat(run.err()).contains("could not be used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"max_page_count = 1", "query_only = true"})
    void losesNothingToAFullDiskOrAReadOnlyOne(String condition) {
        try (Database database = new Database(file, notice -> {})) {
            Contacts contacts = new Contacts(database);
            contacts.add(List.of(ANA));

            if (condition.startsWith("max")) {
                database.query("PRAGMA " + condition, row -> true);
            } else {
                database.update("PRAGMA " + condition);
            }
            assertThatThrownBy(() -> contacts.add(IntStream.range(0, 500)
                            .mapToObj(StoreTest::numbered)
                            .toList()))
                    .isInstanceOf(StoreException.class);
            assertThat(contacts.all()).containsExactly(ANA);
        }
    }

    @Test
    void losesNothingSavedWhenKilledDuringAWrite() throws IOException, InterruptedException {
        Path plain = folder.resolveSibling("killed");
        int saved = 0;
        for (int round = 1; round <= 3; round++) {
            Process writer = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Writer.class.getName(),
                            plain.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (BufferedReader reports = writer.inputReader()) {
                for (int batch = 0; batch < round; batch++) {
                    saved = Integer.parseInt(reports.readLine());
                }
                Thread.sleep(round * 3L);
            } finally {
                writer.destroyForcibly().waitFor();
            }
            try (Store store = new Store(plain, notice -> notices.add(notice.code()))) {
                int found = store.contacts().all().size();
                assertThat(found).isGreaterThanOrEqualTo(saved);
                assertThat(found % Writer.BATCH)
                        .as("rows of a half-written batch")
                        .isZero();
            }
        }
        assertThat(notices).isEmpty();
    }

    /** Writes until it is killed, and prints the count after each batch that was saved. */
    static final class Writer {
        static final int BATCH = 200;

        public static void main(String[] arguments) {
            Store store = new Store(Path.of(arguments[0]), notice -> {});
            for (int count = store.contacts().all().size(); count < 1_000_000; count += BATCH) {
                store.contacts()
                        .add(IntStream.range(count, count + BATCH)
                                .mapToObj(StoreTest::numbered)
                                .toList());
                System.out.println(count + BATCH);
            }
        }
    }

    @Test
    void letsNoFileOverwriteWhatALedgerSaid() {
        SavedAccount read = new SavedAccount(
                "solar", "mainnet", ANA.address(), "Savings", "m/44'/3333'/0'/0/0", "schnorr", "02ab", "wallet", null);
        try (Store store = open()) {
            store.accounts()
                    .add(List.of(
                            read,
                            new SavedAccount(
                                    "solar",
                                    "mainnet",
                                    ANA.address(),
                                    "Other",
                                    "m/44'/1'",
                                    "schnorr",
                                    "03cd",
                                    null,
                                    null)));
            assertThat(store.accounts().all()).containsExactly(read);
            assertThatThrownBy(() -> store.accounts().rename(read, "abandon ".repeat(11) + "about"))
                    .hasMessageContaining("recovery phrase");
        }
    }

    @Test
    void syncsTheFolderAfterEachCommit() {
        try (Database database = new Database(file, notice -> {})) {
            new Contacts(database).add(List.of(ANA));
            assertThat(database.query("PRAGMA synchronous", row -> row.getInt(1)))
                    .as("EXTRA")
                    .containsExactly(3);
            assertThat(database.query("PRAGMA fullfsync", row -> row.getInt(1))).containsExactly(1);
        }
    }
}
