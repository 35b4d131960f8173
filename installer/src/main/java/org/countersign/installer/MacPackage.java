package org.countersign.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The .dmg. It is signed when COUNTERSIGN_MAC_IDENTITY names a Developer ID. */
record MacPackage(Build build, RuntimeImage runtime) {
    void write() throws IOException, InterruptedException {
        Path icon = Files.write(build.work("countersign.icns"), Icons.icns(Files.readAllBytes(build.icon(512))));
        String identity = System.getenv().getOrDefault("COUNTERSIGN_MAC_IDENTITY", "");
        List<String> signing =
                identity.isEmpty() ? List.of() : List.of("--mac-sign", "--mac-signing-key-user-name", identity);
        build.run(
                Jpackage.command(build, "dmg", "Countersign"),
                Jpackage.application(build, runtime),
                Jpackage.fileAssociation(build),
                signing,
                "--icon",
                icon,
                "--mac-package-identifier",
                "org.countersign",
                "--mac-app-category",
                "finance",
                "--dest",
                build.dist(""));
    }
}
