package org.countersign.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.app.window.WindowStalls;
import org.countersign.chains.Chain;
import org.countersign.chains.Shelf;
import org.countersign.chains.polkadot.metadata.MetadataBenchmark;
import org.countersign.chains.registry.Chains;
import org.openjdk.jmh.runner.RunnerException;

/** Measures an installed product against each of its bars, and prints a table. It exits with 1 if a bar is missed. */
public final class ProductBenchmark {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int ROUNDS = 11;
    private static final int STALL_RUNS = 5;

    private final Path launcher;
    private final Path scratch;
    private final Path checkout;
    private final Chains chains = Chains.standard(Shelf.inMemory(), Clock.systemUTC());
    private boolean missed;

    private ProductBenchmark(Path launcher, Path scratch, Path checkout) {
        this.launcher = launcher;
        this.scratch = scratch;
        this.checkout = checkout;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        ProductBenchmark benchmark =
                new ProductBenchmark(Path.of(arguments[0]), Path.of(arguments[1]), Path.of(arguments[2]));
        System.out.println("| What | Countersign | Baseline | Bar | Met |\n|---|---|---|---|---|");
        benchmark.window();
        benchmark.stellar();
        benchmark.polkadot(Path.of(arguments[3]));
        benchmark.device();
        benchmark.stalls();
        benchmark.size();
        System.exit(benchmark.missed ? 1 : 0);
    }

    private void report(String what, String ours, String baseline, String bar, boolean met) {
        missed |= !met;
        System.out.println(String.join(" | ", "| " + what, ours, baseline, bar, met ? "yes |" : "NO |"));
    }

    private static String figure(double value, String unit) {
        return new BigDecimal(value, new MathContext(3)).toPlainString() + unit;
    }

    private List<String> product(String... arguments) {
        return Stream.of(
                        List.of(launcher.toString()),
                        List.of(arguments),
                        List.of("--data-dir", scratch.resolve("data").toString()))
                .flatMap(List::stream)
                .toList();
    }

    private List<String> oneLabel(String... arguments) {
        String javafx = checkout.resolve("installer/target/app/javafx").toString();
        return Stream.concat(
                        Stream.of(
                                JAVA,
                                "--module-path",
                                javafx,
                                "--add-modules",
                                "javafx.controls",
                                "-cp",
                                classes(),
                                OneLabel.class.getName()),
                        Stream.of(arguments))
                .toList();
    }

    private void reportAtMost(String what, double ours, double baseline, String unit, double times) {
        report(
                what,
                figure(ours, unit) + ", " + figure(ours / baseline, " times"),
                figure(baseline, unit),
                "at most " + times + " times",
                ours <= times * baseline);
    }

    private void reportFaster(String what, double ours, double baseline, double times) {
        report(
                what,
                figure(ours, " ms") + ", " + figure(baseline / ours, " times faster"),
                figure(baseline, " ms"),
                times + " times faster",
                baseline >= times * ours);
    }

    private void window() throws IOException, InterruptedException {
        try (Store store = new Store(scratch.resolve("data"), notice -> {})) {
            // So that the window opens on its accounts. Online mode is a setting of its own, and stays off.
            store.set("role", "EVERYDAY");
            Chain solar = chains.all().get(0);
            store.accounts()
                    .add(List.of(SavedAccount.watched(
                            solar, solar.networks().get(0), "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ", "Savings")));
        }
        List<String> oneLabel = oneLabel();
        double[] start = Processes.medians(
                ROUNDS, () -> Processes.millisToFirstFrame(product()), () -> Processes.millisToFirstFrame(oneLabel));
        reportAtMost("Launch to usable window", start[0], start[1], " ms", 1.05);
        Processes.Idle ours = Processes.idle(product());
        Processes.Idle least = Processes.idle(oneLabel);
        reportAtMost("Idle, share of a core", ours.percentOfACore(), least.percentOfACore(), "%", 1.2);
        reportAtMost("Idle, resident memory", ours.megabytes(), least.megabytes(), " MB", 1.25);
    }

