package org.countersign.installer.released;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.countersign.app.cli.CommandLineApp;
import org.countersign.app.cli.Console;

/** What a script can rely on: each command, with its arguments and flags, as the command's own help gives them. */
final class CommandFacts {
    private static final String PROGRAM = "countersign";

    /** Stands for any number of arguments. */
    private static final int SEVERAL = 3;

    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z0-9-]*)  +\\S");
    private static final Pattern FLAG = Pattern.compile("(?m)^  (?:(-\\w), |    )(--[a-z0-9-]+)(\\[?=)?");
    private static final Pattern ARGUMENT = Pattern.compile("(?m)^      (\\[)?[A-Z]+(\\.\\.\\.)?]?(?: |$)");

    /** Gives what the program prints for these arguments, or nothing when it refuses them. */
    interface Program {
        Optional<String> run(List<String> arguments);
    }

    private final Program program;
    private final SortedSet<String> facts = new TreeSet<>();

    private CommandFacts(Program program) {
        this.program = program;
    }

    static SortedSet<String> of(Program program) {
        CommandFacts found = new CommandFacts(program);
        found.describe(List.of());
        COMMAND.matcher(found.help(List.of()).orElseThrow())
                .results()
                .forEach(command -> found.describe(List.of(command.group(1))));
        return found.facts;
    }

    /** Of the Countersign that is on the class path. Only help is asked for, so no command runs. */
    static SortedSet<String> ofCountersign() {
        return of(arguments -> {
            StringWriter out = new StringWriter();
            Console console = new Console(
                    InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(Writer.nullWriter()));
            int exitCode = new CommandLineApp(console, launch -> {
                        throw new IllegalStateException("The window was asked for");
                    })
                    .run(arguments.toArray(String[]::new));
            return exitCode == 0 ? Optional.of(out.toString()) : Optional.empty();
        });
    }

    private Optional<String> help(List<String> command, String... flags) {
        return program.run(Stream.of(command, List.of("--help"), List.of(flags))
                .flatMap(List::stream)
                .toList());
    }

    private void describe(List<String> command) {
        String name = (PROGRAM + " " + String.join(" ", command)).strip() + ": ";
        help(command).ifPresent(help -> {
            facts.add(name + "is a command");
            argumentFacts(help).forEach(fact -> facts.add(name + fact));
            FLAG.matcher(help)
                    .results()
                    .flatMap(flag -> flagFacts(command, flag))
                    .forEach(fact -> facts.add(name + fact));
        });
    }

    private static List<String> argumentFacts(String help) {
        List<MatchResult> arguments = ARGUMENT.matcher(help).results().toList();
        long needed =
                arguments.stream().filter(argument -> argument.group(1) == null).count();
        long most = arguments.stream().anyMatch(argument -> argument.group(2) != null)
                ? Math.max(SEVERAL, needed)
                : arguments.size();
        return LongStream.rangeClosed(needed, most)
                .mapToObj(count -> "takes " + count + (count == 1 ? " argument" : " arguments"))
                .toList();
    }

    private Stream<String> flagFacts(List<String> command, MatchResult flag) {
        String equals = flag.group(3);
        List<String> abilities = new ArrayList<>();
        if (!"=".equals(equals)) {
            abilities.add(" needs no value");
        }
        if (equals != null) {
            abilities.add(" takes a value");
            if (help(command, flag.group(2) + "=1", flag.group(2) + "=2").isPresent()) {
                abilities.add(" can be repeated");
            }
        }
        return Stream.of(flag.group(1), flag.group(2))
                .filter(Objects::nonNull)
                .flatMap(name -> abilities.stream().map(name::concat));
    }
}
