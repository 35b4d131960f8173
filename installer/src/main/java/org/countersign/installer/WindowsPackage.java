package org.countersign.installer;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** The .msi, with a console launcher that is put on the PATH. */
record WindowsPackage(Build build, RuntimeImage runtime) {
    private static final String NAME = "Countersign";
    /** Fixed for ever: it is how Windows knows a newer version for an upgrade. */
    private static final String UPGRADE_ID = "7d6a3c0e-52b1-4f0b-9a57-3c1e8b64d2f9";

    private static final String FILES = "<ComponentGroupRef Id=\"Files\"/>";
    private static final String ON_THE_PATH = """
            <Component Id="CommandOnPath" Guid="b1f0a9d4-6c27-4e58-8d13-97a4c5e20f6b" Directory="INSTALLDIR" KeyPath="yes">
              <Environment Id="Path" Name="PATH" Value="[INSTALLDIR]app\\bin" Part="last" Action="set" System="yes" Permanent="no"/>
            </Component>""";

    void write() throws IOException, InterruptedException {
        // Windows ignores case, so the console launcher cannot be countersign.exe beside Countersign.exe.
        Files.writeString(
                Files.createDirectories(build.input("bin")).resolve("countersign.cmd"),
                "@\"%~dp0..\\..\\countersign-cli.exe\" %*\r\n");
        Path console = Files.writeString(
                build.work("console.properties"), "win-console=true\nwin-menu=false\nwin-shortcut=false\n");
        Path icon = Files.write(build.work("countersign.ico"), Icons.ico(Files.readAllBytes(build.icon(256))));
        build.run(
                Jpackage.command(build, "app-image", NAME),
                Jpackage.application(build, runtime),
                "--icon",
                icon,
                "--add-launcher",
                "countersign-cli=" + console,
                "--dest",
                build.work("image"));
        Path image = build.work("image").resolve(NAME);
        build.sign(image.resolve("Countersign.exe"));
        build.sign(image.resolve("countersign-cli.exe"));

        Path resources = Files.createDirectories(build.work("resources"));
        Path template = FileSystems.getFileSystem(URI.create("jrt:/"))
                .getPath("/modules/jdk.jpackage/jdk/jpackage/internal/resources/main.wxs");
        Files.writeString(resources.resolve("main.wxs"), withPath(Files.readString(template)));
        build.run(
                Jpackage.command(build, "msi", NAME),
                "--app-image",
                image,
                "--resource-dir",
                resources,
                Jpackage.fileAssociation(build),
                "--win-menu",
                "--win-menu-group",
                NAME,
                "--win-upgrade-uuid",
                UPGRADE_ID,
                "--dest",
                build.dist(""));
    }

    /** jpackage has no option for the PATH, so the running JDK's own WiX template is amended. */
    static String withPath(String template) {
        if (!template.contains(FILES)) {
            throw new IllegalStateException("This JDK's main.wxs has no " + FILES + " to add the PATH entry after");
        }
        return template.replace(FILES, FILES + "\n" + ON_THE_PATH);
    }
}
