package org.countersign.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.countersign.chains.InputException;
import org.countersign.chains.text.Input;
import org.countersign.chains.text.Visible;

/** Reads files within the size limit, and writes them whole or not at all. */
public final class UserFiles {
    private UserFiles() {}

    public static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (IOException e) {
            throw new InputException(
                    "unreadable-file",
                    name(file) + " cannot be read: " + reason(e, file) + ".",
                    "Check its name and permissions.");
        }
    }

    public static byte[] read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Input.MOST_BYTES + 1);
        if (bytes.length > Input.MOST_BYTES) {
            throw Input.tooLarge();
        }
        return bytes;
    }

    /** Finds out what can be found out before there is anything to write, so that no signature is made in vain. */
    public static void checkWritable(Path file, boolean replace) {
        Path folder = requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (Files.isDirectory(file) || (!isSpecial(file) && !(Files.isDirectory(folder) && Files.isWritable(folder)))) {
            throw new InputException(
                    "unwritable-file",
                    name(file) + " cannot be written.",
                    "Name a file in a folder that you may write to.");
        }
        if (!replace && Files.isRegularFile(file) && isFilled(file)) {
            throw new InputException(
                    "file-exists", name(file) + " already exists.", "Choose another name, or replace it with --force.");
        }
    }

    /**
     * A file that has anything in it is replaced only when asked. Once this returns, the disk has confirmed the file
     * and its name, so a memory stick may be pulled.
     */
    public static void write(Path file, byte[] content, boolean replace) {
        checkWritable(file, replace);
        try {
            if (isSpecial(file)) {
                Files.write(file, content);
            } else {
                Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
                writeBeside(target, content);
                syncName(target);
            }
        } catch (IOException e) {
            throw new InputException(
                    "unwritable-file",
                    name(file) + " could not be written: " + reason(e, file) + ".",
                    "Free some space, or choose another folder.");
        }
    }

    /** Text as a file holds it: UTF-8, ending in a line break. */
    public static byte[] text(String text) {
        return (text.endsWith("\n") ? text : text + "\n").getBytes(UTF_8);
    }

    /** A name that is safe on every file system, whatever text it is made from. */
    public static String safeName(String stem, String extension) {
        String safe = stem.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return "countersign-" + safe.substring(0, Math.min(safe.length(), 60)) + "." + extension;
    }

    /** A temporary file of the JDK's would be for its owner alone, who may not be the user of the next computer. */
    private static void writeBeside(Path file, byte[] content) throws IOException {
        Path partial = file.resolveSibling(".countersign"
                + Long.toUnsignedString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            try (FileChannel channel = FileChannel.open(partial, CREATE_NEW, WRITE)) {
                keepPermissions(file, partial);
                Channels.newOutputStream(channel).write(content);
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void keepPermissions(Path replaced, Path partial) throws IOException {
        if (isPosix(replaced) && Files.exists(replaced)) {
            Set<PosixFilePermission> chosen = Files.getPosixFilePermissions(replaced);
            // FAT gives every file the same permissions, and may refuse to be told them.
            if (!chosen.equals(Files.getPosixFilePermissions(partial))) {
                Files.setPosixFilePermissions(partial, chosen);
            }
        }
    }

    /**
     * FAT keeps a file's size beside its name, so a renamed file is synced again. Java cannot open a folder on Windows,
     * where syncing a file also writes its folder's entry.
     */
    private static void syncName(Path file) {
        try {
            sync(file, isPosix(file) ? READ : WRITE);
            if (isPosix(file)) {
                sync(requireNonNull(file.getParent()), READ);
            }
        } catch (IOException e) {
            throw new InputException(
                    "unwritable-file",
                    name(file) + " was written, but the disk did not confirm that it is stored: " + reason(e, file)
                            + ".",
                    "Eject the disk safely and check the file, or save it in another folder.");
        }
    }

    private static void sync(Path path, OpenOption access) throws IOException {
        try (FileChannel channel = FileChannel.open(path, access)) {
            channel.force(true);
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static boolean isFilled(Path file) {
        try {
            return Files.size(file) > 0;
        } catch (IOException e) {
            return true;
        }
    }

    /** A pipe or device, which must be written to and never renamed over. */
    private static boolean isSpecial(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static String name(Path file) {
        return Visible.line(file.toString());
    }

    private static String reason(IOException e, Path file) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission was denied";
        }
        return Files.isDirectory(file) ? "it is a folder" : Visible.line(String.valueOf(e.getMessage()));
    }
}
