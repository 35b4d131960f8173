package org.countersign.app.lock;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.countersign.app.core.Link;
import org.countersign.app.lock.WindowLock.Claim;
import org.countersign.app.lock.WindowLock.Handover;
import org.countersign.ledger.DeviceLock;
import org.countersign.ledger.DeviceLock.Turn;
import org.countersign.ledger.testing.Devices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Within one process. The installer's tests do the same with two. */
class LocksTest {
    private static final Handover PLAIN = new Handover(false, null);
    private static final Duration LONG = Duration.ofSeconds(30);

    @TempDir
    Path folder;

    @Test
    void oneHoldsTheDeviceAtATimeAndLearnsWhoHadItLast() {
        DeviceLock first = new FileDeviceLock(List.of(folder.resolve("locks")), "usb");
        DeviceLock second = new FileDeviceLock(List.of(folder.resolve("locks")), "usb");

        assertThat(first.tryAcquire()).isNotEqualTo(Turn.THEIRS);
        assertThat(second.tryAcquire()).isEqualTo(Turn.THEIRS);
        first.release();
        assertThat(first.tryAcquire()).isEqualTo(Turn.OURS);
        first.release();
        assertThat(second.tryAcquire()).isEqualTo(Turn.OURS_AFTER_ANOTHER);
        second.release();
        assertThat(first.tryAcquire()).isEqualTo(Turn.OURS_AFTER_ANOTHER);
        first.release();
    }

    @Test
    void movesOnFromAFolderThatCannotBeUsed() throws IOException {
        List<Path> folders = List.of(Files.createFile(folder.resolve("taken")), folder.resolve("spare"));
        DeviceLock first = new FileDeviceLock(folders, "usb");

        first.tryAcquire();

        assertThat(new FileDeviceLock(folders, "usb").tryAcquire()).isEqualTo(Turn.THEIRS);
        assertThat(new FileDeviceLock(folders.subList(0, 1), "usb").tryAcquire())
                .isEqualTo(Turn.OURS);
        first.release();
    }

    @Test
    void aSecondStartHandsItsFileToTheWindowOfTheSameFolder() {
        List<Handover> heard = new CopyOnWriteArrayList<>();
        try (WindowLock window = new WindowLock(folder);
                WindowLock second = new WindowLock(folder);
                WindowLock elsewhere = new WindowLock(folder.resolve("other"))) {
            assertThat(window.claim(PLAIN, LONG)).isEqualTo(Claim.OURS);
            window.listen(heard::add);

            assertThat(second.claim(new Handover(true, Path.of("a request.json")), LONG))
                    .isEqualTo(Claim.HANDED_OVER);
            assertThat(elsewhere.claim(PLAIN, LONG)).isEqualTo(Claim.OURS);
            Devices.await("the note", () -> !heard.isEmpty());
        }
        assertThat(heard)
                .containsExactly(new Handover(true, Path.of("a request.json").toAbsolutePath()));
    }

    @Test
    void handsOverALongLinkWhereItCouldNotBeAFilesName() throws IOException {
        Handover link = new Handover(false, null, new Link("web+stellar:tx?xdr=" + "A".repeat(100_000)));
        List<Handover> heard = new CopyOnWriteArrayList<>();
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
                WindowLock window = new WindowLock(windows.getPath("C:\\data"));
                WindowLock second = new WindowLock(windows.getPath("C:\\data"))) {
            window.claim(PLAIN, LONG);
            window.listen(heard::add);
            assertThat(second.claim(link, LONG)).isEqualTo(Claim.HANDED_OVER);
            Devices.await("the note", () -> !heard.isEmpty());
        }
        assertThat(heard).containsExactly(link);
    }

    @Test
    void takesItsNoteBackFromAWindowThatDoesNotAnswer() {
        try (WindowLock window = new WindowLock(folder);
                WindowLock second = new WindowLock(folder)) {
            window.claim(PLAIN, LONG);

            assertThat(second.claim(PLAIN, Duration.ZERO)).isEqualTo(Claim.UNANSWERED);
            assertThat(folder.resolve("inbox")).isEmptyDirectory();
        }
    }

    @Test
    void opensItsOwnWindowWhenTheOtherWasClosing() {
        WindowLock closing = new WindowLock(folder);
        closing.claim(PLAIN, LONG);
        try (WindowLock second = new WindowLock(folder)) {
            CompletableFuture<Claim> claim = CompletableFuture.supplyAsync(() -> second.claim(PLAIN, LONG));
            Devices.await("the note", () -> Files.exists(folder.resolve("inbox")));
            closing.close();

            assertThat(claim.join()).isEqualTo(Claim.OURS);
        }
    }

    @Test
    void passesOverNotesThatAreDamagedOrOld() throws IOException {
        Path inbox = Files.createDirectories(folder.resolve("inbox"));
        Files.write(inbox.resolve("0-bytes.open"), new byte[] {(byte) 0xff, 0});
        Files.writeString(inbox.resolve("0-empty.open"), "");
        Files.writeString(inbox.resolve("0-newer.open"), "2 real\nfile");
        Files.writeString(inbox.resolve("0-path.open"), "1 real\na\0b");
        Files.createDirectory(inbox.resolve("0-folder.open"));
        Files.setLastModifiedTime(
                Files.writeString(inbox.resolve("0-old.open"), "1 real\nold"),
                java.nio.file.attribute.FileTime.fromMillis(0));
        List<Handover> heard = new CopyOnWriteArrayList<>();
        try (WindowLock window = new WindowLock(folder);
                WindowLock second = new WindowLock(folder)) {
            window.claim(PLAIN, LONG);
            window.listen(heard::add);
            second.claim(PLAIN, LONG);
            Devices.await("the note", () -> !heard.isEmpty());
        }
        assertThat(heard).containsExactly(PLAIN);
    }
}
