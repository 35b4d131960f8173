package org.countersign.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.countersign.app.files.RequestFile;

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

    static List<String> application(Build build, RuntimeImage runtime) {
        return Stream.concat(
                        Stream.of(
                                "--input",
                                build.input("").toString(),
                                "--main-jar",
                                Build.JAR,
                                "--runtime-image",
                                runtime.folder().toString()),
                        Build.javaOptions().stream().flatMap(option -> Stream.of("--java-options", option)))
                .toList();
    }

    static List<String> fileAssociation(Build build) throws IOException {
        Path properties = Files.writeString(
                build.work("association.properties"),
                "extension=" + RequestFile.EXTENSION
                        + "\nmime-type=application/x-countersign\ndescription=Countersign transaction\n");
        return List.of("--file-associations", properties.toString());
    }
}
