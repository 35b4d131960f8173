package org.countersign.installer;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.countersign.app.core.ChainWords;
import org.countersign.app.store.Store;
import org.countersign.app.window.Tour;
import org.countersign.chains.Chain;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;

/** Learns which classes the product loads by running it, for the class-data archive that makes it start fast. */
final class ClassData {
    private static final Pattern IN_THE_RUNTIME = Pattern.compile(
            "(@lambda-form-invoker .*|(@lambda-proxy )?(java|javax|jdk|sun|javafx|com/sun(?!/jna))/.*)");

    private final Build build;
    private final RuntimeImage runtime;
    private final Set<String> classes = new LinkedHashSet<>();
    private final Set<String> inspecting = new LinkedHashSet<>();

    ClassData(Build build, RuntimeImage runtime) {
        this.build = build;
        this.runtime = runtime;
    }

    void prepare() throws IOException, InterruptedException {
        Path example = build.work("example");
        // With a store present, the commands load what reading it takes.
        try (Store store = new Store(build.work("data"), notice -> {})) {
            store.set("trained", "true");
        }
        for (Chain chain : Chains.standard(Shelf.inMemory(), Clock.systemUTC()).all()) {
            ChainWords words = ChainWords.of(chain);
            Files.write(example, words.example());
            List<String> network =
                    words.exampleNetwork().map(id -> List.of("--network", id)).orElse(List.of());
            for (String command : List.of("inspect", "sign")) {
                build.run(
                        product(command, example.toString()),
                        command.equals("sign") ? List.of("--device", "demo") : List.of(),
                        network);
                learn(command.equals("inspect"));
            }
        }
        build.run(product(
                "inspect", build.input("examples/solar-transfer.json").toString(), "--chain", "solar", "--json"));
        learn(true);
        // The examples carry their proofs, so none of them loads metadata. This runtime is the tests' made-up one.
        build.run(product(
                "inspect",
                build.source("training/made-up-transfer.hex").toString(),
                "--chain",
                "polkadot",
                "--metadata",
                build.source("training/made-up-runtime.hex").toString()));
        learn(true);
        String transfer = build.input("examples/solar-transfer.json").toString();
        if (watchWindow() && watchWindow("--demo", transfer)) {
            String classPath = build.input(Build.JAR) + File.pathSeparator + build.target("classes");
            build.run(onADisplay(
                    java(classPath, Tour.class.getName(), build.work("data").toString(), transfer)));
            learn(false);
        }
        Files.write(build.input("classes.list"), classes);
        Files.write(build.input("inspect.list"), inspecting);

        // An archive that holds none of the jar's classes works wherever the product is put.
        Path portable = Files.write(
                build.work("runtime-classes.list"),
                classes.stream().filter(IN_THE_RUNTIME.asMatchPredicate()).toList());
        build.run(runtime.java(), options(), "-Xshare:dump", "-XX:SharedClassListFile=" + portable, "-cp", "");
    }

    private List<String> options() {
        return Build.javaOptions().stream()
                .map(option -> option.replace("$APPDIR", build.input("").toString()))
                .toList();
    }

    private List<String> product(String... arguments) {
        List<String> command = new ArrayList<>(java(build.input(Build.JAR).toString(), Build.MAIN, arguments));
        command.addAll(List.of("--data-dir", build.work("data").toString()));
        return command;
    }

    private List<String> java(String classPath, String main, String... arguments) {
        return Stream.of(
                        List.of(runtime.java().toString(), "-XX:DumpLoadedClassList=" + build.work("loaded.list")),
                        options(),
                        List.of("-cp", classPath, main),
                        List.of(arguments))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> onADisplay(List<String> command) {
        return Build.system() == Build.OperatingSystem.LINUX && Build.has("xvfb-run")
                ? Stream.concat(Stream.of("xvfb-run", "-a"), command.stream()).toList()
                : command;
    }

    /** False when no window could be opened. */
    private boolean watchWindow(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(onADisplay(product(arguments))).redirectErrorStream(true);
        builder.environment().put("COUNTERSIGN_REPORT_READY", "1");
        Process window = builder.start();
        boolean opened;
        try (BufferedReader output = window.inputReader()) {
            opened = output.lines().anyMatch("ready"::equals);
            if (opened) {
                // The device and the first page go on loading after the first frame.
                Thread.sleep(3000);
            } else {
                System.out.println(
                        "No window could be opened, so the packaged one will start more slowly. Install xvfb to mend that.");
            }
            Stream.concat(window.descendants(), Stream.of(window.toHandle()))
                    .filter(process -> process.info()
                            .command()
                            .orElse("")
                            .startsWith(runtime.java().toString()))
                    .forEach(ProcessHandle::destroy);
            window.waitFor();
        }
        learn(false);
        return opened;
    }

    /** Ids hold only within one run's list, and classes of other loaders cannot be listed without them. */
    private void learn(boolean fromInspect) throws IOException {
        List<String> lines = Files.readAllLines(build.work("loaded.list")).stream()
                .filter(line -> !line.startsWith("#") && !line.contains(" source: "))
                .filter(line -> !line.contains(Tour.class.getName().replace('.', '/')))
                .map(line -> line.replaceFirst(" id: [0-9]+$", "").strip())
                .toList();
        // Resolved constants help only an archive that is linked ahead of time.
        lines.stream().filter(line -> !line.startsWith("@cp")).forEach(classes::add);
        if (fromInspect) {
            inspecting.addAll(lines);
        }
    }
}
