package org.countersign.installer.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;

/** Writes a release's list, for .ci/record-release. The release must be on the class path. */
public final class RecordRelease {
    private RecordRelease() {}

    /** Takes the file to write, a line that names the release, and the release's own jars. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        SortedSet<String> facts = new TreeSet<>(CommandFacts.ofCountersign());
        for (String jar : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            for (String name : classesIn(jar)) {
                facts.addAll(JavaFacts.of(Class.forName(name, false, RecordRelease.class.getClassLoader())));
            }
        }
        List<String> lines =
                new ArrayList<>(List.of("# " + arguments[1], "# Never edit or regenerate this list. See README.md."));
        lines.addAll(facts);
        Files.writeString(Path.of(arguments[0]), String.join("\n", lines) + "\n", StandardOpenOption.CREATE_NEW);
    }

    private static List<String> classesIn(String jar) throws IOException {
        try (JarFile file = new JarFile(jar)) {
            return file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .filter(name -> !isWiring(name))
                    .toList();
        }
    }

    /** The window, and whatever lies below a chain's root package. */
    static boolean isWiring(String className) {
        return className.startsWith("org.countersign.app.window.")
                || Chains.standard(Shelf.inMemory(), Clock.systemUTC()).all().stream()
                        .anyMatch(chain ->
                                className.matches(Pattern.quote(chain.getClass().getPackageName()) + "\\.\\w+\\..+"));
    }
}
