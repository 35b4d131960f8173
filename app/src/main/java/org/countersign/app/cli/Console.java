package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.countersign.chains.text.Visible;

/** The standard streams. Results go to {@code out}; progress and everything else to {@code err}. */
public record Console(InputStream in, PrintWriter out, PrintWriter err) {
    public static Console standard() {
        return new Console(System.in, writer(System.out), writer(System.err));
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
    }

    void note(String text) {
        err.println(Visible.of(text));
    }
}
