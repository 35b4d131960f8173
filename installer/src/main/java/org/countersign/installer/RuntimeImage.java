package org.countersign.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A runtime of only the JDK and JavaFX modules that are used. jlink refuses the other libraries, which have no descriptors. */
record RuntimeImage(Build build) {
    private static final String MODULES =
            "java.logging,java.sql,jdk.accessibility,jdk.charsets,jdk.crypto.ec,jdk.unsupported,javafx.controls,javafx.fxml";
    private static final Pattern NATIVE = Pattern.compile("[^/]*\\.(so|dll|dylib)");
    private static final Pattern MICROSOFTS = Pattern.compile("(api-ms-win-|msvcp|vcruntime|ucrtbase).*\\.dll");

    Path folder() {
        return build.work("runtime");
    }

    /** Where this system's runtime keeps its native libraries. */
    Path libraries() {
        return folder().resolve(Build.system() == Build.OperatingSystem.WINDOWS ? "bin" : "lib");
    }

    Path java() {
        return folder().resolve("bin/java");
    }

    void link() throws IOException, InterruptedException {
        Path modules = Files.createDirectories(build.work("modules"));
        Map<String, byte[]> natives = new TreeMap<>();
        for (Path jar : Build.list(build.target("app/javafx"))) {
            Map<String, byte[]> contents = ApplicationJar.read(jar);
            if (contents.containsKey("module-info.class")) {
                contents.entrySet().stream()
                        .filter(entry -> NATIVE.matcher(entry.getKey()).matches())
                        .forEach(entry -> natives.put(entry.getKey(), entry.getValue()));
                contents.keySet().removeAll(natives.keySet());
                ApplicationJar.write(modules.resolve(String.valueOf(jar.getFileName())), contents);
            }
        }
        build.run(
                Build.jdkTool("jlink"),
                "--module-path",
                modules,
                "--add-modules",
                MODULES,
                "--strip-debug",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                folder());
        // Left in their modules, JavaFX would unpack these into the user's home.
        addLibraries(libraries(), natives);
        // Nothing plays sound, and this would make the package depend on ALSA.
        Files.deleteIfExists(libraries().resolve("libjsound.so"));
    }

    /**
     * On Windows both JavaFX and the JDK bring Microsoft's C++ runtime. The JDK's stays, because the virtual machine may
     * not start on an older one. Any other clash is refused.
     */
    static void addLibraries(Path folder, Map<String, byte[]> libraries) throws IOException {
        for (Map.Entry<String, byte[]> library : libraries.entrySet()) {
            Path file = folder.resolve(library.getKey());
            if (!(MICROSOFTS.matcher(library.getKey()).matches() && Files.exists(file))) {
                Files.write(file, library.getValue(), StandardOpenOption.CREATE_NEW);
            }
        }
    }
}
