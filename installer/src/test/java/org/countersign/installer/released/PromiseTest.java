package org.countersign.installer.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The check itself, on small libraries and commands that are broken on purpose. */
class PromiseTest {
    @TempDir
    private Path folder;

    private URLClassLoader compile(String members) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path source = Files.writeString(
                classes.resolve("Api.java"), "import java.util.*; public class Api { " + members + " }");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, null);
    }

    private List<String> breaks(String released, String changed) throws IOException, ClassNotFoundException {
        try (URLClassLoader before = compile(released);
                URLClassLoader after = compile(changed)) {
            Class<?> api = before.loadClass("Api");
            Set<String> facts = new TreeSet<>(JavaFacts.of(api));
            Stream.of(api.getDeclaredClasses()).map(JavaFacts::of).forEach(facts::addAll);
            return new Promise(facts).brokenBy(after, Set.of());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void a() {}                         | public void b() {}                                  | void a()
            public void a() {}                         | protected void a() {}                               | public void a()
            protected void a() {}                      | void a() {}                                         | protected void a()
            public void a() {}                         | public final void a() {}                            | (overridable)
            public void a() {}                         | public static void a() {}                           | public void a()
            public void a() {}                         | public void a() throws Exception {}                 | public void a()
            public void a(int... b) {}                 | public void a(int[] b) {}                           | a(int...)
            public void a(List<String> b) {}           | public void a(List<Long> b) {}                      | List<java.lang.String>
            public <T> void a(T b) {}                  | public <T extends List<T>> void a(T b) {}           | void a(T)
            public List<String> a;                     | public List<?> a;                                   | List<java.lang.String> a
            public int a;                              | public final int a = 0;                             | (writable)
            public class A {}                          | class A {}                                          | Api$A: public class
            public class A {}                          | public class B {}                                   | Api$A: public class
            public class A {}                          | public final class A {}                             | can be extended
            public class A {}                          | public abstract class A {}                          | can be instantiated
            public class A implements Cloneable {}     | public class A {}                                   | is a java.lang.Cloneable
            public interface A {}                      | public interface A { void b(); }                    | must write b()
            public interface A {}                      | public interface A extends Runnable {}              | must write run()
            public interface A { default void b() {} } | public interface A { void b(); }                    | must write b()
            public interface A {}                      | public sealed interface A { record B() implements A {} } | can be extended
            public abstract class A {}                 | public abstract class A { protected abstract void b(); } | must write b()
            public record A(int b) {}                  | public record A(int b, int c) {}                    | new(int)
            public enum A { B, C }                     | public enum A { B }                                 | Api$A C
            """)
    void noticesABreak(String released, String changed, String complaint) throws Exception {
        assertThat(breaks(released, changed)).anyMatch(broken -> broken.contains(complaint));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void a() {} void b() {}         | public void a() {} public void c() {}
            protected final void a() {}            | public void a() {}
            public final class A { public void b() {} } | class B { public void b() {} } public class A extends B {}
            public interface A { void b(); }       | public interface A { default void b() {} default void c() {} }
            public record A(int b) {}              | public record A(int b, int c) { public A(int b) { this(b, 0); } }
            public enum A { B }                    | public enum A { B, C }
            """)
    void allowsWhatBreaksNobody(String released, String changed) throws Exception {
        assertThat(breaks(released, changed)).isEmpty();
    }

    /** A program with one command, which is described as "NAME ARGUMENTS FLAG FLAG'S-VALUES". */
    private static Set<String> program(String description) {
        String[] parts = description.split(" ");
        return CommandFacts.of(arguments -> {
            if (!arguments.get(0).equals(parts[0])) {
                return Optional.of("Commands:\n  " + parts[0] + "   Does something.\n");
            }
            CommandSpec spec = CommandSpec.create()
                    .addOption(OptionSpec.builder("--help").usageHelp(true).build());
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel("FILE")
                    .arity(parts[1])
                    .required(parts[1].startsWith("1"))
                    .type(parts[1].endsWith("*") ? String[].class : String.class)
                    .build());
            spec.addOption(OptionSpec.builder(parts[2])
                    .type(Map.of("none", boolean.class, "one", String.class, "many", String[].class)
                            .get(parts[3]))
                    .build());
            CommandLine command = new CommandLine(spec);
            try {
                command.parseArgs(arguments.stream().skip(1).toArray(String[]::new));
                return Optional.of(command.getUsageMessage(CommandLine.Help.Ansi.OFF));
            } catch (CommandLine.ParameterException refused) {
                return Optional.empty();
            }
        });
    }

    private List<String> commandBreaks(String released, String changed) {
        return new Promise(program(released)).brokenBy(getClass().getClassLoader(), program(changed));
    }

    @ParameterizedTest
    @CsvSource({
        "sign 1 --out one, seal 1 --out one, sign: is a command",
        "sign 1 --out one, sign 1 --output one, --out takes a value",
        "sign 1 --out one, sign 1 --out none, --out takes a value",
        "sign 1 --out none, sign 1 --out one, --out needs no value",
        "sign 1 --out many, sign 1 --out one, --out can be repeated",
        "sign 0..1 --out one, sign 1 --out one, takes 0 arguments",
        "sign 1..* --out one, sign 1 --out one, takes 2 arguments"
    })
    void noticesABrokenCommand(String released, String changed, String complaint) {
        assertThat(commandBreaks(released, changed)).anyMatch(broken -> broken.contains(complaint));
    }

    @Test
    void allowsACommandToTakeMore() {
        assertThat(commandBreaks("sign 1 --out one", "sign 0..* --out many")).isEmpty();
    }
}
