package org.countersign.app;

import org.countersign.app.cli.CommandLineApp;
import org.countersign.app.cli.Console;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Console console = Console.standard();
        System.exit(new CommandLineApp(console, launch -> {
                    console.err().println("Name a command. See 'countersign --help'.");
                    return 2;
                })
                .run(arguments));
    }
}
