package org.countersign.chains.unwrap;

import java.util.HexFormat;
import java.util.Optional;
import org.countersign.chains.Chain;
import org.countersign.chains.text.Text;

/** Tells where a link or a run of encoded data ends, in text that mail or a terminal may have wrapped. */
record TextRuns(Search search, String text) {
    private static final String OPENERS = "<(\"'`\u201c";
    private static final String CLOSERS = ">)\"'`\u201d";
    private static final int LONGEST_NAME = 40;
    /** No transaction that can be told from a part of one is shorter. */
    private static final int SHORTEST_WHOLE = 100;

    boolean isComment(int at) {
        return (text.charAt(at) == '#' || text.startsWith("// ", at) || text.startsWith("-- ", at))
                && (at == 0 || Character.isWhitespace(text.charAt(at - 1)))
                && !(at + 1 < text.length() && Character.isDigit(text.charAt(at + 1)));
    }

    /** Whether this is a character of hex, Base64 or percent-encoding. */
    boolean isData(int at) {
        char next = text.charAt(at);
        return (next < 0x80 && Character.isLetterOrDigit(next)) || "+/=_-%".indexOf(next) >= 0;
    }

    /** Dots in the middle are kept, so that shortened data is refused as such. */
    int endOfRun(int start) {
        int end = start;
        while (end < text.length()) {
            int dots = text.startsWith("...", end) ? 3 : text.charAt(end) == '\u2026' ? 1 : 0;
            // Percent-encoding leaves dots as they are.
            boolean encodedDot = text.charAt(end) == '.'
                    && (text.startsWith("%", start)
                            || text.startsWith("http", start)
                            || text.startsWith("web%", start));
            if (!isData(end) && !encodedDot && (dots == 0 || end + dots == text.length() || !isData(end + dots))) {
                break;
            }
            end += Math.max(1, dots);
        }
        return end;
    }

    /** Where the value starts in {@code name=value}. Base64 has equals signs only at its end. */
    int afterAssignment(int start) {
        int end = start;
        while (end < text.length() && end - start < LONGEST_NAME && isData(end) && text.charAt(end) != '=') {
            end++;
        }
        boolean assigns =
                end + 1 < text.length() && text.charAt(end) == '=' && text.charAt(end + 1) != '=' && isData(end + 1);
        return assigns ? end + 1 : start;
    }

    int endOfLine(int start) {
        return endOfLine(start, text.length());
    }

    int endOfWord(int start) {
        int end = start;
        while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Follows the data over spaces and lines, until it is whole or another transaction starts. */
    int endOfData(String label, int start) {
        int end = endOfRun(start);
        int width = end - start;
        boolean hex = Text.hex(text.substring(start, start + (width & ~1))).isPresent();
        for (int next = afterGap(end);
                next < text.length() && isData(next) && !isComment(next) && !Links.startsAt(text, next);
                next = afterGap(end)) {
            int nextEnd = endOfRun(next);
            String run = text.substring(next, nextEnd);
            search.spend("");
            if (hex ? endsHex(label, start, end, run, nextEnd) : endsBase64(label, start, end, run, width)) {
                break;
            }
            width = run.length();
            end = nextEnd;
        }
        return end;
    }

    /** Hex can be whole and still go on, with a signature or with more arguments. */
    private boolean endsHex(String label, int start, int end, String run, int runEnd) {
        if (!run.chars().allMatch(HexFormat::isHexDigit)
                || text.startsWith(". ", runEnd)
                || text.startsWith(")", runEnd)
                || text.startsWith(":", runEnd)) {
            return true;
        }
        Optional<Chain> starting = search.judge("", run).map(Found::chain);
        return starting.isPresent()
                && usable(label, start, end).map(Found::chain).equals(starting);
    }

    /** Decoding all of it again is costly, so that is done only where the wrapping changes or something may start. */
    private boolean endsBase64(String label, int start, int end, String run, int width) {
        if (run.matches("(=|%3[Dd]){1,2}")) {
            return false;
        }
        Optional<Found> starting = search.judge("", Links.decode(run));
        return (starting.filter(Search::isUsable).isPresent() && run.length() >= SHORTEST_WHOLE)
                || ((starting.isPresent() || run.length() != width)
                        && usable(label, start, end).isPresent());
    }

    private Optional<Found> usable(String label, int start, int end) {
        return search.judge(label, Links.decode(Text.withoutSpace(joined(start, end))))
                .filter(Search::isUsable);
    }

    /** A link ends at its closing mark, or else takes its line, and those after it that can only be more of it. */
    int endOfLink(int start) {
        int opener = start == 0 ? -1 : OPENERS.indexOf(text.charAt(start - 1));
        int closer = opener < 0 ? -1 : text.indexOf(CLOSERS.charAt(opener), start);
        if (opener >= 0) {
            search.spend(text.substring(start, closer < 0 ? text.length() : closer));
        }
        if (closer > 0) {
            return closer;
        }
        int end = endOfWord(start);
        for (int next = afterGap(end); next < text.length(); next = afterGap(end)) {
            if (!continuesLink(end, next)) {
                break;
            }
            end = endOfWord(next);
        }
        return end;
    }

    private boolean continuesLink(int end, int next) {
        String word = text.substring(next, endOfWord(next));
        search.spend("");
        if (Links.startsAt(text, next) || JsonSearch.startsAt(text, next) || word.equals("#") || word.equals("//")) {
            return false;
        }
        String before = text.substring(Math.max(0, end - LONGEST_NAME), end);
        if (!before.matches("(?s).*[?&]\\w+=|.*/")
                && search.judge("", word).filter(Search::isUsable).isPresent()) {
            return false;
        }
        if (endOfLine(end, next) == next) {
            return true;
        }
        String line = text.substring(next, endOfLine(next));
        search.spend(line);
        return line.contains("&")
                || line.contains("%")
                || (Text.strip(line).equals(word) && !word.matches("\\p{L}+[:,.!]"));
    }

    private int endOfLine(int start, int limit) {
        int end = start;
        while (end < limit && !isBreak(end)) {
            end++;
        }
        return end;
    }

    /** Without the line breaks, and the marks with which mail quotes a line. */
    String joined(int start, int end) {
        return text.substring(start, end).replaceAll("[\\r\\n][\\s>]*+", "");
    }

    private int afterGap(int end) {
        int next = end;
        boolean newLine = false;
        while (next < text.length() && (Text.isSpace(text.charAt(next)) || (newLine && text.charAt(next) == '>'))) {
            newLine |= isBreak(next++);
        }
        return next;
    }

    private boolean isBreak(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }
}
