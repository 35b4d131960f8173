package org.countersign.app.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.countersign.app.core.Intake;
import org.countersign.app.files.RequestFile;
import org.countersign.app.online.solar.FakeSolar;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignerSearchTest {
    private static final String SECOND = "m/44'/3333'/1'/0/0";
    private static final String THIRD = "m/44'/3333'/2'/0/0";

    @AutoClose
    private Computer computer;

    @BeforeEach
    void start(@TempDir Path folder) {
        computer = new Computer(folder);
    }

    private SignerSearch inFile(String signer, String path) {
        Intake.Unsigned bare = computer.transfers(7).waiting().get(0).unsigned();
        RequestFile file = new RequestFile(
                "solar",
                "testnet",
                List.of(bare.request().unsigned()),
                signer,
                path,
                null,
                Instant.EPOCH,
                null,
                List.of());
        return new SignerSearch(new Intake.Unsigned(bare.chain(), bare.request(), file));
    }

    @Test
    void theSenderIsWhomTheFileNamesOrElseWhomTheBytesDo() {
        assertThat(inFile(FakeSolar.RECIPIENT, null).sender()).contains(FakeSolar.RECIPIENT);
        assertThat(inFile("", null).sender()).contains(FakeSolar.SENDER);
    }

    @Test
    void theUsersPathComesBeforeTheFilesAndThatBeforeTheDefault() {
        assertThat(inFile("", SECOND).key(THIRD, null).path()).hasToString(THIRD);
        assertThat(inFile("", SECOND).key(null, null).path()).hasToString(SECOND);
        assertThat(inFile("", null).key(null, null)).isEqualTo(computer.account.key());
    }

    @Test
    void tellsAKeysOwnAddressFromAnother() {
        assertThat(inFile("", null).isAddressOf(computer.account, FakeSolar.SENDER))
                .isTrue();
        assertThat(inFile("", null).isAddressOf(computer.account, FakeSolar.RECIPIENT))
                .isFalse();
    }
}
