package org.countersign.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.stream.Stream;
import org.countersign.app.testing.Cli;
import org.countersign.app.testing.QrPictures;
import org.countersign.chains.testing.Reviews;
import org.countersign.simulator.testing.solar.SolarSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class UserFilesTest {
    @Test
    void writesWholeFilesAndLeavesNothingBehind(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("signed.json"), "old");
        assertThat(Reviews.refusal(() -> UserFiles.write(file, UserFiles.text("new"), false)))
                .hasMessageContaining("already exists");
        assertThat(file).hasContent("old");

        UserFiles.write(file, UserFiles.text("new"), true);
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("signed.json");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void printsASignatureThatAFullDiskWouldNotTake(@TempDir Path folder) {
        Cli.Run run =
                new Cli(folder).json(SolarSample.transfer(1), "sign", "-", "--device", "demo", "--out", "/dev/full");
        assertThat(run.failure(2)).isEqualTo("unwritable-file");
        assertThat(run.json().path("signature").asText()).hasSize(128);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void givesANewFileOrdinaryPermissionsAndAReplacedOneItsOwn(@TempDir Path folder) throws IOException {
        Path ordinary = Files.createFile(folder.resolve("ordinary"));
        Path file = folder.resolve("signed.json");
        UserFiles.write(file, UserFiles.text("new"), false);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(Files.getPosixFilePermissions(ordinary));

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw----r--"));
        UserFiles.write(file, UserFiles.text("newer"), true);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw----r--");
    }

    @Test
    void replacesAFileWhereFoldersCannotBeOpenedAsOnWindows() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path folder = Files.createDirectory(windows.getPath("C:\\Stick"));
            UserFiles.write(folder.resolve("Signed.json"), UserFiles.text("old"), false);
            UserFiles.write(folder.resolve("signed.JSON"), UserFiles.text("new"), true);
            try (Stream<Path> files = Files.list(folder)) {
                assertThat(files)
                        .singleElement()
                        .satisfies(file -> assertThat(Files.readString(file)).isEqualTo("new\n"));
            }
        }
    }

    /** Jimfs opens no folder as a channel, so with POSIX's rules it is a disk that cannot sync one. */
    @Test
    void doesNotCallAFileSavedWhenItsFolderCannotBeSynced() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(
                Configuration.osX().toBuilder().setAttributeViews("posix").build())) {
            Path file = disk.getPath("signed.json");
            assertThat(Reviews.refusal(() -> UserFiles.write(file, UserFiles.text("new"), false)))
                    .hasMessageContaining("did not confirm");
            assertThat(Files.readString(file)).isEqualTo("new\n");
        }
    }

    @Test
    void makesSafeNamesOfAnyText() {
        assertThat(UserFiles.safeName("../../etc/\u202epasswd\n", "json")).isEqualTo("countersign-etc-passwd.json");
    }

    @Test
    void refusesAHugeImageByItsHeaderAndADamagedOneInWords() throws IOException {
        byte[] png = QrPictures.png("text", 3);
        assertThat(QrCodes.read(png)).isEqualTo("text");
        assertThat(Reviews.refusal(() -> QrCodes.read(Arrays.copyOf(png, 60)))).hasMessageContaining("damaged");

        ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000);
        assertThat(Reviews.refusal(() -> QrCodes.read(png))).hasMessageContaining("megapixels");
    }
}
