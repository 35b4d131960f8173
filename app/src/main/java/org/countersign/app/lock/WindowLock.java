package org.countersign.app.lock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.countersign.app.core.Launch;
import org.countersign.app.core.Link;
import org.countersign.app.files.UserFiles;
import org.countersign.app.store.DataFolder;
import org.countersign.chains.text.Input;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Allows one window for each data folder. A second start leaves a note in the folder's inbox, and the window takes it
 * by deleting it. Whichever of the two deletes a note owns it, so a file is never opened twice or lost.
 */
public final class WindowLock implements AutoCloseable {
    /** What a second start wanted. */
    public record Handover(
            boolean practice, @Nullable Path file, @Nullable Link link) {
        public Handover(boolean practice, @Nullable Path file) {
            this(practice, file, null);
        }

        public static Handover of(Launch launch) {
            return new Handover(launch.device().isPractice(), launch.file(), launch.link());
        }

        /** Empty when only the window was wanted. A file is read when the supplier is called. */
        public Optional<Supplier<byte[]>> content() {
            if (link != null) {
                return Optional.of(link::content);
            }
            return Optional.ofNullable(file).map(named -> () -> UserFiles.read(named));
        }
    }

    public enum Claim {
        /** This process opens the window. */
        OURS,
        HANDED_OVER,
        /** Another process has the window, and does not answer. */
        UNANSWERED
    }

    private static final Logger LOG = LoggerFactory.getLogger(WindowLock.class);
    private static final String NOTE = ".open";
    private static final String PRACTICE = "1 practice\n";
    private static final String REAL = "1 real\n";
    private static final int LONGEST_NOTE = Input.MOST_BYTES;
    private static final Duration OLDEST_NOTE = Duration.ofMinutes(5);
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(50);
    /** Linux tells of a new note at once. On macOS the JDK's watcher can take ten seconds, so the inbox is also read this often. */
    private static final Duration BETWEEN_READS =
            Duration.ofSeconds(System.getProperty("os.name").startsWith("Linux") ? 30 : 2);

    private final Path folder;
    private final Path inbox;
    private @Nullable LockFile held;
    private @Nullable Thread reader;

    public WindowLock(Path dataFolder) {
        folder = dataFolder;
        inbox = dataFolder.resolve("inbox");
    }

    /** Takes the lock, or hands over to the window that has it. Where no file can be written, the window opens anyway. */
    public Claim claim(Handover wanted, Duration patience) {
        try {
            return tryLock() ? Claim.OURS : handOver(wanted, patience);
        } catch (IOException e) {
            LOG.debug("The window's lock cannot be kept in {}", folder, e);
            return Claim.OURS;
        }
    }

    private boolean tryLock() throws IOException {
        held = LockFile.tryLock(folder, "window.lock").orElse(null);
        return held != null;
    }

    private Claim handOver(Handover wanted, Duration patience) throws IOException {
        DataFolder.createFolderPrivately(inbox);
        Path draft = Files.createTempFile(inbox, System.currentTimeMillis() + "-", "");
        Files.writeString(draft, (wanted.practice() ? PRACTICE : REAL) + subjectOf(wanted));
        Path note = Files.move(draft, inbox.resolve(draft.getFileName() + NOTE), StandardCopyOption.ATOMIC_MOVE);
        long deadline = System.nanoTime() + patience.toNanos();
        while (Files.exists(note)) {
            // The other window may have been closing.
            boolean ours = tryLock();
            if (ours || System.nanoTime() - deadline > 0) {
                boolean withdrawn = Files.deleteIfExists(note);
                if (ours) {
                    return Claim.OURS;
                }
                return withdrawn ? Claim.UNANSWERED : Claim.HANDED_OVER;
            }
            LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
        }
        return Claim.HANDED_OVER;
    }

    /** An absolute path never starts as a link does. */
    private static String subjectOf(Handover wanted) {
        Link link = wanted.link();
        if (link != null) {
            return link.text();
        }
        Path file = wanted.file();
        return file == null ? "" : file.toAbsolutePath().toString();
    }

    /** From now on, the listener hears of each later start, on a thread of its own. */
    public void listen(Consumer<Handover> listener) {
        if (held != null && reader == null) {
            reader = new Thread(() -> watch(listener), "inbox");
            reader.setDaemon(true);
            reader.start();
        }
    }

    /** Leaves later notes where they are, so that a start during the closing opens a window of its own. */
    public void stopListening() {
        if (reader != null) {
            reader.interrupt();
        }
    }

    private void watch(Consumer<Handover> listener) {
        try (WatchService watcher = inbox.getFileSystem().newWatchService()) {
            DataFolder.createFolderPrivately(inbox);
            inbox.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            while (!Thread.currentThread().isInterrupted()) {
                readInbox(listener);
                WatchKey key = watcher.poll(BETWEEN_READS.toMillis(), TimeUnit.MILLISECONDS);
                if (key != null) {
                    key.pollEvents();
                    key.reset();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            LOG.debug("Files can no longer be handed to this window", e);
        }
    }

    private void readInbox(Consumer<Handover> listener) throws IOException {
        DataFolder.createFolderPrivately(inbox);
        List<Path> notes;
        try (Stream<Path> files = Files.list(inbox)) {
            notes = files.filter(file -> file.toString().endsWith(NOTE))
                    .sorted()
                    .toList();
        }
        notes.forEach(note -> take(note).ifPresent(listener));
    }

    /** A note that is not understood is left, and its writer then says that the window did not answer. */
    private static Optional<Handover> take(Path note) {
        try {
            String text = Files.isRegularFile(note) && Files.size(note) <= LONGEST_NOTE ? Files.readString(note) : "";
            boolean practice = text.startsWith(PRACTICE);
            if (!practice && !text.startsWith(REAL)) {
                return Optional.empty();
            }
            String name = text.substring((practice ? PRACTICE : REAL).length());
            Link link = Link.of(name).orElse(null);
            Path file =
                    name.isEmpty() || link != null ? null : note.getFileSystem().getPath(name);
            Handover wanted = new Handover(practice, file, link);
            // One that a killed process left long ago must not open by surprise.
            boolean fresh = Files.getLastModifiedTime(note)
                    .toInstant()
                    .isAfter(Instant.now().minus(OLDEST_NOTE));
            return Files.deleteIfExists(note) && fresh ? Optional.of(wanted) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            LOG.debug("A note in the inbox could not be read", e);
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        stopListening();
        awaitReader();
        if (held != null) {
            held.close();
            held = null;
        }
    }

    /** Windows will not let go of a folder that is still being watched. */
    private void awaitReader() {
        try {
            if (reader != null) {
                reader.join(BETWEEN_READS.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
