package org.countersign.app.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** Where the store lives, and who may read it. */
public final class DataFolder {
    private DataFolder() {}

    /** The operating system's usual place for an application's data, unless a portable copy's launcher names its own. */
    public static Path usual() {
        String portable = System.getProperty("countersign.data");
        if (portable != null) {
            return Path.of(portable);
        }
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
            // SQLite's journal takes its access list from the folder here, not from the store's file.
            keepToUser(Files.createDirectories(folder), AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT);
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
                keepToUser(Files.createFile(file));
            }
        } catch (FileAlreadyExistsException e) {
            if (!Files.isRegularFile(file)) {
                throw e;
            }
        }
    }

    /**
     * On Windows this is the name with its domain, from the process's own token. A bare name can be the computer's too, and a new
     * file's owner is the group of administrators when the process is elevated.
     */
    private static Optional<String> currentUser() {
        return ProcessHandle.current().info().user();
    }

    /**
     * A user whom Windows cannot look up, as when a domain is out of reach, keeps what the folder above grants. In a
     * user's profile that is private too. FAT has no access lists.
     */
    private static void keepToUser(Path path, AclEntryFlag... inheritance) throws IOException {
        Optional<String> account = currentUser();
        AclFileAttributeView access = Files.getFileAttributeView(path, AclFileAttributeView.class);
        if (access == null
                || account.isEmpty()
                || !Files.getFileStore(path).supportsFileAttributeView(AclFileAttributeView.class)) {
            return;
        }
        UserPrincipal user;
        try {
            user = path.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(account.get());
        } catch (IOException e) {
            LoggerFactory.getLogger(DataFolder.class).debug("{} keeps the access that it inherited", path, e);
            return;
        }
        access.setAcl(List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(user)
                .setPermissions(AclEntryPermission.values())
                .setFlags(inheritance)
                .build()));
    }
}
