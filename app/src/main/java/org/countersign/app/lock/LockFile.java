package org.countersign.app.lock;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.countersign.app.store.DataFolder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A held lock on a file. The operating system lets go of it when its process ends, however that happens. */
final class LockFile implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LockFile.class);

    /** On POSIX, closing any channel to a file drops the process's lock on it, so a held file is never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private LockFile(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty when another holds it. */
    static Optional<LockFile> tryLock(Path folder, String name) throws IOException {
        DataFolder.createFolderPrivately(folder);
        Path file = folder.toRealPath().resolve(name);
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(
                    file,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            locked = channel.tryLock() != null;
            return locked ? Optional.of(new LockFile(file, channel)) : Optional.empty();
        } finally {
            if (!locked) {
                letGo(file, channel);
            }
        }
    }

    /** Leaves the holder's mark in the file, and says whether it was there already. */
    boolean mark(long holder) throws IOException {
        ByteBuffer last = ByteBuffer.allocate(Long.BYTES);
        if (channel.read(last, 0) == Long.BYTES && last.getLong(0) == holder) {
            return true;
        }
        channel.write(ByteBuffer.allocate(Long.BYTES).putLong(0, holder), 0);
        return false;
    }

    @Override
    public void close() {
        letGo(file, channel);
    }

    private static void letGo(Path file, @Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            LOG.debug("A lock's file did not close cleanly", e);
        } finally {
            HELD.remove(file);
        }
    }
}
