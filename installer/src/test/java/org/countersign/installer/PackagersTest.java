package org.countersign.installer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.countersign.app.files.RequestFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

/** What the packagers of Windows and macOS would write and run, under those systems' path rules. */
class PackagersTest {
    private static final Map<String, String> SIGNING = Map.of(
            "COUNTERSIGN_MAC_IDENTITY", "Example (TEAM)",
            "COUNTERSIGN_MAC_NOTARY_PROFILE", "release",
            "COUNTERSIGN_MAC_KEYCHAIN", "/keys/release.keychain-db");

    private FileSystem disk;
    private Build build;

    private void checkOut(Configuration system, String root) throws IOException {
        disk = Jimfs.newFileSystem(system);
        build = new Build(disk.getPath(root), "1.2.3");
        Build real = new Build(Product.ROOT, "");
        for (Function<Build, Path> file : List.<Function<Build, Path>>of(
                each -> each.icon(256),
                each -> each.icon(512),
                each -> each.source("mac/Info.plist"),
                each -> each.source("windows/components.wxi"))) {
            Files.createDirectories(file.apply(build).getParent());
            Files.copy(file.apply(real), file.apply(build));
        }
        Files.createDirectories(build.input(""));
    }

    @AfterEach
    void close() throws IOException {
        if (disk != null) {
            disk.close();
        }
    }

    private List<List<String>> macCommands(boolean appleSilicon, Map<String, String> environment) throws IOException {
        checkOut(Configuration.osX(), "/Users/a b");
        return new MacPackage(build, new RuntimeImage(build), appleSilicon, MacSigning.from(environment)).prepare();
    }

    private String read(String resource, String xpath) throws IOException, XPathExpressionException {
        try (InputStream xml = Files.newInputStream(build.work("resources").resolve(resource))) {
            return XPathFactory.newInstance().newXPath().evaluate(xpath, new InputSource(xml));
        }
    }

    private String plist(String key) throws IOException, XPathExpressionException {
        return read("Info.plist", "//key[.='" + key + "']/following-sibling::*[1]");
    }

    @Test
    void signsNotarizesAndStaplesTheImageThatIsPublished() throws IOException {
        List<List<String>> commands = macCommands(true, SIGNING);
        String image = "/Users/a b/installer/target/dist/Countersign-1.2.3-apple-silicon.dmg";
        assertThat(commands.get(0))
                .containsSequence("--mac-sign", "--mac-signing-key-user-name", "Example (TEAM)")
                .containsSequence("--resource-dir", "/Users/a b/installer/target/work/resources")
                .containsSequence("--java-options", "-Djna.library.path=$APPDIR");
        assertThat(commands.subList(1, commands.size()))
                .allMatch(command -> command.contains(image))
                .map(command -> String.join(" ", command).replace(image, "DMG"))
                .containsExactly(
                        "mv /Users/a b/installer/target/work/image/Countersign-1.2.3.dmg DMG",
                        "codesign --force --timestamp --sign Developer ID Application: Example (TEAM) DMG",
                        "xcrun notarytool submit DMG --wait --keychain-profile release --keychain /keys/release.keychain-db",
                        "xcrun stapler staple DMG",
                        "xcrun stapler validate DMG");
    }

    @Test
    void buildsAnUnsignedImageForIntelThatTakesFilesAndLinks() throws IOException, XPathExpressionException {
        List<List<String>> commands = macCommands(false, Map.of("COUNTERSIGN_MAC_IDENTITY", ""));
        assertThat(commands).hasSize(2).noneMatch(command -> command.contains("--mac-sign"));
        assertThat(commands.get(1)).last().asString().endsWith("-intel.dmg");
        assertThat(plist("LSMinimumSystemVersion")).isEqualTo("11.0");
        assertThat(plist("CFBundleVersion")).isEqualTo("1.2.3");
        assertThat(plist("CFBundleURLSchemes")).isEqualTo("web+stellar");
        assertThat(plist("public.filename-extension")).isEqualTo(RequestFile.EXTENSION);
        assertThat(plist("LSItemContentTypes")).isEqualTo(plist("UTTypeIdentifier"));
        assertThat(commands.get(0))
                .containsSequence("--name", plist("CFBundleExecutable"))
                .containsSequence("--mac-package-identifier", plist("CFBundleIdentifier"));
    }

    @Test
    void refusesToSignWithoutNotarizing() {
        assertThatThrownBy(() -> MacSigning.from(Map.of("COUNTERSIGN_MAC_IDENTITY", "Example (TEAM)")))
                .hasMessageContaining("COUNTERSIGN_MAC_NOTARY_PROFILE");
    }

    @Test
    void registersLinksOnWindowsSoThatTheyCannotAddOptions() throws IOException, XPathExpressionException {
        checkOut(Configuration.windows(), "C:\\a b");
        WindowsPackage windows = new WindowsPackage(build, new RuntimeImage(build));
        assertThat(windows.prepareImage()).containsSequence("--dest", "C:\\a b\\installer\\target\\work\\image");
        assertThat(windows.prepareInstaller("<Feature><ComponentGroupRef Id=\"Files\"/></Feature>"))
                .containsSequence("--app-image", "C:\\a b\\installer\\target\\work\\image\\Countersign");

        String scheme = "/Feature/Component/RegistryValue[@Key='Software\\Classes\\web+stellar";
        assertThat(read("main.wxs", scheme + "\\shell\\open\\command']/@Value"))
                .isEqualTo("\"[INSTALLDIR]Countersign.exe\" -- \"%1\"");
        assertThat(read("main.wxs", scheme + "']/@Name")).isEqualTo("URL Protocol");
        assertThat(read("main.wxs", "//Environment/@Name")).isEqualTo("PATH");
        assertThatThrownBy(() -> windows.prepareInstaller("<Feature/>")).hasMessageContaining("main.wxs");
    }

    @Test
    void keepsTheJdksOwnCopyOfMicrosoftsRuntime() throws IOException {
        checkOut(Configuration.windows(), "C:\\a b");
        Path bin = Files.createDirectories(build.work("runtime/bin"));
        Files.writeString(bin.resolve("VCRUNTIME140.dll"), "JDK");
        Files.writeString(bin.resolve("java.dll"), "JDK");
        byte[] fx = "JavaFX".getBytes(UTF_8);

        RuntimeImage.addLibraries(bin, Map.of("vcruntime140.dll", fx, "msvcp140_1.dll", fx, "glass.dll", fx));
        assertThat(Files.readString(bin.resolve("vcruntime140.dll"))).isEqualTo("JDK");
        assertThat(Files.readString(bin.resolve("msvcp140_1.dll"))).isEqualTo("JavaFX");
        assertThat(Files.readString(bin.resolve("glass.dll"))).isEqualTo("JavaFX");
        assertThatThrownBy(() -> RuntimeImage.addLibraries(bin, Map.of("java.dll", fx)))
                .isInstanceOf(FileAlreadyExistsException.class);
    }
}
