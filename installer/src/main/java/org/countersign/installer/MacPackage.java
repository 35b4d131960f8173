package org.countersign.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The .dmg for one kind of processor. */
record MacPackage(Build build, RuntimeImage runtime, boolean appleSilicon, Optional<MacSigning> signing) {
    private static final String NAME = "Countersign";

    void write() throws IOException, InterruptedException {
        for (List<String> command : prepare()) {
            build.run(command);
        }
    }

    /** What hidapi was built for. No other part asks for more. */
    static String leastSystem(boolean appleSilicon) {
        return appleSilicon ? "14.0" : "11.0";
    }

    /** Writes what the tools read, and gives the commands to run. */
    List<List<String>> prepare() throws IOException {
        Path icon = Files.write(build.work("countersign.icns"), Icons.icns(Files.readAllBytes(build.icon(512))));
        Path resources = Files.createDirectories(build.work("resources"));
        // jpackage has no option for links or for the least version.
        Files.writeString(
                resources.resolve("Info.plist"),
                Files.readString(build.source("mac/Info.plist"))
                        .replace("@VERSION@", build.version())
                        .replace("@LEAST_SYSTEM@", leastSystem(appleSilicon)));

        List<String> jpackage = new ArrayList<>(Jpackage.command(build, "dmg", NAME));
        jpackage.addAll(Jpackage.application(build, runtime, Build.OperatingSystem.MAC));
        signing.ifPresent(signer -> jpackage.addAll(signer.jpackageOptions()));
        jpackage.addAll(List.of("--icon", icon.toString(), "--resource-dir", resources.toString()));
        jpackage.addAll(List.of("--mac-package-identifier", "org.countersign"));
        jpackage.addAll(List.of("--dest", build.work("image").toString()));

        // jpackage gives both processors' images one name.
        String stem = NAME + "-" + build.version();
        Path made = build.work("image").resolve(stem + ".dmg");
        Path image = build.dist(stem + (appleSilicon ? "-apple-silicon" : "-intel") + ".dmg");
        List<List<String>> commands = new ArrayList<>();
        commands.add(jpackage);
        commands.add(List.of("mv", made.toString(), image.toString()));
        signing.ifPresent(signer -> commands.addAll(signer.notarize(image)));
        return commands;
    }
}
