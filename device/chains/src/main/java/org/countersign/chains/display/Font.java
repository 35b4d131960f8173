package org.countersign.chains.display;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;

/** The measurements of one of a touch model's fonts, and where they make its lines break. */
final class Font {
    private static final Properties MEASUREMENTS = load();
    private static final String BREAKS_AFTER = " -_";

    private final int lineHeight;
    private final int[] widths;

    Font(String name) {
        int[] numbers = Arrays.stream(MEASUREMENTS.getProperty(name).split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        lineHeight = numbers[0];
        widths = Arrays.copyOfRange(numbers, 1, numbers.length);
    }

    private static Properties load() {
        try (InputStream in = requireNonNull(Font.class.getResourceAsStream("fonts.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int lineHeight() {
        return lineHeight;
    }

    /** The first lines of the text, each with the space or line break that ends it. */
    List<String> lines(String text, int room, boolean byWord, int most) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (lines.size() < most) {
            int end = endOfLine(text, start, room, byWord);
            lines.add(text.substring(start, end));
            if (end == text.length() && (start == end || text.charAt(end - 1) != '\n')) {
                break;
            }
            start = end;
        }
        return lines;
    }

    int lineCount(String text, int room, boolean byWord) {
        return lines(text, room, byWord, Integer.MAX_VALUE).size();
    }

    static boolean endsAtAWord(String line) {
        return line.isEmpty() || (BREAKS_AFTER + "\n").indexOf(line.charAt(line.length() - 1)) >= 0;
    }

    private int endOfLine(String text, int start, int room, boolean byWord) {
        int used = 0;
        int lastBreak = -1;
        for (int index = start; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character == '\n') {
                return index + 1;
            }
            if (byWord && BREAKS_AFTER.indexOf(character) >= 0) {
                lastBreak = index + 1;
            }
            used += character >= ' ' && character <= '~' ? widths[character - ' '] : 0;
            if (used > room) {
                return lastBreak < 0 ? index : lastBreak;
            }
        }
        return text.length();
    }
}
