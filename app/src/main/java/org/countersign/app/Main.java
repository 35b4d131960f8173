package org.countersign.app;

import org.countersign.app.cli.CommandLineApp;
import org.countersign.app.cli.Console;
import org.countersign.app.window.WindowLauncher;

/** Starts the command line or the window. JavaFX is not touched until the window is wanted. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Console console = Console.standard(arguments);
        System.exit(new CommandLineApp(console, launch -> WindowLauncher.open(launch, console.err())).run(arguments));
    }
}
