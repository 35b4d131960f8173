package org.countersign.app.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.Locale;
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
                CodePageWriter.on(System.out, CodePageWriter.charsetOf("stdout", system), json),
                CodePageWriter.on(System.err, CodePageWriter.charsetOf("stderr", system), false));
    }

    void note(String text) {
        err.println(Visible.of(text));
    }

    /** Writes for a console that is not Unicode. A character that it lacks is shown by its code, never as a question mark. */
    static final class CodePageWriter extends Writer {
        private final Writer console;
        private final CharsetEncoder encoder;
        private final boolean json;
        /** The first half of a surrogate pair, whose second half may come in the next write. */
        private String held = "";

        private CodePageWriter(OutputStream stream, Charset charset, boolean json) {
            console = new OutputStreamWriter(stream, charset);
            encoder = charset.newEncoder();
            this.json = json;
        }

        /** JSON is escaped down to ASCII there, which is still UTF-8 and reads the same in every code page. */
        static PrintWriter on(OutputStream stream, Charset charset, boolean json) {
            Writer writer = charset.equals(UTF_8)
                    ? new OutputStreamWriter(stream, UTF_8)
                    : new CodePageWriter(stream, json ? US_ASCII : charset, json);
            return new PrintWriter(new BufferedWriter(writer), true);
        }

        /**
         * The code page of a Windows console, and UTF-8 for anything else. Java 17 names a stream's encoding only when it is
         * a console. Later ones copy {@code native.encoding} when it is not, and spell the two apart even for one code
         * page: "ms932" is a console, and "MS932" a file.
         */
        static Charset charsetOf(String stream, Properties system) {
            String name = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding"));
            if (!system.getProperty("os.name", "").startsWith("Windows")
                    || name == null
                    || name.equals(system.getProperty("native.encoding"))) {
                return UTF_8;
            }
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException unknown) {
                return US_ASCII;
            }
        }

        @Override
        public void write(char[] characters, int offset, int length) throws IOException {
            String text = held + new String(characters, offset, length);
            boolean halved = !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
            int whole = text.length() - (halved ? 1 : 0);
            held = text.substring(whole);
            for (int character : text.substring(0, whole).codePoints().toArray()) {
                console.write(shown(character));
            }
        }

        private String shown(int character) {
            String text = Character.toString(character);
            if (encoder.canEncode(text)) {
                return text;
            }
            if (!json) {
                return String.format(Locale.ROOT, "<U+%04X>", character);
            }
            StringBuilder escaped = new StringBuilder();
            text.chars().forEach(unit -> escaped.append(String.format(Locale.ROOT, "\\u%04x", unit)));
            return escaped.toString();
        }

        @Override
        public void flush() throws IOException {
            console.flush();
        }

        @Override
        public void close() throws IOException {
            console.close();
        }
    }
}
