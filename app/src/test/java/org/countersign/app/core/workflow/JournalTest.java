package org.countersign.app.core.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.countersign.app.core.workflow.Computer.states;
import static org.countersign.app.store.TransactionState.CONFIRMED;
import static org.countersign.app.store.TransactionState.PREPARED;
import static org.countersign.app.store.TransactionState.SIGNED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.app.store.History;
import org.countersign.chains.Signed;
import org.countersign.chains.review.Review;
import org.countersign.chains.review.ReviewBuilder;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    @AutoClose
    private Computer computer;

    private Journal journal;

    @BeforeEach
    void start(@TempDir Path folder) {
        computer = new Computer(folder);
        journal = computer.journal;
    }

    private static List<String> headlines(Batch batch) {
        return batch.items().stream()
                .map(item -> Tally.reviewOf(item).summary())
                .toList();
    }

    @Test
    void theFirstSignatureSavesTheRestOfItsBatchForLater() {
        Batch half = computer.signNext(computer.transfers(7, 8, 9));

        Batch reopened = journal.open(computer.history().get(2));

        assertThat(states(reopened)).containsExactly(SIGNED, PREPARED, PREPARED);
        assertThat(headlines(reopened)).isEqualTo(headlines(half));
        assertThat(half.signed().get(0).saved()).isTrue();

        computer.signNext(computer.signNext(reopened));

        assertThat(computer.savedStates()).containsExactly(SIGNED, SIGNED, SIGNED);
    }

    @Test
    void anEntryOpensAsItselfEvenWhenItsPlaceWasSignedAgain() {
        computer.signed(7, 8);
        computer.signed(7, 8);

        assertThat(journal.open(computer.history().get(0)).size()).isOne();
        assertThat(journal.open(computer.history().get(2)).size()).isEqualTo(2);
    }

    @Test
    void keepsARequestUnderItsSenderWhetherOrNotTheKeyIsKnown() {
        assertThat(journal.keepUnsigned(computer.transfers(7), computer.account))
                .isTrue();
        assertThat(journal.keepUnsigned(computer.transfers(8), null)).isTrue();

        assertThat(computer.savedStates()).containsExactly(PREPARED, PREPARED);
        assertThat(computer.history()).extracting(History.Entry::signer).containsOnly(FakeSolar.SENDER);
    }

    @Test
    void discardingTheRestKeepsWhatIsSigned() {
        journal.discardUnsigned(computer.signNext(computer.transfers(7, 8)));

        assertThat(computer.savedStates()).containsExactly(SIGNED);
    }

    @Test
    void resumesOnlyWhatTheSameAccountLeftHalfSigned() {
        Batch request = computer.transfers(7, 8);
        Batch half = computer.signNext(request);
        computer.send(half);

        assertThat(states(computer.signing.resume(request, FakeSolar.SENDER))).containsExactly(CONFIRMED, PREPARED);
        assertThat(computer.signing.resume(request, FakeSolar.RECIPIENT)).isEqualTo(request);

        computer.signNext(half);

        assertThat(computer.signing.resume(request, FakeSolar.SENDER)).isEqualTo(request);
    }

    @Test
    void aFileWithOneBadSignatureHasNothingToSend() {
        Batch batch = computer.signed(7, 8);
        String file = Json.compact(batch.signedFile().json());
        String forged = file.replace(
                batch.signed().get(1).signed().signature(),
                batch.signed().get(0).signed().signature());

        assertThat(computer.open(file).size()).isEqualTo(2);
        assertThat(computer.open(forged).items()).isEmpty();
    }

    @Test
    void signedFilesAreOneBatchOnlyIfTheyHoldTheSame() {
        String file = Json.compact(computer.signed(7).signedFile().json());
        String other = Json.compact(computer.signed(8).signedFile().json());

        assertThat(computer.open(file).id())
                .isEqualTo(computer.open(file).id())
                .isNotEqualTo(computer.open(other).id());
    }

    @Test
    void anEntrySavedWithNoEffectsGetsThemFromItsSignedText(@TempDir Path elsewhere) {
        Signed signed = computer.signed(7).signed().get(0).signed();
        Review bare = new ReviewBuilder("solar", computer.network).build("A transfer.");
        try (Computer upgraded = new Computer(elsewhere)) {
            upgraded.workspace.store().history().add(Instant.EPOCH, FakeSolar.SENDER, bare, new byte[] {1}, signed);

            assertThat(upgraded.journal.effectsTable(upgraded.history()))
                    .asString(UTF_8)
                    .contains(FakeSolar.RECIPIENT);
        }
    }

    @Test
    void aStoreThatFailsCostsTheEntryButNeitherTheSignatureNorTheSending(@TempDir Path folder) throws IOException {
        try (Computer broken = new Computer(Files.createFile(folder.resolve("not-a-folder")))) {
            Batch batch = broken.signed(7);

            assertThat(batch.signed().get(0).saved()).isFalse();
            assertThat(broken.journal.keepUnsigned(broken.transfers(8), null)).isFalse();
            assertThat(states(broken.send(batch).batch())).containsExactly(CONFIRMED);
            assertThat(broken.notices).isNotEmpty();
        }
    }
}
