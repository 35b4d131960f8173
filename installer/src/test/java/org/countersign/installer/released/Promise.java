package org.countersign.installer.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The facts of one release, as its list in config/released gives them. */
record Promise(Set<String> facts) {
    static Promise read(Path list) throws IOException {
        return new Promise(Files.readAllLines(list).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .collect(Collectors.toSet()));
    }

    /** Each way in which these classes and commands would break a program that was written for the release. */
    List<String> brokenBy(ClassLoader classes, Set<String> commandFacts) {
        Set<String> present = new HashSet<>(commandFacts);
        facts.stream()
                .map(fact -> fact.substring(0, fact.indexOf(": ")))
                .distinct()
                .flatMap(name -> find(name, classes).stream())
                .forEach(type -> present.addAll(JavaFacts.of(type)));

        Set<String> broken = new TreeSet<>();
        facts.stream()
                .filter(fact -> !isDuty(fact) && orStronger(fact).noneMatch(present::contains))
                .forEach(fact -> broken.add("No longer true: " + fact));
        present.stream()
                .filter(fact -> isDuty(fact) && !facts.contains(fact))
                .forEach(fact -> broken.add("Newly demanded: " + fact));
        return List.copyOf(broken);
    }

    private static boolean isDuty(String fact) {
        return fact.contains(JavaFacts.MUST_IMPLEMENT);
    }

    private static Stream<String> orStronger(String fact) {
        return Stream.of(fact, fact.replace(": protected ", ": public "))
                .flatMap(each -> Stream.of(each, each + JavaFacts.OVERRIDABLE, each + JavaFacts.WRITABLE));
    }

    private static Optional<Class<?>> find(String name, ClassLoader classes) {
        try {
            return Optional.of(Class.forName(name, false, classes));
        } catch (ClassNotFoundException goneOrACommand) {
            return Optional.empty();
        }
    }
}