    private void stellar() throws IOException, InterruptedException, RunnerException {
        String script = scratch.resolve("stellar.cjs").toString();
        String one = scratch.resolve("one.xdr").toString();
        double[] cold = Processes.medians(
                ROUNDS,
                () -> Processes.millisToExit(product("inspect", one, "--network", "public"), 0),
                () -> Processes.millisToExit(List.of("node", script, "inspect", one), 0));
        reportFaster("Cold `inspect` of a Stellar payment", cold[0], cold[1], 1.5);
        double ours = StellarBenchmark.medianMillis(scratch.resolve("hundred.xdr"));
        double sdk = Double.parseDouble(Processes.output(List.of(
                        "node", script, "warm", scratch.resolve("hundred.xdr").toString()))
                .get(0));
        reportFaster("Decode and hash 100 payments, warm", ours, sdk, 5);
    }

    private void polkadot(Path metadata) throws IOException, InterruptedException {
        String payload = Files.writeString(scratch.resolve("transfer.hex"), MetadataBenchmark.transferOn(metadata))
                .toString();
        List<String> node = List.of("node", scratch.resolve("polkadot.mjs").toString(), payload, metadata.toString());
        double[] cold = Processes.medians(
                ROUNDS,
                () -> Processes.millisToExit(
                        product("inspect", payload, "--chain", "polkadot", "--metadata", metadata.toString()), 0),
                () -> Processes.millisToExit(node, 0));
        reportFaster("Cold `inspect` of a Polkadot transfer with its metadata", cold[0], cold[1], 2);
    }

    private void device() throws InterruptedException {
        double plugIn = DeviceTimes.worstPlugInMillis(chains.all().get(0));
        report("Plug-in to ready, at worst", figure(plugIn, " ms"), "", "under 500 ms", plugIn < 500);
        List<int[]> chunks = chains.all().stream().map(DeviceTimes::chunks).toList();
        IntFunction<String> column = index ->
                chunks.stream().map(each -> String.valueOf(each[index])).collect(Collectors.joining(", "));
        report(
                "Chunks for each chain's example",
                column.apply(0),
                column.apply(1),
                "the fewest",
                column.apply(0).equals(column.apply(1)));
    }

    /** In the installed runtime, with the launcher's own options and class-data archive. */
    private void stalls() throws IOException, InterruptedException {

        String script = Files.readString(launcher)
                .replace("$(readlink -f \"$0\")", "'" + launcher + "'")
                .replace("countersign.jar\"", "countersign.jar:" + classes() + "\"")
                .replace("org.countersign.app.Main", WindowStalls.class.getName());
        WindowStalls.fill(scratch.resolve("data"));
        List<String> window = List.of(
                "sh",
                "-c",
                script,
                "stalls",
                scratch.resolve("data").toString(),
                scratch.resolve("hundred.xdr").toString());
        double least = medianStalls(oneLabel("stalls")).values().iterator().next();
        medianStalls(window).forEach((page, millis) -> {
            double bar = page.startsWith("reviews") ? Math.max(50, 5 * least) : 100;
            report(
                    "Longest stall, " + page,
                    figure(millis, " ms"),
                    figure(least, " ms"),
                    "at most " + figure(bar, " ms"),
                    millis <= bar);
        });
    }

    /** Each run is a new process, and gives its longest stall for each page. */
    private static Map<String, Double> medianStalls(List<String> command) throws IOException, InterruptedException {
        Map<String, List<Double>> runs = new LinkedHashMap<>();
        for (int run = 0; run < STALL_RUNS; run++) {
            for (String line : Processes.output(command)) {
                String[] parts = line.split("=", 2);
                runs.computeIfAbsent(parts[0], page -> new ArrayList<>()).add(Double.parseDouble(parts[1]));
            }
        }
        Map<String, Double> medians = new LinkedHashMap<>();
        runs.forEach(
                (page, all) -> medians.put(page, all.stream().sorted().toList().get(STALL_RUNS / 2)));
        return medians;
    }

    private void size() throws IOException {
        try (Stream<Path> files = Files.list(checkout.resolve("installer/target/dist"))) {
            for (Path deb :
                    files.filter(file -> file.toString().endsWith(".deb")).toList()) {
                report(
                        "The .deb",
                        figure(Files.size(deb) / 1e6, " MB"),
                        "",
                        "at most 60 MB",
                        Files.size(deb) <= 60_000_000);
            }
        }
    }

    private String classes() {
        return checkout.resolve("benchmarks/target/classes").toString();
    }
}
