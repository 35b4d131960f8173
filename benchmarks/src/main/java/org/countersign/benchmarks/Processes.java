package org.countersign.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Times other programs. */
final class Processes {
    private static final Duration SETTLING = Duration.ofSeconds(15);
    private static final Duration IDLING = Duration.ofSeconds(30);

    record Idle(double percentOfACore, double megabytes) {}

    interface Trial {
        double run() throws IOException, InterruptedException;
    }

    private Processes() {}

    /** The medians of two trials that take turns, so that both meet the same load. The first round only warms the disk cache. */
    static double[] medians(int rounds, Trial first, Trial second) throws IOException, InterruptedException {
        double[][] times = new double[2][rounds + 1];
        for (int round = 0; round <= rounds; round++) {
            times[0][round] = first.run();
            times[1][round] = second.run();
        }
        return Arrays.stream(times)
                .mapToDouble(each -> Arrays.stream(each).skip(1).sorted().toArray()[rounds / 2])
                .toArray();
    }

    static double millisToExit(List<String> command, int expectedExitCode) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int exitCode = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (exitCode != expectedExitCode) {
            throw new IOException(command + " exited with " + exitCode);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    static List<String> output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader output = process.inputReader()) {
            List<String> lines = output.lines().toList();
            if (process.waitFor() != 0) {
                throw new IOException(command + " failed");
            }
            return lines;
        }
    }

    static double millisToFirstFrame(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process window = open(command);
        double millis = (System.nanoTime() - start) / 1e6;
        window.destroyForcibly().waitFor();
        return millis;
    }

    static Idle idle(List<String> command) throws IOException, InterruptedException {
        Process window = open(command);
        try {
            Thread.sleep(SETTLING.toMillis());
            Duration before = window.info().totalCpuDuration().orElseThrow();
            Thread.sleep(IDLING.toMillis());
            Duration used = window.info().totalCpuDuration().orElseThrow().minus(before);
            String resident = Files.readAllLines(Path.of("/proc", String.valueOf(window.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmRSS"))
                    .findFirst()
                    .orElseThrow();
            return new Idle(
                    100.0 * used.toMillis() / IDLING.toMillis(),
                    Long.parseLong(resident.replaceAll("\\D", "")) / 1024.0);
        } finally {
            window.destroyForcibly().waitFor();
        }
    }

    private static Process open(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("COUNTERSIGN_REPORT_READY", "1");
        Process window = builder.start();
        if (window.inputReader().lines().noneMatch("ready"::equals)) {
            throw new IOException(command + " opened no window");
        }
        return window;
    }
}
