package org.countersign.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javafx.css.Stylesheet;
import org.countersign.app.window.IconFont;
import org.kordamp.ikonli.IkonHandler;

/**
 * Joins the class path into one jar. That drops BouncyCastle's signature, which would keep its classes out of the
 * class-data archive, and all native libraries.
 */
final class ApplicationJar {
    static final String ICON_FONT = "feather.ttf";

    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final Pattern LEFT_OUT =
            Pattern.compile(".*/|.*module-info\\.class|META-INF/(?!services/|versions/|resources/).*");

    /** A third of all entries, which each start would index. Only BouncyCastle's lightweight classes are used. */
    private static final Pattern UNUSED =
            Pattern.compile("(META-INF/versions/\\d+/)?org/bouncycastle/(jcajce|jce|pqc)/.*");

    private final Build build;
    private final NativeLibraries natives;
    private final Map<String, byte[]> entries = new TreeMap<>();

    ApplicationJar(Build build, NativeLibraries natives) {
        this.build = build;
        this.natives = natives;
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
        entries.put(
                "META-INF/services/" + IkonHandler.class.getName(),
                IconFont.class.getName().getBytes(UTF_8));
        write(build.input(Build.JAR), entries);
    }

    private void add(String name, byte[] content) throws IOException {
        if (name.endsWith("/" + ICON_FONT)) {
            Files.write(build.input(ICON_FONT), content);
        }
        if (name.startsWith("org/countersign/") && name.endsWith(".css")) {
            entries.put(name.replace(".css", ".bss"), compiled(content));
        }
        if (NativeLibraries.isOne(name)) {
            Optional<String> file = natives.fileName(name);
            if (file.isPresent()) {
                Files.write(build.input(file.get()), content);
            }
        } else if (name.startsWith("META-INF/services/") && !name.endsWith("/")) {
            entries.merge(
                    name,
                    content,
                    (first, second) -> (new String(first, UTF_8) + "\n" + new String(second, UTF_8)).getBytes(UTF_8));
        } else if (name.startsWith("picocli/") && name.endsWith(".class")) {
            entries.put(name, OldClasses.archivable(content));
        } else if (!LEFT_OUT.matcher(name).matches() && !UNUSED.matcher(name).matches()) {
            entries.putIfAbsent(name, content);
        }
    }

    /** JavaFX takes a stylesheet's compiled form where there is one, and so never starts its parser. */
    private byte[] compiled(byte[] stylesheet) throws IOException {
        Path compiled = build.work("stylesheet.bss");
        Files.deleteIfExists(compiled);
        Stylesheet.convertToBinary(
                Files.write(build.work("stylesheet.css"), stylesheet).toFile(), compiled.toFile());
        return Files.readAllBytes(compiled);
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
