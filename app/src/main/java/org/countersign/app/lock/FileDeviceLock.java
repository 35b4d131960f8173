package org.countersign.app.lock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.countersign.app.store.DataFolder;
import org.countersign.ledger.DeviceLock;
import org.countersign.ledger.DeviceLock.Turn;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The turn at a device, among all of one user's Countersign processes. It is kept outside every data folder. */
public final class FileDeviceLock implements DeviceLock {
    private static final Logger LOG = LoggerFactory.getLogger(FileDeviceLock.class);

    private final List<Path> folders;
    private final String name;
    private final long holder = ThreadLocalRandom.current().nextLong();
    private @Nullable LockFile held;

    /** The first of the folders that can be used holds the lock. */
    FileDeviceLock(List<Path> folders, String device) {
        this.folders = folders;
        this.name = device + ".lock";
    }

    /** Java takes neither folder from HOME or XDG_DATA_HOME, so processes agree on them whatever their environment. */
    public static DeviceLock of(String device) {
        String user = System.getProperty("user.name").replaceAll("[^\\w.-]", "_");
        return new FileDeviceLock(
                List.of(
                        Path.of(System.getProperty("java.io.tmpdir"), "countersign-" + user),
                        Path.of(System.getProperty("user.home"), ".countersign-locks")),
                device);
    }

    @Override
    public Turn tryAcquire() {
        for (Path folder : folders) {
            try {
                checkOurs(folder);
                LockFile file = LockFile.tryLock(folder, name).orElse(null);
                held = file;
                if (file == null) {
                    return Turn.THEIRS;
                }
                return file.mark(holder) ? Turn.OURS : Turn.OURS_AFTER_ANOTHER;
            } catch (IOException e) {
                LOG.debug("The device's lock cannot be kept in {}", folder, e);
                release();
            }
        }
        // A computer with no folder to write in must still be able to sign. Every signature is verified regardless.
        return Turn.OURS;
    }

    /** Anyone can make a folder of this name in a shared temporary folder, and then hold its lock for ever. */
    private static void checkOurs(Path folder) throws IOException {
        DataFolder.createFolderPrivately(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Set<PosixFilePermission> allowed = Files.getPosixFilePermissions(folder, LinkOption.NOFOLLOW_LINKS);
            // If only its owner may write there and we can, it is ours.
            if (Files.isSymbolicLink(folder)
                    || allowed.contains(PosixFilePermission.OTHERS_WRITE)
                    || allowed.contains(PosixFilePermission.GROUP_WRITE)
                    || !Files.isWritable(folder)) {
                throw new IOException("Not a private folder");
            }
        }
    }

    @Override
    public void release() {
        if (held != null) {
            held.close();
            held = null;
        }
    }
}
