package org.countersign.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folders of one packaging run, and running the tools that it needs. */
record Build(Path root, String version) {
    enum OperatingSystem {
        LINUX,
        WINDOWS,
        MAC
    }

    static final String JAR = "countersign.jar";
    static final String MAIN = "org.countersign.app.Main";

    static OperatingSystem system() {
        String name = System.getProperty("os.name");
        if (name.startsWith("Windows")) {
            return OperatingSystem.WINDOWS;
        }
        return name.startsWith("Mac") ? OperatingSystem.MAC : OperatingSystem.LINUX;
    }

    /** The options that the product runs with. jpackage's launcher, and ours on Linux, know {@code $APPDIR}. */
    static List<String> javaOptions() {
        return javaOptions(system());
    }

    static List<String> javaOptions(OperatingSystem system) {
        List<String> options = new ArrayList<>(List.of(
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xms32m",
                // Mapping the class-data archive at a random address means rewriting all of it at every start.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:ArchiveRelocationMode=0",
                "-Xlog:disable",
                "--enable-native-access=ALL-UNNAMED,javafx.graphics",
                // For the completion of ControlsFX.
                "--add-exports=javafx.base/com.sun.javafx.event=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow"));

        Stream.of(
                        "org.sqlite.lib.path=$APPDIR",
                        "jna.boot.library.path=$APPDIR",
                        // Even with nothing to unpack, these two would make or search a temporary folder.
                        "jna.nounpack=true",
                        "org.sqlite.tmpdir=$APPDIR",
                        "countersign.examples=$APPDIR/examples")
                .forEach(property -> options.add("-D" + property));
        if (system == OperatingSystem.LINUX) {
            // Searched after LD_LIBRARY_PATH, so that a user can put another hidapi first.
            options.add("-Djna.platform.library.path=$APPDIR");
            options.add("-Dcountersign.iconFont=$APPDIR/" + ApplicationJar.ICON_FONT);
        } else {
            // Searched first, because these systems would also look in the working folder.
            options.add("-Djna.library.path=$APPDIR");
        }
        return options;
    }

    Path source(String name) {
        return root.resolve("installer/src/main").resolve(name);
    }

    Path target(String name) {
        return root.resolve("installer/target").resolve(name);
    }

    Path work(String name) {
        return target("work").resolve(name);
    }

    /** What ends up beside the jar. */
    Path input(String name) {
        return work("input").resolve(name);
    }

    Path dist(String name) {
        return target("dist").resolve(name);
    }

    Path icon(int size) {
        return root.resolve("ui-resources/src/main/resources/org/countersign/ui/icons/icon-" + size + ".png");
    }

    static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    static boolean has(String tool) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(folder -> new File(folder, tool).canExecute());
    }

    /** Each argument is a word, or a list of words. The output is shown only on failure. */
    void run(Object... arguments) throws IOException, InterruptedException {
        List<String> command = Arrays.stream(arguments)
                .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
                .map(String::valueOf)
                .toList();
        Path log = work("last-command.log");
        if (new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(
                    String.join(" ", command) + " failed:\n" + new String(Files.readAllBytes(log), UTF_8));
        }
    }

    /** The hook for code signing: the program named in COUNTERSIGN_SIGN, if any, gets each file. */
    void sign(Path file) throws IOException, InterruptedException {
        String signer = System.getenv().getOrDefault("COUNTERSIGN_SIGN", "");
        if (!signer.isEmpty()) {
            // jpackage leaves its launchers read-only.
            makeWritable(file);
            run(signer, file);
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static void copyFolder(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path file : list(from)) {
            Files.copy(file, to.resolve(from.relativize(file)));
        }
    }

    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : list(path)) {
                delete(child);
            }
        }
        // Windows will not delete a read-only file, which the class-data archive is.
        if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            makeWritable(path);
        }
        Files.deleteIfExists(path);
    }

    private static void makeWritable(Path file) throws IOException {
        if (!file.toFile().setWritable(true)) {
            throw new AccessDeniedException(file.toString());
        }
    }
}
