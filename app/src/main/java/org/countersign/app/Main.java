package org.countersign.app;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.stream.Stream;
import org.countersign.app.cli.CommandLineApp;
import org.countersign.app.cli.Console;
import org.countersign.app.window.WindowLauncher;
import org.countersign.chains.Coin;

/** Starts the command line or the window. JavaFX is not touched until the window is wanted. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Thread warming = new Thread(Main::warmUp, "warm-up");
        warming.setDaemon(true);
        warming.start();
        Console console = Console.standard(arguments);
        System.exit(new CommandLineApp(console, launch -> WindowLauncher.open(launch, console.err())).run(arguments));
    }

    /** What no class-data archive holds: the jar's index, and the code behind records and comparators. */
    private static void warmUp() {
        requireNonNull(Main.class.getResource("Main.class"));
        Stream.of(new Coin("", 0), new Coin("", 0))
                .distinct()
                .sorted(Comparator.comparing(Coin::ticker).thenComparingInt(Coin::decimals))
                .forEach(coin -> {});
    }
}
