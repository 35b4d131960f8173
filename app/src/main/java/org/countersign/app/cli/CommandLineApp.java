package org.countersign.app.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.countersign.app.core.AppVersion;
import org.countersign.app.core.Launch;
import org.countersign.app.files.UserFiles;
import org.countersign.chains.InputException;
import org.countersign.chains.Shelf;
import org.countersign.chains.registry.Chains;
import org.countersign.chains.review.Row;
import org.countersign.chains.text.Json;
import org.countersign.chains.text.Secrets;
import org.countersign.ledger.ExplainedException;
import org.countersign.ledger.Explanation;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Reads the arguments, runs a command or opens the window, and turns every ending into an exit code. */
public final class CommandLineApp {
    private final Console console;
    private final ToIntFunction<Launch> window;
    private final Clock clock = Clock.systemUTC();
    /** Only describes options and tools; a command gets chains with the store behind them. */
    private final Chains catalogue = Chains.standard(Shelf.inMemory(), clock);

    public CommandLineApp(Console console, ToIntFunction<Launch> window) {
        this.console = console;
        this.window = window;
    }

    public int run(String... arguments) {
        boolean json = List.of(arguments).contains("--json");
        try {
            // A usage error would echo it.
            Secrets.refuse(String.join(" ", arguments));
            Optional<Subcommand> command = commands()
                    .filter(each -> arguments.length > 0 && each.name().equals(arguments[0]))
                    .findFirst();
            return command.isPresent()
                    ? run(command.get(), Arrays.copyOfRange(arguments, 1, arguments.length))
                    : runWithNoCommand(arguments);
        } catch (ParameterException e) {
            String help = "See '" + e.getCommandLine().getCommandName() + " --help'.";
            return fail(json, Json.object(), new Explanation("usage", e.getMessage() + ".", help), Exit.BAD_INPUT);
        } catch (ExplainedException e) {
            return fail(json, Json.object(), explain(e), Exit.of(e));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError e) {
            String where = Arrays.stream(e.getStackTrace())
                    .map(StackTraceElement::getFileName)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("unknown");
            String cause = "Countersign has a bug (" + e.getClass().getSimpleName() + " in " + where + ").";
            return fail(
                    json,
                    Json.object(),
                    new Explanation("bug", cause, "Please report it, with the command that you ran."),
                    Exit.BUG);
        } finally {
            console.out().flush();
        }
    }

    private Stream<Subcommand> commands() {
        return Stream.concat(
                Stream.of(
                        new DevicesCommand(),
                        new AddressCommand(),
                        new InspectCommand(),
                        new SignCommand(),
                        new SignMessageCommand(),
                        new VerifyCommand(),
                        new BalanceCommand(),
                        new OverviewCommand(),
                        new ChoicesCommand(),
                        new PrepareCommand(),
                        new BroadcastCommand(),
                        new MultisigAddressCommand(),
                        new AccountsCommand(),
                        new ContactsCommand(),
                        new HistoryCommand()),
                catalogue.all().stream()
                        .flatMap(chain -> chain.tools().stream().map(tool -> new ToolCommand(chain, tool))));
    }

    private int run(Subcommand command, String[] arguments) {
        ParseResult parsed = parse(specOf(command, List.of()), arguments);
        if (parsed.isUsageHelpRequested()) {
            return help(specOf(command, command.description()));
        }
        try (Invocation call = new Invocation(parsed, console, clock)) {
            call.workspace().store().openInBackground();
            Optional<Path> out =
                    call.option("--out").filter(name -> !name.equals("-")).map(Invocation::path);
            out.ifPresent(file -> UserFiles.checkWritable(file, call.flag("--force")));
            return deliver(command.run(call), call.flag("--json"), out, call.flag("--force"));
        }
    }

    private CommandSpec specOf(Subcommand command, List<String> description) {
        CommandSpec spec = CommandSpec.create().name("countersign " + command.name());
        spec.usageMessage().description(description.toArray(String[]::new));
        command.declare(spec, catalogue);
        Flags.common(spec, catalogue);
        return spec;
    }

    private int deliver(Subcommand.Result result, boolean json, Optional<Path> out, boolean replace) {
        String printed = json ? Json.pretty(result.json()) : result.text();
        ExplainedException failure = result.failure();
        boolean saved = false;
        if (out.isPresent()) {
            try {
                UserFiles.write(out.get(), UserFiles.text(requireNonNullElse(result.file(), printed)), replace);
                console.note("Saved to " + out.get() + ".");
                saved = true;
            } catch (InputException e) {
                failure = e;
            }
        }
        // What could not be saved is printed, so that a fresh signature is never lost.
        if (json ? failure == null : !saved) {
            console.out().println(printed);
        }
        return failure == null ? result.exitCode() : fail(json, result.json(), failure.explanation(), Exit.of(failure));
    }

    private int runWithNoCommand(String[] arguments) {
        CommandSpec spec = CommandSpec.create().name("countersign");
        Flags.parameter(spec, "FILE", "0..1", "Open the review of this file, or of a web+ link, in the window.");
        Flags.flag(spec, "--demo", "Open the window on the demo device.");
        Flags.place(spec);
        Flags.help(spec);
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        ParseResult parsed = parse(spec, arguments);
        if (parsed.isVersionHelpRequested()) {
            console.out().println("Countersign " + AppVersion.get());
            return Exit.DONE;
        }
        if (parsed.isUsageHelpRequested() || List.of(arguments).equals(List.of("help"))) {
            describeCommands(spec);
            return help(spec);
        }
        Launch launch;
        try (Invocation call = new Invocation(parsed, console, clock)) {
            launch = WindowArguments.launch(call);
        }
        return window.applyAsInt(launch);
    }

    private void describeCommands(CommandSpec spec) {
        List<Row> commands = commands()
                .map(command -> new Row(command.name(), command.description().get(0)))
                .toList();
        spec.usageMessage()
                .customSynopsis("countersign [--demo] [FILE]", "       countersign COMMAND [OPTIONS]")
                .description("Verify addresses and sign offline with a Ledger. With no command, the window opens.")
                .footerHeading("%nCommands (each takes --help):%n")
                .footer(Stream.concat(
                                ReviewPrinter.table(commands, row -> "").stream(),
                                Stream.of(
                                        "",
                                        "Exit codes: 0 done, 1 signature not valid, 2 bad input or usage, 3 device trouble,",
                                        "4 rejected on the device, 5 node trouble, 70 a bug in Countersign."))
                        .toArray(String[]::new));
    }

    private static ParseResult parse(CommandSpec spec, String[] arguments) {
        // Every value is text, and picocli would look up its other converters by reflection.
        System.setProperty("picocli.converters.excludes", "java.*");
        return new CommandLine(spec).setExpandAtFiles(false).parseArgs(arguments);
    }

    private int help(CommandSpec spec) {
        spec.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(24);
        new CommandLine(spec).usage(console.out(), CommandLine.Help.Ansi.OFF);
        return Exit.DONE;
    }

    /** A refusal that belongs to an option names it. */
    private static Explanation explain(ExplainedException e) {
        Explanation words = e.explanation();
        return e instanceof InputException refusal && refusal.field().isPresent()
                ? new Explanation(words.code(), "--" + refusal.field().get() + ": " + words.cause(), words.nextStep())
                : words;
    }

    private int fail(boolean json, ObjectNode document, Explanation words, int exitCode) {
        if (json) {
            document.putObject("error").put("code", words.code()).put("message", words.message());
            console.out().println(Json.pretty(document));
        } else {
            console.note(words.message());
        }
        return exitCode;
    }
}
