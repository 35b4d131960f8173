package org.countersign.installer;

import java.util.List;
import java.util.stream.Stream;

/** What the three systems' calls of jpackage share. */
final class Jpackage {
    private Jpackage() {}

    static List<String> command(Build build, String type, String name) {
        return List.of(
                Build.jdkTool("jpackage"),
                "--type",
                type,
                "--name",
                name,
                "--app-version",
                build.version(),
                "--vendor",
                "The Countersign authors",
                "--description",
                "Verify addresses and sign transactions offline with a Ledger");
    }

    static List<String> application(Build build, RuntimeImage runtime, Build.OperatingSystem system) {
        return Stream.concat(
                        Stream.of(
                                "--input",
                                build.input("").toString(),
                                "--main-jar",
                                Build.JAR,
                                "--runtime-image",
                                runtime.folder().toString()),
                        Build.javaOptions(system).stream().flatMap(option -> Stream.of("--java-options", option)))
                .toList();
    }
}
