package org.countersign.app.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Properties;
import org.countersign.chains.text.Visible;

/** The standard streams. Results go to {@code out}; progress and everything else to {@code err}. */
public record Console(InputStream in, PrintWriter out, PrintWriter err) {
    public static Console standard() {
        return standard(new String[0]);
    }

    /** The streams for a run with these arguments. */
    public static Console standard(String... arguments) {
        Properties system = System.getProperties();
        boolean json = Arrays.asList(arguments).contains("--json");
        return new Console(
                System.in,
                ConsoleWriter.on(System.out, ConsoleWriter.charsetOf("stdout", system), json),
                ConsoleWriter.on(System.err, ConsoleWriter.charsetOf("stderr", system), false));
    }

    void note(String text) {
        err.println(Visible.of(text));
    }
}
