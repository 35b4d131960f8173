package org.countersign.app.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the store lives, and who may read it. */
public final class DataFolder {
    private DataFolder() {}

    /** The operating system's usual place for an application's data. */
    public static Path usual() {
        return usual(System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
    }

    static Path usual(String system, Map<String, String> environment, Path fallbackHome) {
        if (system.startsWith("Windows")) {
            return absolute(environment, "APPDATA")
                    .orElse(fallbackHome.resolve("AppData/Roaming"))
                    .resolve("Countersign");
        }
        Path home = absolute(environment, "HOME").orElse(fallbackHome);
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Countersign");
        }
        return absolute(environment, "XDG_DATA_HOME")
                .orElse(home.resolve(".local/share"))
                .resolve("countersign");
    }

    private static Optional<Path> absolute(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).map(Path::of).filter(Path::isAbsolute);
    }

    /** Creates whichever folders are missing, for their owner alone. */
    public static void createFolderPrivately(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
    }

    /** Creates the file and its missing folders, for their owner alone. SQLite gives its journal the file's permissions. */
    static void createPrivately(Path file) throws IOException {
        try {
            createFolderPrivately(requireNonNull(file.getParent()));
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else {
                keepToOwner(Files.createFile(file));
            }
        } catch (FileAlreadyExistsException e) {
            if (!Files.isRegularFile(file)) {
                throw e;
            }
        }
    }

    private static void keepToOwner(Path file) throws IOException {
        AclFileAttributeView access = Files.getFileAttributeView(file, AclFileAttributeView.class);
        if (access != null) {
            UserPrincipal user = file.getFileSystem()
                    .getUserPrincipalLookupService()
                    .lookupPrincipalByName(System.getProperty("user.name"));
            access.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(user)
                    .setPermissions(AclEntryPermission.values())
                    .build()));
        }
    }
}
