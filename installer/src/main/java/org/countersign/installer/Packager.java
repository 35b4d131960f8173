package org.countersign.installer;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.countersign.chains.codec.Hashes;

/** Run by the {@code package} profile, with the checkout's folder and the version. */
public final class Packager {
    private Packager() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Build build = new Build(Path.of(arguments[0]).toRealPath(), arguments[1]);
        Build.delete(build.target("work"));
        Build.delete(build.target("dist"));
        Files.createDirectories(build.input(""));
        Files.createDirectories(build.dist(""));

        new ApplicationJar(build, NativeLibraries.ofThisSystem()).write();
        Build.copyFolder(build.root().resolve("docs/examples"), build.input("examples"));
        Files.copy(build.root().resolve("LICENSE"), build.input("LICENSE.txt"));
        new ThirdPartyNotices(build).write();
        RuntimeImage runtime = new RuntimeImage(build);
        runtime.link();
        new ClassData(build, runtime).prepare();

        switch (Build.system()) {
            case LINUX -> new LinuxPackages(build, runtime).write();
            case WINDOWS -> new WindowsPackage(build, runtime).write();
            case MAC -> new MacPackage(build, runtime, Platform.isARM(), MacSigning.from(System.getenv())).write();
        }
        for (Path made : Build.list(build.dist(""))) {
            if (!made.toString().matches(".*\\.(txt|json)")) {
                build.sign(made);
            }
        }
        writeSums(build);
    }

    private static void writeSums(Build build) throws IOException {
        StringBuilder sums = new StringBuilder();
        for (Path file : Build.list(build.dist(""))) {
            sums.append(HexFormat.of().formatHex(Hashes.sha256(Files.readAllBytes(file))))
                    .append("  ")
                    .append(file.getFileName())
                    .append('\n');
            System.out.println(file + " (" + Files.size(file) / 1000 + " kB)");
        }
        Files.writeString(build.dist("SHA256SUMS"), sums);
    }
}
