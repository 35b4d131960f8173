package org.countersign.app.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import org.countersign.app.files.RequestFile;
import org.countersign.app.online.solar.FakeSolar;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.text.Json;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @AutoClose
    private Computer computer;

    @BeforeEach
    void start(@TempDir Path folder) {
        computer = new Computer(folder);
    }

    private static String text(Batch batch, int index) {
        return batch.waiting().get(index).unsigned().request().unsigned();
    }

    @Test
    void onlyTheSameTransactionsInTheSameOrderShareAnId() {
        assertThat(computer.transfers(7, 8).id())
                .isEqualTo(computer.transfers(7, 8).id())
                .isNotIn(
                        computer.transfers(8, 7).id(),
                        computer.transfers(7, 9).id(),
                        computer.transfers(7).id());
    }

    @Test
    void aHalfSignedBatchGivesEachTransactionToOneFileOnly() {
        Batch whole = computer.transfers(7, 8, 9);
        Batch half = computer.signNext(whole);

        RequestFile rest = half.requestFile(computer.reviewNext(half), Instant.EPOCH);

        assertThat(rest.transactions()).containsExactly(text(whole, 1), text(whole, 2));
        assertThat(rest)
                .extracting(RequestFile::signer, RequestFile::path, RequestFile::scheme)
                .containsExactly(
                        FakeSolar.SENDER,
                        computer.account.key().path().toString(),
                        computer.account.key().scheme());
        assertThat(computer.open(Json.compact(half.signedFile().json())).signed())
                .extracting(item -> item.signed().id())
                .containsExactly(half.signed().get(0).signed().id());
    }

    @Test
    void aRequestFileNamesTheSenderButNoPathUntilTheKeyIsKnown() {
        Batch batch = computer.transfers(7);
        Reviewed keyless = computer.signing.review(batch.next().orElseThrow(), Viewpoint.UNKNOWN);

        assertThat(batch.requestFile(keyless, Instant.EPOCH))
                .extracting(RequestFile::signer, RequestFile::path)
                .containsExactly(FakeSolar.SENDER, null);
    }

    @Test
    void aReviewStandsOnlyForTheNextItemAndItsOwnKey() {
        Batch batch = computer.transfers(7, 8);
        Reviewed first = computer.reviewNext(batch);

        assertThat(first.isCurrent(batch, computer.account)).isTrue();
        assertThat(first.isCurrent(batch, null)).isFalse();
        assertThat(first.isCurrent(computer.signNext(batch), computer.account)).isFalse();
    }
}
