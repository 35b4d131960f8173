package org.countersign.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The portable archive, the .deb and, where their tools exist, the .rpm. */
record LinuxPackages(Build build, RuntimeImage runtime) {
    private static final String NAME = "countersign";

    void write() throws IOException, InterruptedException {
        Path files = build.input("linux");
        Build.copyFolder(build.source("linux"), files);
        Files.copy(build.icon(512), files.resolve(NAME + ".png"));
        makeExecutable(files.resolve("integrate"));
        String launcher = Files.readString(files.resolve(NAME));
        Files.delete(files.resolve(NAME));

        build.run(
                Jpackage.command(build, "app-image", NAME),
                Jpackage.application(build, runtime, Build.OperatingSystem.LINUX),
                "--icon",
                build.icon(512),
                "--dest",
                build.work("image"));
        Path image = build.work("image").resolve(NAME);
        String options =
                Build.javaOptions().stream().map(option -> '"' + option + '"').collect(Collectors.joining(" "));
        makeExecutable(Files.writeString(image.resolve("bin").resolve(NAME), launcher.replace("@OPTIONS@", options)));
        Files.delete(image.resolve("lib/libapplauncher.so"));

        String archive = NAME + "-" + build.version() + "-linux-" + System.getProperty("os.arch") + ".tar.gz";
        build.run(
                "tar",
                "--owner=0",
                "--group=0",
                "--sort=name",
                // FAT holds no links, and the runtime's licences are full of them.
                "--dereference",
                "--hard-dereference",
                "-czf",
                build.dist(archive),
                "-C",
                build.work("image"),
                NAME);

        // The packages make a fuller class-data archive as they are installed.
        Build.delete(image.resolve("lib/runtime/lib/server/classes.jsa"));
        if (Build.has("dpkg-deb")) {
            writeDeb(image);
        }
        if (Build.has("rpmbuild")) {
            build.run(
                    "rpmbuild",
                    "-bb",
                    build.source("rpm/countersign.spec"),
                    define("app_version", build.version()),
                    define("app_image", image),
                    define("_topdir", build.work("rpm")),
                    define("_rpmdir", build.dist("")),
                    define("_build_name_fmt", "%%{NAME}-%%{VERSION}.%%{ARCH}.rpm"));
        }
    }

    /**
     * jpackage names every library that is loaded on the building system, down to ones that only this release of it has.
     * That is right for a distribution's own JDK, which links to them. Any other gets a list that holds on all.
     */
    private void writeDeb(Path image) throws IOException, InterruptedException {
        Path resources = build.work("deb");
        Build.copyFolder(build.source("deb"), resources);
        Path control = resources.resolve("control");
        if (Set.of("Debian", "Ubuntu", "Private Build").contains(System.getProperty("java.vendor"))) {
            Files.delete(control);
        } else {
            Files.writeString(control, Files.readString(control).replace("@VERSION@", build.version()));
        }
        build.run(
                Jpackage.command(build, "deb", NAME),
                "--app-image",
                image,
                "--resource-dir",
                resources,
                "--license-file",
                build.root().resolve("LICENSE"),
                "--linux-app-category",
                "utils",
                "--linux-deb-maintainer",
                "maintainers@countersign.invalid",
                "--linux-package-deps",
                "libudev1, libc6 (>= 2.33), fonts-dejavu-core",
                "--dest",
                build.dist(""));
    }

    private static List<String> define(String name, Object value) {
        return List.of("--define", name + " " + value);
    }

    private static void makeExecutable(Path file) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
