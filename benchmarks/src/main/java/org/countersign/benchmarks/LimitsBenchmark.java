package org.countersign.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.countersign.app.core.Intake;
import org.countersign.app.files.ContactsCsv;
import org.countersign.chains.Chain;
import org.countersign.chains.Shelf;
import org.countersign.chains.Viewpoint;
import org.countersign.chains.form.Values;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Review;
import org.countersign.chains.text.Input;
import org.jspecify.annotations.Nullable;

/** Prints how long oversized input takes to refuse, and how time and memory grow below the limits. */
public final class LimitsBenchmark {
    private static final Chains CHAINS = Chains.standard(Shelf.inMemory(), Clock.systemUTC());
    private static final int NEARLY_ALL = Input.MOST_BYTES - 100;
    private static final int ROUNDS = 5;

    private LimitsBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        refusals(arguments[0], Path.of(arguments[1]));
        System.out.println("\n| Ten times | Time | Memory allocated |\n|---|---|---|");
        growth("12 Solar recipients", 12, Samples::solarTransfer, content -> review(content, null));
        growth("10 Stellar payments", 10, Samples::stellarPayments, content -> review(content, "public"));
        growth("1,000 contacts", 1000, Samples::contacts, content -> ContactsCsv.read(content, CHAINS));
        for (Chain chain : CHAINS.all()) {
            growth(
                    "10 " + chain.name() + " examples in a request",
                    10,
                    count -> Samples.request(chain, count),
                    content -> review(content, null));
        }
    }

    private static void refusals(String launcher, Path scratch) throws IOException, InterruptedException {
        Path file = scratch.resolve("input");
        List<String> inspect = List.of(
                "env",
                "JAVA_TOOL_OPTIONS=-Xmx128m",
                launcher,
                "inspect",
                file.toString(),
                "--data-dir",
                scratch.toString());
        Path example = Files.write(scratch.resolve("example"), Samples.solarTransfer(1));
        List<String> baseline = inspect.stream()
                .map(word -> word.equals(file.toString()) ? example.toString() : word)
                .toList();
        Map<String, Supplier<byte[]>> inputs = new LinkedHashMap<>();
        inputs.put("A file of 200 MB", () -> new byte[200 << 20]);
        inputs.put("An image of 50,000 pixels square", () -> Samples.pngHeader(50_000));
        inputs.put("8 MB of nested JSON", () -> repeated("{\"typeGroup\":", "["));
        inputs.put("8 MB of JSON objects", () -> repeated("{\"typeGroup\":[", "{},"));
        inputs.put("8 MB of hex", () -> repeated("0x", "0a"));
        inputs.put("8 MB of Base64", () -> repeated("AAAAAg", "AAAz"));
        inputs.put("8 MB of words", () -> repeated("", "abandon no "));
        inputs.put("8 MB of links", () -> repeated("", "https://a.invalid/?a=b\n"));
        inputs.put("8 MB of wrapped Base64", () -> repeated("XDR: ", "AAAAAgAAAAAz\n"));
        System.out.println("| Refusing | Time | Times a review of one payment |\n|---|---|---|");
        for (Map.Entry<String, Supplier<byte[]>> input : inputs.entrySet()) {
            Files.write(file, input.getValue().get());
            double[] millis = Processes.medians(
                    ROUNDS, () -> Processes.millisToExit(inspect, 2), () -> Processes.millisToExit(baseline, 0));
            System.out.printf(
                    Locale.ROOT, "| %s | %.0f ms | %.1f |%n", input.getKey(), millis[0], millis[0] / millis[1]);
        }
        Files.delete(file);
    }

    private static byte[] repeated(String head, String unit) {
        return (head + unit.repeat(NEARLY_ALL / unit.length())).getBytes(UTF_8);
    }

    private static List<Review> review(byte[] content, @Nullable String network) {
        return new Intake(CHAINS, content, null, network)
                .unsigned(Values.NONE).stream()
                        .map(unsigned -> unsigned.request().review(Viewpoint.UNKNOWN))
                        .toList();
    }

    private static void growth(String name, int usual, IntFunction<byte[]> make, Function<byte[], List<?>> read) {
        byte[] small = make.apply(usual);
        byte[] large = make.apply(10 * usual);
        for (int warming = 0; warming < 2; warming++) {
            cost(small, read);
            cost(large, read);
        }
        Cost before = cost(small, read);
        Cost after = cost(large, read);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f times | %.1f times |%n",
                name,
                after.nanos() / before.nanos(),
                after.bytes() / before.bytes());
    }

    private record Cost(double nanos, double bytes) {}

    /** The mean of as many readings as fit in half a second. */
    private static Cost cost(byte[] content, Function<byte[], List<?>> read) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        double readings = 0;
        for (; System.nanoTime() - start < 500_000_000; readings++) {
            if (read.apply(content).isEmpty()) {
                throw new IllegalStateException("Nothing was read");
            }
        }
        return new Cost(
                (System.nanoTime() - start) / readings,
                (threads.getCurrentThreadAllocatedBytes() - allocated) / readings);
    }
}
