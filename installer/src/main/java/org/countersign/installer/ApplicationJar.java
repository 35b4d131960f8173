package org.countersign.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Platform;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.sqlite.util.OSInfo;

/**
 * Joins the class path into one jar. That drops BouncyCastle's signature, which would keep its classes out of the
 * class-data archive, and every other system's native libraries.
 */
final class ApplicationJar {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final Pattern NATIVE = Pattern.compile(".*\\.(so|dll|dylib|jnilib|a)");
    private static final Pattern LEFT_OUT =
            Pattern.compile(".*/|.*module-info\\.class|META-INF/(?!services/|versions/|resources/).*");

    private final Build build;
    private final Map<String, byte[]> entries = new TreeMap<>();

    ApplicationJar(Build build) {
        this.build = build;
    }

    void write() throws IOException {
        for (Path jar : Build.list(build.target("app/lib"))) {
            for (Map.Entry<String, byte[]> entry : read(jar).entrySet()) {
                add(entry.getKey(), entry.getValue());
            }
        }
        entries.put(
                "META-INF/MANIFEST.MF",
                ("Manifest-Version: 1.0\nMain-Class: " + Build.MAIN + "\nMulti-Release: true\n").getBytes(UTF_8));
        write(build.input(Build.JAR), entries);
    }

    private void add(String name, byte[] content) throws IOException {
        if (NATIVE.matcher(name).matches()) {
            if (name.startsWith("org/sqlite/native/" + OSInfo.getNativeLibFolderPathForCurrentOS() + "/")
                    || name.startsWith("com/sun/jna/" + Platform.RESOURCE_PREFIX + "/")) {
                // Beside the jar, these need not be unpacked at each start.
                Files.write(build.input(name.substring(name.lastIndexOf('/') + 1)), content);
            } else if (name.startsWith(Platform.RESOURCE_PREFIX + "/")) {
                entries.put(name, content);
            }
        } else if (name.startsWith("META-INF/services/") && !name.endsWith("/")) {
            entries.merge(
                    name,
                    content,
                    (first, second) -> (new String(first, UTF_8) + "\n" + new String(second, UTF_8)).getBytes(UTF_8));
        } else if (!LEFT_OUT.matcher(name).matches()) {
            entries.putIfAbsent(name, content);
        }
    }

    static Map<String, byte[]> read(Path jar) throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                contents.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return contents;
    }

    /** The same entries always give the same bytes. They are not compressed, which the package does better. */
    static void write(Path jar, Map<String, byte[]> contents) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            zip.setLevel(0);
            for (Map.Entry<String, byte[]> content : contents.entrySet()) {
                ZipEntry entry = new ZipEntry(content.getKey());
                entry.setTimeLocal(FIXED_TIME);
                zip.putNextEntry(entry);
                zip.write(content.getValue());
            }
        }
    }
}
