package org.countersign.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclFileAttributeView;
import java.util.List;
import org.junit.jupiter.api.Test;

/** With Windows's path rules, as Jimfs gives them. */
class DataFolderTest {
    private static List<AclEntry> accessTo(Path path) throws IOException {
        return Files.getFileAttributeView(path, AclFileAttributeView.class).getAcl();
    }

    @Test
    void givesTheStoreAndItsFolderToTheProcesssUserWhateverNameJavaWasTold() throws IOException {
        String told = System.setProperty("user.name", "THE-COMPUTER");
        try (FileSystem ntfs = Jimfs.newFileSystem(
                Configuration.windows().toBuilder().setAttributeViews("acl").build())) {
            Path file = ntfs.getPath("C:\\Users\\Ana\\Countersign\\countersign.db");
            DataFolder.createPrivately(file);

            String user = ProcessHandle.current().info().user().orElseThrow();
            for (Path path : List.of(file, file.getParent())) {
                assertThat(accessTo(path)).singleElement().satisfies(entry -> {
                    assertThat(entry.principal().getName()).isEqualTo(user);
                    assertThat(entry.permissions()).contains(AclEntryPermission.values());
                });
            }
            assertThat(accessTo(file.getParent()).get(0).flags()).contains(AclEntryFlag.FILE_INHERIT);
            assertThat(accessTo(file.getParent().getParent())).isEmpty();
        } finally {
            System.setProperty("user.name", told);
        }
    }

    @Test
    void makesAStoreOnADiskWithNoAccessLists() throws IOException {
        try (FileSystem fat = Jimfs.newFileSystem(Configuration.windows())) {
            Path file = fat.getPath("C:\\data\\countersign.db");
            DataFolder.createPrivately(file);
            assertThat(Files.isRegularFile(file)).isTrue();
        }
    }
}
