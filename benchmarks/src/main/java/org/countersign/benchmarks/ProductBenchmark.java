package org.countersign.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.countersign.app.store.SavedAccount;
import org.countersign.app.store.Store;
import org.countersign.app.window.WindowStalls;
import org.countersign.chains.Chain;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;
import org.openjdk.jmh.runner.RunnerException;

/** Measures an installed product against each of its bars, and prints a table. It exits with 1 if a bar is missed. */
public final class ProductBenchmark {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int ROUNDS = 11;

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

    private void window() throws IOException, InterruptedException {
        try (Store store = new Store(scratch.resolve("data"), notice -> {})) {
            Chain solar = chains.all().get(0);
            store.accounts()
                    .add(List.of(SavedAccount.watched(
                            solar, solar.networks().get(0), "SSdBDdccZ2h7XNpvZmMRP2WMHJ4VoqYFvZ", "Savings")));
        }
        List<String> oneLabel = List.of(
                JAVA,
                "--module-path",
                checkout.resolve("installer/target/app/javafx").toString(),
                "--add-modules",
                "javafx.controls",
                "-cp",
                classes(),
                OneLabel.class.getName());
        double[] start = Processes.medians(
                ROUNDS, () -> Processes.millisToFirstFrame(product()), () -> Processes.millisToFirstFrame(oneLabel));
        report(
                "Launch to usable window",
                figure(start[0], " ms") + ", " + figure(start[0] / start[1], " times"),
                figure(start[1], " ms"),
                "at most 1.25 times",
                start[0] <= 1.25 * start[1]);

        Processes.Idle ours = Processes.idle(product());
        Processes.Idle least = Processes.idle(oneLabel);
        report(
                "Idle, share of a core",
                figure(ours.percentOfACore(), "%"),
                figure(least.percentOfACore(), "%"),
                "under 1%",
                ours.percentOfACore() < 1);
        double ratio = ours.megabytes() / least.megabytes();
        report(
                "Idle, resident memory",
                figure(ours.megabytes(), " MB") + ", " + figure(ratio, " times"),
                figure(least.megabytes(), " MB"),
                "at most 1.5 times",
                ratio <= 1.5);
    }

    private void stellar() throws IOException, InterruptedException, RunnerException {
        String script = scratch.resolve("stellar.cjs").toString();
        String one = scratch.resolve("one.xdr").toString();
        double[] cold = Processes.medians(
                ROUNDS,
                () -> Processes.millisToExit(product("inspect", one, "--network", "public"), 0),
                () -> Processes.millisToExit(List.of("node", script, "inspect", one), 0));
        report(
                "Cold `inspect` of a Stellar payment",
                figure(cold[0], " ms"),
                figure(cold[1], " ms"),
                "faster",
                cold[0] < cold[1]);

        double ours = StellarBenchmark.medianMillis(scratch.resolve("hundred.xdr"));
        double sdk = Double.parseDouble(Processes.output(List.of(
                        "node", script, "warm", scratch.resolve("hundred.xdr").toString()))
                .get(0));
        report(
                "Decode and hash 100 payments, warm",
                figure(ours, " ms") + ", " + figure(sdk / ours, " times faster"),
                figure(sdk, " ms"),
                "5 times faster",
                sdk / ours >= 5);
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
        for (String line : Processes.output(List.of(
                "sh",
                "-c",
                script,
                "stalls",
                scratch.resolve("data").toString(),
                scratch.resolve("hundred.xdr").toString()))) {
            String[] parts = line.split("=", 2);
            double millis = Double.parseDouble(parts[1]);
            report("Longest UI stall: " + parts[0], figure(millis, " ms"), "", "at most 100 ms", millis <= 100);
        }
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
