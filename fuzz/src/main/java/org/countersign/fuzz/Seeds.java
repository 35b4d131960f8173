package org.countersign.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes each parser's first inputs under the given folder, and prints the parsers' names. */
public final class Seeds {
    private Seeds() {}

    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, Parsers.Parser> parser : Parsers.all().entrySet()) {
            Path folder = Files.createDirectories(Path.of(arguments[0], parser.getKey()));
            List<byte[]> seeds = parser.getValue().seeds();
            for (int index = 0; index < seeds.size(); index++) {
                Files.write(folder.resolve("seed-" + index), seeds.get(index));
            }
            System.out.println(parser.getKey());
        }
    }
}
