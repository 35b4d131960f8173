package org.countersign.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.TimeUnit;
import org.countersign.chains.Chain;
import org.countersign.chains.Options;
import org.countersign.chains.Request;
import org.countersign.chains.stellar.StellarChain;
import org.countersign.chains.text.Input;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** From an envelope's Base64 text, through the scan for secrets, to its decoded operations and hash. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 7, time = 1)
public class StellarBenchmark {
    @Param("")
    public String path;

    private final Chain stellar = new StellarChain(Clock.systemUTC());
    private final Options options = Options.on(stellar.networks().get(0));
    private String text = "";

    @Setup
    public void read() throws IOException {
        text = Files.readString(Path.of(path));
    }

    @Benchmark
    public Request decodeAndHash() {
        return stellar.read(Input.of(text), options);
    }

    static double medianMillis(Path file) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(StellarBenchmark.class.getName())
                        .param("path", file.toString())
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }
}
