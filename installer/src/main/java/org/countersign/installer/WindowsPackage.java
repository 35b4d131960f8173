package org.countersign.installer;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.countersign.app.files.RequestFile;

/** The .msi, which puts a console launcher on the PATH and registers Countersign's files and links. */
record WindowsPackage(Build build, RuntimeImage runtime) {
    private static final String NAME = "Countersign";
    /** Fixed for ever: it is how Windows knows a newer version for an upgrade. */
    private static final String UPGRADE_ID = "7d6a3c0e-52b1-4f0b-9a57-3c1e8b64d2f9";

    private static final String FILES = "<ComponentGroupRef Id=\"Files\"/>";

    void write() throws IOException, InterruptedException {
        build.run(prepareImage());
        build.sign(image().resolve("Countersign.exe"));
        build.sign(image().resolve("countersign-cli.exe"));
        Path template = FileSystems.getFileSystem(URI.create("jrt:/"))
                .getPath("/modules/jdk.jpackage/jdk/jpackage/internal/resources/main.wxs");
        build.run(prepareInstaller(Files.readString(template)));
    }

    private Path image() {
        return build.work("image").resolve(NAME);
    }

    /** Writes what jpackage reads, and gives the command that makes the application's folder. */
    List<String> prepareImage() throws IOException {
        // Windows ignores case, so the console launcher cannot be countersign.exe beside Countersign.exe.
        Files.writeString(
                Files.createDirectories(build.input("bin")).resolve("countersign.cmd"),
                "@\"%~dp0..\\..\\countersign-cli.exe\" %*\r\n");
        Path console = Files.writeString(
                build.work("console.properties"), "win-console=true\nwin-menu=false\nwin-shortcut=false\n");
        Path icon = Files.write(build.work("countersign.ico"), Icons.ico(Files.readAllBytes(build.icon(256))));

        List<String> command = new ArrayList<>(Jpackage.command(build, "app-image", NAME));
        command.addAll(Jpackage.application(build, runtime, Build.OperatingSystem.WINDOWS));
        command.addAll(List.of("--icon", icon.toString(), "--add-launcher", "countersign-cli=" + console));
        command.addAll(List.of("--dest", build.work("image").toString()));
        return command;
    }

    /** The same for the .msi. jpackage has no option for the PATH or for links, so its own WiX template is amended. */
    List<String> prepareInstaller(String template) throws IOException {
        if (!template.contains(FILES)) {
            throw new IllegalStateException("This JDK's main.wxs has no " + FILES + " to add components after");
        }
        Path resources = Files.createDirectories(build.work("resources"));
        Files.writeString(
                resources.resolve("main.wxs"),
                template.replace(FILES, FILES + "\n" + Files.readString(build.source("windows/components.wxi"))));
        Path association = Files.writeString(
                build.work("association.properties"),
                "extension=" + RequestFile.EXTENSION
                        + "\nmime-type=application/x-countersign\ndescription=Countersign transaction\n");

        List<String> command = new ArrayList<>(Jpackage.command(build, "msi", NAME));
        command.addAll(List.of("--app-image", image().toString(), "--resource-dir", resources.toString()));
        command.addAll(List.of("--file-associations", association.toString()));
        command.addAll(List.of("--win-menu", "--win-menu-group", NAME, "--win-upgrade-uuid", UPGRADE_ID));
        command.addAll(List.of("--dest", build.dist("").toString()));
        return command;
    }
}
