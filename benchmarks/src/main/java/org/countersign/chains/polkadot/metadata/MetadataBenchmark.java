package org.countersign.chains.polkadot.metadata;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.countersign.chains.Account;
import org.countersign.chains.Chain;
import org.countersign.chains.Request;
import org.countersign.chains.Shelf;
import org.countersign.chains.form.Values;
import org.countersign.chains.polkadot.PolkadotChain;
import org.countersign.chains.polkadot.codec.Addresses;
import org.countersign.chains.polkadot.codec.BuiltInNetworks;
import org.countersign.chains.polkadot.codec.NetworkProfile;
import org.countersign.chains.text.Json;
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
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** From a metadata file's bytes to its digest, and from a payload's bytes to its proof. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 7, time = 1)
public class MetadataBenchmark {
    /** The file's bytes. Reading them loads none of the classes that are measured. */
    @State(Scope.Benchmark)
    public static class Source {
        @Param("")
        public String path;

        byte[] bytes;

        @Setup
        public void read() throws IOException {
            bytes = Files.readAllBytes(Path.of(path));
        }
    }

    /** Loaded metadata, and the payload of a mortal transfer on it. */
    @State(Scope.Benchmark)
    public static class Transfer {
        Metadata metadata;
        NetworkProfile network;
        byte[] payload;

        @Setup
        public void compose(Source source) {
            metadata = new Metadata(MetadataFile.unwrap(source.bytes));
            network = networkOf(metadata);
            String account = Addresses.format(network, new byte[network.scheme().accountBytes]);
            Values typed = Values.of(
                            Map.of("nonce", "38", "era", "64", "block-number", "20", "block-hash", "11".repeat(32)))
                    .with("payments.0.to", account)
                    .with("payments.0.amount", network.coin().plain(BigInteger.valueOf(125_000_000_000L)))
                    .withFiles("metadata", List.of(source.bytes));
            Chain chain = new PolkadotChain(Shelf.inMemory(), Clock.systemUTC());
            Account sender = new Account(chain.keys().key(network.network(), null, null), "", account);
            Request request = chain.forms(network.network())
                    .get(0)
                    .compose(typed, sender, null)
                    .get(0);
            payload = Json.hex(Json.parse(request.unsigned()), "payload");
        }
    }

    /** The JVM checks the signature of BouncyCastle's jar when the first class is taken from it, whichever that is. */
    @State(Scope.Benchmark)
    public static class CheckedJar {
        @Setup
        public void open() throws ClassNotFoundException {
            Class.forName("org.bouncycastle.util.Encodable");
        }
    }

    @Benchmark
    public byte[] load(Source source) {
        Metadata metadata = new Metadata(MetadataFile.unwrap(source.bytes));
        return metadata.digest(networkOf(metadata).coin());
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Fork(value = 7, jvmArgsAppend = "-XX:+UseSerialGC")
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public byte[] coldLoad(Source source) {
        return load(source);
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Fork(value = 7, jvmArgsAppend = "-XX:+UseSerialGC")
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public byte[] coldLoadAfterJarCheck(Source source, CheckedJar jar) {
        return load(source);
    }

    @Benchmark
    public byte[] prove(Transfer transfer) {
        return transfer.metadata.prove(
                SigningPayload.decode(transfer.payload, transfer.metadata), transfer.network.coin());
    }

    /** The signing payload of a transfer on this metadata, in hex. */
    public static String transferOn(Path metadata) throws IOException {
        Source source = new Source();
        source.bytes = Files.readAllBytes(metadata);
        Transfer transfer = new Transfer();
        transfer.compose(source);
        return HexFormat.of().formatHex(transfer.payload);
    }

    private static NetworkProfile networkOf(Metadata metadata) {
        return BuiltInNetworks.ALL.stream()
                .filter(network -> network.specName().equals(metadata.specName()))
                .findFirst()
                .orElseThrow();
    }

    /** Prints the median times as JSON, with the inputs and results that the baseline must match. */
    public static void main(String[] arguments) throws IOException, RunnerException {
        Source source = new Source();
        source.path = arguments[0];
        source.read();
        Transfer transfer = new Transfer();
        transfer.compose(source);
        HexFormat hex = HexFormat.of();
        ObjectNode json = Json.object()
                .put("symbol", transfer.network.coin().ticker())
                .put("decimals", transfer.network.coin().decimals())
                .put("payload", hex.formatHex(transfer.payload))
                .put("digest", hex.formatHex(new MetadataBenchmark().load(source)))
                .put("proof", hex.formatHex(new MetadataBenchmark().prove(transfer)));
        Runner runner = new Runner(
                new OptionsBuilder()
                        .include(MetadataBenchmark.class.getName())
                        .param("path", source.path)
                        .shouldFailOnError(true)
                        .build(),
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
        for (RunResult result : runner.run()) {
            json.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        System.out.println(Json.compact(json));
    }
}
